/** A supplier's statement of empties, to be checked and signed. Each supplier's begins on a page of its own. */
import { byId, groupBy } from '../../domain/collections.ts';
import type { MasterData } from '../../domain/company.ts';
import type { NamedAccount } from '../../domain/empties/account.ts';
import { typeNameInWords } from '../../domain/language/made-names.ts';
import { isMessage, t } from '../../domain/language/messages.ts';
import { describePeriod, type Period } from '../../domain/period.ts';
import { formatDate } from '../../domain/region.ts';
import { nameOf } from '../../domain/scenario.ts';
import { formatNumber } from '../../domain/units.ts';
import { inLanguage } from '../in-language.ts';
import { flow, leadingOn, section, signOff, table, type Block, type Column } from '../layout/blocks.ts';
import { renderPages, writtenIn, type Frame, type PrintedDocument } from '../layout/pages.ts';
import type { Paper } from '../layout/style-sheet.ts';
import { label, plain, small, strong } from '../layout/text.ts';

const figures = (...titles: string[]): Column[] => titles.map((title) => ({ title, width: 24, kind: 'figure' }));

const balanceColumns = (): Column[] => [
  { title: t('Packaging'), width: 42 },
  ...figures(t('Opening'), t('Sent to you'), t('Received from you'), t('Corrections'), t('You hold')),
  { title: t('Your count'), width: 24, kind: 'write-in' },
];

const lineColumns = (): Column[] => [
  { title: t('Date'), width: 25 },
  { title: t('What'), width: 65 },
  ...figures(t('Sent to you'), t('Received from you'), t('Correction'), t('You hold')),
];

const unlessZero = (count: number): string => (count === 0 ? '' : formatNumber(count));

/** A line's text is its kind, and then any note of the user's. */
function reworded(text: string): string {
  const [kind, ...note] = text.split(': ');
  return [isMessage(kind) ? t(kind) : kind, ...note].join(': ');
}

function movements({ packagingName, opening, lines }: NamedAccount): Block[] {
  if (lines.length === 0) return [];
  const rows = lines.map(({ date, text, out, back, correction, balance }) =>
    [formatDate(date), reworded(text), ...[out, back, correction].map(unlessZero), formatNumber(balance)].map((cell) =>
      small(cell),
    ),
  );
  const first = ['', t('Opening'), '', '', '', formatNumber(opening)].map((cell) => small(cell));
  return section(typeNameInWords(packagingName), table(lineColumns(), [first, ...rows]));
}

type Site = { address?: string; contact?: string } | undefined;

function statement(accounts: NamedAccount[], site: Site, { depot }: MasterData): PrintedDocument {
  const [{ supplier, supplierName }] = accounts;
  const to = [
    label(t('To')),
    strong(supplierName),
    plain(site?.address ?? ''),
    plain(site?.contact ?? ''),
    small(t('Supplier {number}', { number: supplier })),
  ];
  const from = [label(t('From')), strong(nameOf(depot)), plain(depot.address ?? '')];
  const balances = accounts.map(({ packagingName, opening, out, back, corrections, balance }) => [
    typeNameInWords(packagingName),
    ...[opening, out, back, corrections].map((count) => formatNumber(count)),
    strong(formatNumber(balance)),
    '',
  ]);
  return {
    title: t('Statement of empties'),
    subject: supplierName,
    blocks: [
      ...table([{ width: 1 }, { width: 1 }], [[to, from]], 'bare'),
      ...section(
        t('Balance'),
        leadingOn(table(balanceColumns(), balances)),
        small(t('Full and empty packaging count alike. A minus means that more came from you than went to you.')),
      ),
      ...signOff(t('Counted on'), t('Name'), t('Signature')),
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
  const { language = 'en' } = master.company;
  const statements = [...groupBy(accounts, ({ supplier }) => supplier)].flatMap(([id, own]) =>
    writtenIn(sites.get(id)?.language ?? language, () => statement(own, sites.get(id), master)),
  );
  const nothing = (): PrintedDocument => ({
    title: t('Statement of empties'),
    blocks: flow(plain(t('No returnable packaging moved in this period.'))),
  });
  // Released days that are still to come count too, so the statement says how far it reaches.
  const last = accounts.reduce((latest, { lines }) => [latest, lines.at(-1)?.date ?? ''].sort()[1], printedOn);
  const dayOf = (): string =>
    period.from
      ? describePeriod({ from: period.from, to: period.to ?? last })
      : t('Up to {date}', { date: formatDate(period.to ?? last) });
  const frameOf = (): Frame => ({
    paper,
    day: dayOf(),
    version: t('Printed on {date}', { date: formatDate(printedOn) }),
  });
  return inLanguage(language, () => renderPages(statements.length > 0 ? statements : [nothing()], frameOf));
}
