/** Finds the trip or shipment that each line of an invoice is for. */
import { fold } from '../cells/words.ts';
import { groupBy, sortedBy } from '../collections.ts';
import { daysBetween } from '../period.ts';
import { dateInReference, totalAmountOf, totalPartsOf } from './charges.ts';
import type { ChargeParts, Invoice, InvoiceLine } from './invoice.ts';
import { monthOf } from './rate-book.ts';
import type { StatementLine } from './statement.ts';

/** One line of an invoice, or the rows that each bill one part of the same trip or shipment. */
export interface Bill extends Omit<InvoiceLine, 'parts' | 'charge'> {
  invoice: string;
  /** That its invoice is filed under. */
  month: string;
  rows: number[];
  parts?: ChargeParts;
}

/** No trip is billed more than a year from its day. */
const DAYS_APART = 366;

type Dated = Pick<InvoiceLine, 'reference' | 'date'>;

/** A firm's own number may look like one of our references, but then names a day that is far from the line's date. */
function quotedDay({ reference, date }: Dated): string | undefined {
  const day = dateInReference(reference);
  return day && date && Math.abs(daysBetween(day, date)) > DAYS_APART ? undefined : day;
}

export const dayOfLine = (line: Dated): string | undefined => quotedDay(line) ?? line.date;

/** Equal for lines that name the same thing in the same words. */
export const subjectOf = ({
  reference,
  date,
  vehicle,
  trip,
  supplier,
  direction,
}: Omit<InvoiceLine, 'amount'>): string => JSON.stringify([reference, date, vehicle, trip, supplier, direction]);

export function billsOf({ number, month, lines }: Invoice): Bill[] {
  const turns = new Map<string, number>();
  // A part that stands a second time begins another bill.
  const groups = groupBy(lines, (line) => {
    if (line.charge === undefined) return line;
    const key = subjectOf(line) + line.charge;
    turns.set(key, (turns.get(key) ?? 0) + 1);
    return subjectOf(line) + turns.get(key);
  });
  return [...groups.values()].map((own) => {
    const [{ row, charge, parts, ...first }] = own;
    const amounts = { amount: totalAmountOf(own), parts: parts && totalPartsOf(own) };
    return { ...first, ...amounts, invoice: number, month, rows: own.map((line) => line.row) };
  });
}

const squeezed = (text: string): string => fold(text).replaceAll(' ', '');
const holds = (text: string, words: string): boolean =>
  fold(words) !== '' && ` ${fold(text)} `.includes(` ${fold(words)} `);

/**
 * Finds the lines that `text` names exactly. Failing that, it finds those whose name contains the text, or is contained
 * in it.
 */
function named(lines: StatementLine[], text: string, namesOf: (line: StatementLine) => string[]): StatementLine[] {
  const unpadded = (name: string): string => squeezed(name).replace(/^0+(?=\d+$)/, '');
  const exact = lines.filter((line) => namesOf(line).some((name) => unpadded(name) === unpadded(text)));
  if (exact.length > 0) return exact;
  const isWordy = (name: string): boolean => /\p{L}{3}/u.test(name);
  return lines.filter((line) =>
    namesOf(line).some((name) => isWordy(name) && isWordy(text) && (holds(text, name) || holds(name, text))),
  );
}

const vehicleOf = ({ trip }: StatementLine): string[] => (trip ? [trip.vehicle] : []);
const supplierOf = ({ shipment }: StatementLine): string[] => (shipment ? [shipment.supplier, shipment.name] : []);

/** Whether the words name a vehicle or a supplier of the statement. */
export const namesAnyOf = (lines: StatementLine[], text: string): boolean =>
  named(lines, text, (line) => [...vehicleOf(line), ...supplierOf(line)]).length > 0;

export const isSameAmount = (amount: number, agreed: readonly StatementLine[]): boolean =>
  Math.round(Math.abs(amount - totalAmountOf(agreed)) * 100) <= agreed.filter(({ isRounded }) => isRounded).length;

interface Candidates {
  lines: StatementLine[];
  /** The bill names too little, so only an equal amount shows which is meant. */
  needsAmount?: boolean;
}

