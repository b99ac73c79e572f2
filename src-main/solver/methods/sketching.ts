/** Which days are sketched, and in how many melts. */
import { sum } from '../../domain/collections.ts';
import type { Day } from '../solution/day.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';

/** Beyond so many suppliers a sketch is seldom free of breaches everywhere at once, so districts of that size take turns. */
export const MAX_SUPPLIERS = 90;
/** Below this the compiler has not caught up, or a melt cannot settle, and annealing gets further. */
const NEEDS = { wholeMs: 1200, districtsMs: 12_000, stepsPerSupplier: 100 };
/** A sketch keeps up to 16 bytes for each vehicle type and pair of options, and for each type as much as for so many options. */
const TABLES = { mostCells: 3e6, leastOptions: 130 };
/** A sketch cannot divide a split supplier's freight anew. */
const MAX_SHARE_OF_PARTS = 0.3;
/** So many steps take about a millisecond. */
const STEPS_PER_MS = 25;
/** With room for plenty of melts, they get longer too: by this power of the room. */
const LENGTHENING = 0.4;

export interface MeltLength {
  /** The usual length, for each supplier. */
  ms: number;
  /** With room for more melts than this, they get longer. */
  plenty: number;
}

export const isSketchedWhole = ({ sites }: Day): boolean => sites.length <= MAX_SUPPLIERS;

export function suitsSketching({ run: { day }, best }: Scoreboard, { totalMs, steps }: Rounds): boolean {
  const { vehicles, hasLocks } = day.territory;
  const suppliers = day.sites.length;
  if (!day.needsStowing || best.setback.length > 0 || hasLocks) return false;
  const parts = best.routes.flatMap(({ stops }) => stops.filter(({ pieces }) => pieces)).length;
  const options = sum(day.options, ({ length }) => length) * Math.min(1, MAX_SUPPLIERS / suppliers);
  const cells = vehicles.length * Math.max(options, TABLES.leastOptions) ** 2;
  const neededMs = isSketchedWhole(day) ? NEEDS.wholeMs : NEEDS.districtsMs;
  const affordable = totalMs >= neededMs && steps >= NEEDS.stepsPerSupplier * suppliers;
  return affordable && cells <= TABLES.mostCells && parts <= MAX_SHARE_OF_PARTS * suppliers;
}

/** On each thread, in what is left of the rounds. */
export function meltsIn({ progress, totalMs, steps }: Rounds, suppliers: number, { ms, plenty }: MeltLength): number {
  const room = ((1 - progress) * Math.min(totalMs, steps / STEPS_PER_MS)) / (ms * suppliers);
  return Math.max(1, Math.round(room / Math.max(1, room / plenty) ** LENGTHENING));
}
