/** A month's statement for one haulier or carrier, and where their invoice departs from it. */
import { describeWaiting, type Account } from '../../domain/carriers/account.ts';
import { totalAmountOf, totalPartsOf } from '../../domain/carriers/charges.ts';
import { totalsOfCheck, VERDICTS } from '../../domain/carriers/check-invoice.ts';
import { CHARGE_PARTS } from '../../domain/carriers/invoice.ts';
import { formatDifference } from '../../domain/comparison/measures.ts';
import { capitalised, t } from '../../domain/language/messages.ts';
import { dayFormat, formatDate } from '../../domain/region.ts';
import { formatCost } from '../../domain/wording.ts';
import { flow, section, table, type Block, type Column } from '../layout/blocks.ts';
import { renderPages } from '../layout/pages.ts';
import type { Paper } from '../layout/style-sheet.ts';
import { label, plain, small, strong } from '../layout/text.ts';

const formatMonth = dayFormat({ month: 'long', year: 'numeric' });
const money = (title: string): Column => ({ title, width: 24, kind: 'figure' });

function statementBlocks({ statement }: Account): Block[] {
  if (statement.length === 0) return flow(plain(t('No released plan of this month has a trip or shipment of theirs.')));
  const totals = totalPartsOf(statement);
  const parts = CHARGE_PARTS.filter((part) => totals[part] !== 0);
  const shown = parts.length > 1 ? parts : [];
  const columns = [
    { title: t('Day and reference'), width: 42 },
    { title: t('Trip or shipment'), width: 120 - 18 * shown.length },
    ...shown.map((part) => money(capitalised(t(part)))),
    { ...money(t('Amount')), width: 28 },
  ];
  const rows = statement.map((line) => [
    [plain(formatDate(line.date)), small(line.reference)],
    [
      plain(line.title),
      small(line.size),
      small(describeWaiting(line) && t('Waiting: {time}', { time: describeWaiting(line) })),
    ],
    ...shown.map((part) => (line.parts[part] === 0 ? '' : formatCost(line.parts[part]))),
    strong(formatCost(line.amount)),
  ]);
  const sums = [...shown.map((part) => formatCost(totals[part])), strong(formatCost(totalAmountOf(statement)))];
  return table(columns, [...rows, { cells: [strong(t('Total')), t('without VAT'), ...sums], shaded: true }]);
}

function differenceBlocks({ check }: Account): Block[] {
  if (check.length === 0) return [];
  const amounts = ({ agreed, billed, difference }: ReturnType<typeof totalsOfCheck>): string[] => [
    formatCost(agreed),
    formatCost(billed),
    formatDifference('money', difference),
  ];
  const agreed = check.filter(({ verdict }) => verdict === 'agreed');
  const rows = check
    .filter(({ verdict }) => verdict !== 'agreed')
    .map((line) => [
      [plain(line.date ? formatDate(line.date) : ''), small(line.reference)],
      [strong(t(VERDICTS[line.verdict])), plain(line.title), small(line.remark), small(line.source)],
      ...amounts(line),
    ]);
  const columns = [
    { title: t('Day and reference'), width: 42 },
    { title: t('Finding'), width: 60 },
    ...[t('Agreed'), t('Billed'), t('Difference')].map(money),
  ];
  return table(columns, [
    ...rows,
    ['', t('All lines that agree'), ...amounts(totalsOfCheck(agreed))],
    { cells: [strong(t('Total')), '', ...amounts(totalsOfCheck(check)).map((text) => strong(text))], shaded: true },
  ]);
}

export function renderStatement(account: Account, company: string, paper: Paper): string {
  const parties = [
    [label(t('For')), strong(account.name), plain(account.address ?? '')],
    [label(t('From')), strong(company)],
  ];
  const blocks = [
    ...table([{ width: 1 }, { width: 1 }], [parties], 'bare'),
    ...section(t('Your invoice against this statement'), differenceBlocks(account)),
    ...section(t('Ordered, at the agreed prices'), statementBlocks(account)),
  ];
  return renderPages([{ title: t('Statement'), subject: account.name, blocks }], () => ({
    paper,
    day: formatMonth(`${account.month}-01`),
  }));
}
