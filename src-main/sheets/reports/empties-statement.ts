/** A supplier's statement of empties, to be checked and signed. Each supplier's begins on a page of its own. */
import { byId, groupBy } from '../../domain/collections.ts';
import type { MasterData } from '../../domain/company.ts';
import type { NamedAccount } from '../../domain/empties/account.ts';
import { describePeriod, type Period } from '../../domain/period.ts';
import { formatDate } from '../../domain/region.ts';
import { nameOf } from '../../domain/scenario.ts';
import { formatNumber } from '../../domain/units.ts';
import { flow, leadingOn, section, signOff, table, type Block, type Column } from '../layout/blocks.ts';
import { renderPages, type PrintedDocument } from '../layout/pages.ts';
import type { Paper } from '../layout/style-sheet.ts';
import { label, plain, small, strong } from '../layout/text.ts';

const figures = (...titles: string[]): Column[] => titles.map((title) => ({ title, width: 24, kind: 'figure' }));

const BALANCE_COLUMNS: Column[] = [
  { title: 'Packaging', width: 42 },
  ...figures('Opening', 'Sent to you', 'Received from you', 'Corrections', 'You hold'),
  { title: 'Your count', width: 24, kind: 'write-in' },
];

const LINE_COLUMNS: Column[] = [
  { title: 'Date', width: 25 },
  { title: 'What', width: 65 },
  ...figures('Sent to you', 'Received from you', 'Correction', 'You hold'),
];

const unlessZero = (count: number): string => (count === 0 ? '' : formatNumber(count));

function movements({ packagingName, opening, lines }: NamedAccount): Block[] {
  if (lines.length === 0) return [];
  const rows = lines.map(({ date, text, out, back, correction, balance }) =>
    [formatDate(date), text, ...[out, back, correction].map(unlessZero), formatNumber(balance)].map((cell) =>
      small(cell),
    ),
  );
  const first = ['', 'Opening', '', '', '', formatNumber(opening)].map((cell) => small(cell));
  return section(packagingName, table(LINE_COLUMNS, [first, ...rows]));
}

type Site = { address?: string; contact?: string } | undefined;

function statement(accounts: NamedAccount[], site: Site, { depot }: MasterData): PrintedDocument {
  const [{ supplier, supplierName }] = accounts;
  const to = [
    label('To'),
    strong(supplierName),
    plain(site?.address ?? ''),
    plain(site?.contact ?? ''),
    small(`Supplier ${supplier}`),
  ];
  const from = [label('From'), strong(nameOf(depot)), plain(depot.address ?? '')];
  const balances = accounts.map(({ packagingName, opening, out, back, corrections, balance }) => [
    packagingName,
    ...[opening, out, back, corrections].map((count) => formatNumber(count)),
    strong(formatNumber(balance)),
    '',
  ]);
  return {
    title: 'Statement of empties',
    subject: supplierName,
    blocks: [
      ...table([{ width: 1 }, { width: 1 }], [[to, from]], 'bare'),
      ...section(
        'Balance',
        leadingOn(table(BALANCE_COLUMNS, balances)),
        small('Full and empty packaging count alike. A minus means that more came from you than went to you.'),
      ),
      ...signOff('Counted on', 'Name', 'Signature'),
      ...accounts.flatMap(movements),
    ],
  };
}

export function renderStatements(
  accounts: readonly NamedAccount[],
  master: MasterData,
  { period, paper, printedOn }: { period: Period; paper: Paper; printedOn: string },
): string {
  const sites = byId(master.suppliers);
  const statements = [...groupBy(accounts, ({ supplier }) => supplier)].map(([id, own]) =>
    statement(own, sites.get(id), master),
  );
  const nothing = {
    title: 'Statement of empties',
    blocks: flow(plain('No returnable packaging moved in this period.')),
  };
  // Released days that are still to come count too, so the statement says how far it reaches.
  const last = accounts.reduce((latest, { lines }) => [latest, lines.at(-1)?.date ?? ''].sort()[1], printedOn);
  const day = period.from
    ? describePeriod({ from: period.from, to: period.to ?? last })
    : `Up to ${formatDate(period.to ?? last)}`;
  const frame = { paper, day, version: `Printed on ${formatDate(printedOn)}` };
  return renderPages(statements.length > 0 ? statements : [nothing], frame);
}