function candidateFinder(statement: readonly StatementLine[]): (bill: Bill) => Candidates {
  const byReference = groupBy(statement, ({ reference }) => fold(reference));
  const bySqueezed = groupBy(statement, ({ reference }) => squeezed(reference));
  const [byDay, byMonth] = [groupBy(statement, ({ date }) => date), groupBy(statement, ({ date }) => monthOf(date))];
  const vehicles = new Set(statement.flatMap(vehicleOf).map(squeezed));
  return (bill) => {
    const { reference = '', vehicle, trip, supplier, direction } = bill;
    const day = dayOfLine(bill);
    let lines = (day ? byDay.get(day) : byMonth.get(bill.month)) ?? [];
    const quoted =
      byReference.get(fold(reference)) ??
      bySqueezed.get(squeezed(reference)) ??
      lines.filter((line) => holds(reference, line.reference));
    if (quoted.length > 0) return { lines: quoted };
    lines = lines.filter((line) =>
      line.trip
        ? (trip ?? line.trip.turn) === line.trip.turn
        : (direction ?? line.shipment?.direction) === line.shipment?.direction,
    );
    // A line for a trip may name a supplier too, and one for a shipment the vehicle that fetched it.
    const driven = vehicle ? named(lines, vehicle, vehicleOf) : [];
    if (driven.length > 0) return { lines: driven };
    if (supplier) return { lines: named(lines, supplier, supplierOf) };
    // A haulier may write its own plate for a vehicle that the plan only numbers.
    if (vehicle)
      return { lines: vehicles.has(squeezed(vehicle)) ? [] : lines.filter((line) => line.trip), needsAmount: true };
    return { lines: day && !quotedDay(bill) ? lines : [], needsAmount: lines.length > 1 };
  };
}

/**
 * For each bill its lines of the statement: mostly one, none if it was not ordered, and several where one amount is for
 * all of a vehicle's trips of a day. The sure matches are made first, so that a doubtful one cannot take their line.
 */
export function matchBills(bills: readonly Bill[], statement: readonly StatementLine[]): Map<Bill, StatementLine[]> {
  const findCandidates = candidateFinder(statement);
  const matches = new Map<Bill, StatementLine[]>();
  const taken = new Set<StatementLine>();
  const candidates = bills.map((bill) => ({ bill, ...findCandidates(bill) }));
  const gapOf = (bill: Bill, lines: StatementLine[]): number => Math.abs(Math.abs(bill.amount) - totalAmountOf(lines));
  const isEqual = (bill: Bill, lines: StatementLine[]): boolean => isSameAmount(Math.abs(bill.amount), lines);
  /** Each line alone, and all of one day together. */
  const choicesOf = (lines: StatementLine[]): StatementLine[][] => [
    ...lines.map((line) => [line]),
    ...(lines.length > 1 && lines.every(({ date }) => date === lines[0].date) ? [lines] : []),
  ];
  const free = (lines: StatementLine[]): StatementLine[][] => choicesOf(lines.filter((line) => !taken.has(line)));
  const passes: ((candidate: (typeof candidates)[number]) => StatementLine[] | undefined)[] = [
    ({ lines, needsAmount }) => (lines.length === 1 && !needsAmount ? lines : undefined),
    ({ bill, lines }) => (bill.amount > 0 ? free(lines).find((choice) => isEqual(bill, choice)) : undefined),
    ({ bill, lines, needsAmount }) =>
      needsAmount ? undefined : choicesOf(lines).find((choice) => isEqual(bill, choice)),
    ({ bill, lines, needsAmount }) => {
      const choices = bill.amount > 0 && free(lines).length > 0 ? free(lines) : choicesOf(lines);
      return needsAmount ? undefined : sortedBy(choices, (choice) => gapOf(bill, choice))[0];
    },
  ];
  for (const pass of passes) {
    for (const candidate of candidates.filter(({ bill }) => !matches.has(bill))) {
      const lines = pass(candidate);
      if (lines) matches.set(candidate.bill, lines);
      for (const line of lines ?? []) taken.add(line);
    }
  }
  // A line that stands twice is for the same trip both times, though the first was found only by its amount.
  const twins = new Map([...matches].map(([bill, lines]) => [subjectOf(bill) + bill.amount, lines]));
  return new Map(bills.map((bill) => [bill, matches.get(bill) ?? twins.get(subjectOf(bill) + bill.amount) ?? []]));
}
