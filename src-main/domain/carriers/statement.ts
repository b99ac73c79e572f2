/** What a haulier or carrier may bill: the prices of the released plans, and the waiting that the actual times show. */
import { sum } from '../collections.ts';
import type { SheetLine } from '../comparison/actuals.ts';
import { roundMoney } from '../money.ts';
import type { Charge } from './charges.ts';

export interface StatementLine extends Charge {
  date: string;
  runId: string;
  /** Beyond the free time, over the trip's stops. */
  waitingMin: number;
  /** The stops of a trip whose waiting is charged, and cannot be told for lack of actual times. */
  untimedStops: number;
}

/**
 * From the planned start, or from the arrival if that was later, until service starts. Coming early earns nothing, and
 * planned waiting is in the price already. Where no start was noted, the planned time at the dock is taken off the stay.
 */
export function waitingMinAt({ planned, actual }: SheetLine): number | undefined {
  const { arriveMin, startMin, departMin } = actual ?? {};
  const served =
    startMin ?? (departMin === undefined ? undefined : departMin - Math.round(planned.departMin - planned.startMin));
  if (arriveMin === undefined || served === undefined) return undefined;
  return Math.max(0, served - Math.max(arriveMin, Math.round(planned.startMin)));
}

/** `stops` are the lines of this trip's returned sheet, without the depot's. A shipment has none. */
export function statementLineOf(
  charge: Charge,
  day: { date: string; runId: string },
  stops: readonly SheetLine[],
): StatementLine {
  const { freeMin = 0, costPerHour = 0 } = charge.firm.waiting ?? {};
  const waits = costPerHour > 0 ? stops.map(waitingMinAt) : [];
  const waitingMin = sum(waits, (minutes = 0) => Math.max(0, minutes - freeMin));
  const waiting = roundMoney((waitingMin * costPerHour) / 60);
  return {
    ...charge,
    ...day,
    parts: { ...charge.parts, waiting },
    amount: roundMoney(charge.amount + waiting),
    waitingMin,
    untimedStops: waits.filter((minutes) => minutes === undefined).length,
  };
}
