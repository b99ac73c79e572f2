/** Holds invoices against a statement. The differences add up to what was billed less what was agreed. */
import { groupBy, sortedBy, sum } from '../collections.ts';
import { formatDifference } from '../comparison/measures.ts';
import { capitalised, t } from '../language/messages.ts';
import { costChange, roundMoney } from '../money.ts';
import { totalAmountOf, totalPartsOf } from './charges.ts';
import { CHARGE_PARTS, type ChargePart, type ChargeParts, type Invoice } from './invoice.ts';
import { billsOf, dayOfLine, isSameAmount, matchBills, subjectOf, type Bill } from './match-invoice.ts';
import { splitOffSurcharges, surchargeOf, withoutSurcharge, type Surcharge } from './monthly-surcharges.ts';
import { monthOf } from './rate-book.ts';
import type { StatementLine } from './statement.ts';

export const VERDICTS = {
  different: 'Different',
  twice: 'Billed twice',
  'not-ordered': 'Not ordered',
  'not-billed': 'Not billed',
  agreed: 'Agreed',
} as const;

export interface CheckedLine {
  verdict: keyof typeof VERDICTS;
  date?: string;
  reference: string;
  title: string;
  runId?: string;
  /** Such as "R-17, row 5". Empty for what was not billed. */
  source: string;
  agreed: number;
  billed: number;
  /** Billed less agreed. */
  difference: number;
  /** They add up to the difference. Absent where the invoice does not let them be told. */
  partDifferences?: Partial<ChargeParts>;
  remark: string;
}

const sourceOf = (bills: readonly Bill[]): string =>
  [...groupBy(bills, ({ invoice }) => invoice)]
    .map(([invoice, own]) => {
      const rows = own.flatMap((bill) => bill.rows).sort((a, b) => a - b);
      return `${invoice}, ${rows.length > 1 ? t('rows') : t('row')} ${rows.join(', ')}`;
    })
    .join('; ');

/**
 * An invoice may hold diesel or tolls in its freight, which is the better reading if it leaves fewer parts at odds. One
 * that gives no parts still shows it where exactly one part is missing or doubled.
 */
function partDifferencesOf(bills: Bill[], agreed: ChargeParts, difference: number): Partial<ChargeParts> | undefined {
  if (bills.some(({ parts }) => !parts)) {
    const part = CHARGE_PARTS.find((each) => each !== 'freight' && agreed[each] === Math.abs(difference));
    return part && { [part]: difference };
  }
  const billed = totalPartsOf(bills);
  const unlisted = CHARGE_PARTS.filter((part) => part !== 'freight' && billed[part] === 0);
  const allIn = { ...agreed, freight: agreed.freight + sum(unlisted, (part) => agreed[part]) };
  for (const part of unlisted) allIn[part] = 0;
  const readings = [agreed, allIn].map((parts) =>
    CHARGE_PARTS.map((part) => [part, costChange(parts[part], billed[part])] as const).filter(([, gap]) => gap !== 0),
  );
  return Object.fromEntries(sortedBy(readings, (gaps) => gaps.length)[0]);
}

function remarkOn(lines: StatementLine[], parts: Partial<ChargeParts> | undefined): string {
  if (!parts) return t('The invoice does not give the parts');
  const untimed = sum(lines, (line) => line.untimedStops);
  const gaps = Object.entries(parts).map(([part, gap]) => `${t(part as ChargePart)} ${formatDifference('money', gap)}`);
  const text =
    gaps.join(', ') + (parts.waiting && untimed > 0 ? t('; no actual times for {n} stops', { n: untimed }) : '');
  return capitalised(text);
}

