/** What a design of regular routes is asked for, and what is kept of it beside the stops that it proposes. */
import { z } from 'zod';
import { DESIGN_DEFAULTS } from '../regular-design.ts';
import { MOST_STOCK_DAYS } from './regular-stops.ts';

const date = z.iso.date('Give a date.');
const whole = (least: number, most: number): z.ZodInt => {
  const fault = `Enter a whole number from ${least} to ${most}.`;
  return z.int(fault).min(least, fault).max(most, fault);
};

export const frequencySchema = z.object({
  leastPerWeek: whole(1, 7),
  mostStockDays: whole(1, MOST_STOCK_DAYS),
  levelsDocks: z.boolean(),
});

export const designRequestSchema = z.object({
  from: date,
  to: date,
  slotMin: whole(5, 720).default(DESIGN_DEFAULTS.slotMin),
  timeLimitSec: whole(1, 3600).default(DESIGN_DEFAULTS.timeLimitSec),
  /** Steps of each search, in place of the clock. */
  iterations: z.int().positive().optional(),
  /** Absent: every supplier is visited on the days of its orders. */
  frequency: frequencySchema.optional(),
});

export type Frequency = z.output<typeof frequencySchema>;
export type DesignRequest = z.output<typeof designRequestSchema>;

export type Variant = 'proposal' | 'present' | 'free';

/** The totals of all the period's days, each of which was planned and checked. */
export interface Replayed {
  variant: Variant;
  cost: number;
  /** Means over the days, and over their trips. */
  vehicles: number;
  floorFill?: number;
  weightFill?: number;
  visits: number;
  kept: number;
  /** The pallets of the busiest day. */
  peakPallets: number;
  /** Orders with freight left behind. */
  unassigned: number;
}

export interface DesignRecord {
  request: DesignRequest;
  /** The weekdays on which the period had orders. Adopting the proposal leaves the other weekdays alone. */
  weekdays: number[];
  changeCost: number;
  /** `basis` tells whether the proposal has been edited since. */
  replay?: { basis: string; days: number; rows: Replayed[] };
}

export interface DesignProgress {
  stage: 'designing' | 'replaying';
  /** From 0 to 1, of this stage. */
  done: number;
  isStopping?: boolean;
}
