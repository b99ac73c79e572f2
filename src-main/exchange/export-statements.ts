/** A month with a haulier or carrier, as spreadsheets. They have no rows of totals, so that they can be sorted and summed. */
import type { RepricedLine } from '../domain/carriers/account.ts';
import { VERDICTS, type CheckedLine } from '../domain/carriers/check-invoice.ts';
import { CHARGE_PARTS } from '../domain/carriers/invoice.ts';
import type { StatementLine } from '../domain/carriers/statement.ts';
import { costChange } from '../domain/money.ts';
import type { OutputCell, OutputSheet } from './write-sheets.ts';

const day = (date?: string): OutputCell => (date === undefined ? undefined : { date, minutes: 0 });

/** Its headers are those of an invoice, so a carrier can bill from it. */
export function statementSheet(lines: readonly StatementLine[]): OutputSheet {
  return {
    name: 'Statement',
    header: [
      'Date',
      'Reference',
      'Vehicle',
      'Trip',
      'Supplier',
      'Direction',
      'Size',
      'Minutes waited',
      'Freight',
      'Diesel',
      'Tolls',
      'Waiting',
      'Amount',
    ],
    rows: lines.map(({ date, reference, trip, shipment, size, waitingMin, parts, amount }) => [
      ...[day(date), reference, trip?.vehicle, trip?.turn, shipment?.name, shipment?.direction, size, waitingMin],
      ...[parts.freight, parts.diesel, parts.tolls, parts.waiting, amount],
    ]),
  };
}

/** A cent of rounding is listed too, so that the differences add up to those of the month. */
export function differenceSheet(lines: readonly CheckedLine[]): OutputSheet {
  return {
    name: 'Differences',
    header: [
      ...['Finding', 'Date', 'Reference', 'Trip or shipment', 'Invoice', 'Agreed', 'Billed', 'Difference'],
      ...CHARGE_PARTS.map((part) => `In ${part}`),
      'Remark',
    ],
    rows: lines
      .filter(({ verdict, difference }) => verdict !== 'agreed' || difference !== 0)
      .map((line) => [
        ...[VERDICTS[line.verdict], day(line.date), line.reference, line.title, line.source],
        ...[line.agreed, line.billed, line.difference],
        ...CHARGE_PARTS.map((part) => line.partDifferences?.[part]),
        line.remark,
      ]),
  };
}

export function repricedSheet(lines: readonly RepricedLine[]): OutputSheet {
  return {
    name: 'Other tariff',
    header: ['Date', 'Reference', 'Trip or shipment', 'Size', 'Agreed', 'At the other tariff', 'Difference'],
    rows: lines.map(({ date, reference, title, size, amount, otherAmount }) => [
      ...[day(date), reference, title, size, amount],
      ...(otherAmount === undefined ? ['no rate'] : [otherAmount, costChange(amount, otherAmount)]),
    ]),
  };
}