/** A credit cancels a second bill of its amount. A bill for other parts, such as waiting billed later, adds to the first. */
function withoutRepeats(bills: Bill[], lines: StatementLine[]): { own: Bill[]; repeats: Bill[] } {
  const [own, repeats]: Bill[][] = [[], []];
  const bothBill = (a: Bill, b: Bill, part: ChargePart): boolean => a.parts?.[part] !== 0 && b.parts?.[part] !== 0;
  const debits = bills.filter(({ amount }) => amount > 0);
  for (const bill of sortedBy(debits, ({ amount }) => (isSameAmount(amount, lines) ? 0 : 1))) {
    const isRepeat = own.some((other) => CHARGE_PARTS.some((part) => bothBill(bill, other, part)));
    (isRepeat ? repeats : own).push(bill);
  }
  // Lines that do not name their parts may still be the parts of one price.
  if (isSameAmount(totalAmountOf(bills), lines)) return { own: bills, repeats: [] };
  for (const credit of bills.filter(({ amount }) => amount <= 0)) {
    const at = repeats.findIndex(({ amount }) => amount === -credit.amount);
    own.push(credit, ...(at < 0 ? [] : repeats.splice(at, 1)));
  }
  return { own, repeats };
}

function checkOrdered(lines: StatementLine[], bills: Bill[]): CheckedLine[] {
  const [{ date, runId }] = lines;
  const [reference, title] = (['reference', 'title'] as const).map((field) =>
    lines.map((line) => line[field]).join(' + '),
  );
  const about = { date, runId, reference, title };
  const { own, repeats } = withoutRepeats(bills, lines);
  const [agreed, billed] = [totalAmountOf(lines), totalAmountOf(own)];
  const difference = costChange(agreed, billed);
  const first = { ...about, source: sourceOf(own), agreed, billed, difference };
  const again = repeats.map((bill): CheckedLine => {
    const amounts = { agreed: 0, billed: bill.amount, difference: bill.amount };
    return {
      ...about,
      ...amounts,
      verdict: 'twice',
      source: sourceOf([bill]),
      remark: t('Also in {source}', { source: sourceOf(own) }),
    };
  });
  if (isSameAmount(billed, lines))
    return [{ ...first, verdict: 'agreed', remark: difference === 0 ? '' : t('Rounding') }, ...again];
  if (own.length === 0) return [{ ...first, verdict: 'not-billed', remark: '' }];
  const partDifferences = partDifferencesOf(own, totalPartsOf(lines), difference);
  return [{ ...first, verdict: 'different', partDifferences, remark: remarkOn(lines, partDifferences) }, ...again];
}

function checkUnordered(bills: Bill[]): CheckedLine {
  const [{ reference = '', vehicle, supplier }] = bills;
  const billed = totalAmountOf(bills);
  return {
    verdict: billed === 0 ? 'agreed' : 'not-ordered',
    date: dayOfLine(bills[0]),
    reference,
    title: [vehicle, supplier].filter(Boolean).join(', '),
    source: sourceOf(bills),
    agreed: 0,
    billed,
    difference: billed,
    remark: billed === 0 ? t('Nothing to pay') : t('No released plan has it'),
  };
}

/** Lines of the statement with all that bills them. Lines that one bill covers together are checked together. */
interface Billed {
  lines: StatementLine[];
  bills: Bill[];
}

/** `net` is the statement without what is billed by the month. Bills are matched to whichever of the two fits more. */
function pairUp(
  bills: Bill[],
  statement: readonly StatementLine[],
  net: readonly StatementLine[] | undefined,
): { ordered: Billed[]; unordered: Bill[] } {
  const readings = [...(net ? [net] : []), statement].map((lines) => {
    const gross = new Map(lines.map((line, at) => [line, statement[at]]));
    const found = [...matchBills(bills, lines)];
    return new Map(found.map(([bill, own]) => [bill, own.flatMap((line) => gross.get(line) ?? [])]));
  });
  const [matches] = sortedBy(readings, (reading) => sum(reading.values(), (lines) => Number(lines.length === 0)));
  const leaders = new Map<StatementLine, StatementLine>();
  const leaderOf = (line: StatementLine): StatementLine => {
    const leader = leaders.get(line);
    return leader ? leaderOf(leader) : line;
  };
  for (const [first, ...others] of matches.values())
    for (const line of others) if (leaderOf(line) !== leaderOf(first)) leaders.set(leaderOf(line), leaderOf(first));
  const billsFor = groupBy(matches.keys(), (bill) => matches.get(bill)?.map(leaderOf)[0]);
  return {
    ordered: [...groupBy(statement, leaderOf)].map(([leader, lines]) => ({ lines, bills: billsFor.get(leader) ?? [] })),
    unordered: billsFor.get(undefined) ?? [],
  };
}

