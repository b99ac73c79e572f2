/** Many firms bill the freight by the trip, and diesel, tolls or waiting as one sum for the month. */
import { groupBy } from '../collections.ts';
import { roundMoney } from '../money.ts';
import { dateInReference, totalPartsOf } from './charges.ts';
import { CHARGE_PARTS, type ChargeParts, type Invoice, type InvoiceLine } from './invoice.ts';
import { isSameAmount, namesAnyOf, type Bill } from './match-invoice.ts';
import { partNamed } from './part-words.ts';
import { monthOf } from './rate-book.ts';
import type { StatementLine } from './statement.ts';

const SURCHARGES = ['diesel', 'tolls', 'waiting'] as const;
export type Surcharge = (typeof SURCHARGES)[number];

const isSurcharge = (part: string): part is Surcharge => SURCHARGES.some((each) => each === part);

const onlyPart = (part: Surcharge, amount: number): ChargeParts => totalPartsOf([{ parts: { [part]: amount } }]);

/** What a line bills if it names no trip or shipment and holds only surcharges. Their name may stand in any one column. */
export function surchargesOn(line: Omit<InvoiceLine, 'invoice'>): [Surcharge, number][] {
  const { reference, vehicle, supplier, trip, parts = {}, amount } = line;
  const texts = [reference, vehicle, supplier].filter((text) => text !== undefined);
  if (trip !== undefined || dateInReference(reference) || texts.length > 1) return [];
  const billed = CHARGE_PARTS.filter((part) => parts[part]);
  const named = texts.map(partNamed).find(isSurcharge);
  if (texts.length > 0 && !named) return [];
  if (billed.length > 0 && billed.every(isSurcharge)) return billed.map((part) => [part, parts[part] ?? 0]);
  return named ? [[named, amount]] : [];
}

/** That part alone of a line of the statement. */
export const surchargeOf = (line: StatementLine, part: Surcharge): StatementLine => ({
  ...line,
  parts: onlyPart(part, line.parts[part]),
  amount: line.parts[part],
  // A percentage of the month's freight differs from the sum of its lines' cents.
  isRounded: part === 'diesel' && line.parts.diesel !== 0,
});

export const withoutSurcharge = (line: StatementLine, part: Surcharge): StatementLine => ({
  ...line,
  parts: { ...line.parts, [part]: 0 },
  amount: roundMoney(line.amount - line.parts[part]),
});

/** The sums that the month's invoices bill for the whole month, and all invoices without those lines. */
export function splitOffSurcharges(
  month: string,
  invoices: readonly Invoice[],
  statement: readonly StatementLine[],
): { sums: Map<Surcharge, Bill[]>; rest: Invoice[] } {
  const ofMonth = statement.filter(({ date }) => monthOf(date) === month);
  const agreed = totalPartsOf(ofMonth);

  function sumsOn(line: Invoice['lines'][number]): [Surcharge, number][] {
    const { reference, date, vehicle, supplier, parts, amount } = line;
    // The words for it may have stood in a column that is not read.
    if ((reference ?? date ?? vehicle ?? supplier ?? parts) === undefined) {
      const isItsSum = (part: Surcharge): boolean =>
        agreed[part] > 0 &&
        isSameAmount(
          amount,
          ofMonth.map((each) => surchargeOf(each, part)),
        );
      return SURCHARGES.filter(isItsSum)
        .slice(0, 1)
        .map((part) => [part, amount]);
    }
    const sums = surchargesOn(line);
    const name = vehicle ?? supplier;
    if (sums.length === 0 || (name !== undefined && namesAnyOf(ofMonth, name))) return [];
    if (date === undefined) return sums;
    // The date may be the invoice's own, so the amount tells a day's surcharge from the month's. Waiting is too uneven for that.
    const ofDay = totalPartsOf(statement.filter((each) => each.date === date));
    const isForMonth = ([part, billed]: [Surcharge, number]): boolean =>
      part === 'waiting'
        ? billed === agreed.waiting && billed !== ofDay.waiting
        : Math.abs(billed - agreed[part]) < Math.abs(billed - ofDay[part]);
    return sums.some(isForMonth) ? sums : [];
  }

  const bills: (Bill & { part: Surcharge })[] = [];
  const rest = invoices.map((invoice) => {
    if (invoice.month !== month) return invoice;
    const lines: Invoice['lines'] = [];
    for (const line of invoice.lines) {
      const sums = sumsOn(line);
      if (sums.length === 0) lines.push(line);
      for (const [part, amount] of sums)
        bills.push({ part, amount, parts: onlyPart(part, amount), invoice: invoice.number, month, rows: [line.row] });
    }
    return { ...invoice, lines };
  });
  return { sums: groupBy(bills, ({ part }) => part), rest };
}