const SURCHARGE_TITLES = {
  diesel: 'Diesel surcharge for the month',
  tolls: 'Tolls for the month',
  waiting: 'Waiting for the month',
} as const;

/**
 * Holds a month's sum against that part of the lines whose own bills lack it, and takes the part off those lines. What
 * is not billed at all keeps its part, unless the sum is seen to include it.
 */
function checkSurcharge(part: Surcharge, sums: Bill[], ofMonth: Billed[]): CheckedLine[] {
  const title = t(SURCHARGE_TITLES[part]);
  const partsOf = (groups: Billed[]): StatementLine[] =>
    groups.flatMap(({ lines }) => lines.map((line) => surchargeOf(line, part)));
  const holdsIt = ({ lines, bills }: Billed): boolean =>
    bills.some(({ parts, amount }) => parts?.[part] || (isSameAmount(amount, lines) && totalPartsOf(lines)[part] > 0));
  const lacking = ofMonth.filter((group) => !holdsIt(group));
  const readings = [lacking.filter(({ bills }) => bills.length > 0), lacking];
  const [covered] = sortedBy(readings, (groups) => Math.abs(totalAmountOf(sums) - totalAmountOf(partsOf(groups))));
  const agreed = partsOf(covered);
  if (totalAmountOf(agreed) === 0) {
    const unordered = { ...checkUnordered(sums), title };
    const isRepeat = unordered.billed > 0 && ofMonth.some(holdsIt);
    return [
      isRepeat
        ? { ...unordered, verdict: 'twice', remark: t('Also in the lines of the trips and shipments') }
        : unordered,
    ];
  }
  for (const group of covered) group.lines = group.lines.map((line) => withoutSurcharge(line, part));
  return checkOrdered(agreed, sums).map(({ date, runId, ...checked }) => ({ ...checked, reference: '', title }));
}

/**
 * One carrier's month: all that its statement has for it, and all that the invoices filed under it bill. `invoices` and
 * `statement` may reach into other months, so that a line which is billed late, or again, is known.
 */
export function checkInvoices(
  month: string,
  invoices: readonly Invoice[],
  statement: readonly StatementLine[],
): CheckedLine[] {
  const isOfMonth = ({ date }: StatementLine): boolean => monthOf(date) === month;
  const isFiled = (bills: Bill[]): boolean => bills.some((bill) => bill.month === month);
  const { sums, rest } = splitOffSurcharges(month, invoices, statement);
  const netOf = (line: StatementLine): StatementLine =>
    isOfMonth(line) ? [...sums.keys()].reduce(withoutSurcharge, line) : line;
  const { ordered, unordered } = pairUp(
    rest.flatMap(billsOf),
    statement,
    sums.size > 0 ? statement.map(netOf) : undefined,
  );
  const ofMonth = ordered.filter(({ lines }) => isOfMonth(lines[0]));
  // First, since they take their parts off the lines.
  const surcharges = [...sums].flatMap(([part, bills]) => checkSurcharge(part, bills, ofMonth));
  return [
    ...ordered.flatMap(({ lines, bills }) => (isOfMonth(lines[0]) || isFiled(bills) ? checkOrdered(lines, bills) : [])),
    ...surcharges,
    ...[...groupBy(unordered, subjectOf).values()].filter(isFiled).map(checkUnordered),
  ].sort((a, b) => (a.date ?? '9').localeCompare(b.date ?? '9'));
}

export function totalsOfCheck(lines: readonly CheckedLine[]): Pick<CheckedLine, 'agreed' | 'billed' | 'difference'> {
  const total = (field: 'agreed' | 'billed' | 'difference'): number => roundMoney(sum(lines, (line) => line[field]));
  return { agreed: total('agreed'), billed: total('billed'), difference: total('difference') };
}
