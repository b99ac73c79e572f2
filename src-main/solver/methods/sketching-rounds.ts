/** Sketching on all threads: melt after melt of the whole plan, or on a larger day of one district at a time. */
import { sortedBy, sum } from '../../domain/collections.ts';
import type { Day } from '../model/day.ts';
import { Random } from '../random.ts';
import { districtsAround, mergeDistricts } from '../routing/districts.ts';
import type { PooledTour } from '../routing/tour-pool.ts';
import type { Cast } from '../sketch/tasks.ts';
import type { Rounds } from './rounds.ts';
import type { Scoreboard } from './scoreboard.ts';

/** Beyond so many suppliers a sketch is seldom free of breaches everywhere at once, so districts of that size take turns. */
const MAX_SUPPLIERS = 90;
/** Below this the compiler has not caught up, or a melt cannot settle, and annealing gets further. */
const NEEDS = { wholeMs: 1200, districtsMs: 12_000, stepsPerSupplier: 100 };
/** A sketch keeps up to 16 bytes for each vehicle type and pair of options, and for each type as much as for so many options. */
const TABLES = { mostCells: 3e6, leastOptions: 130 };
/** A sketch cannot divide a split supplier's freight anew. */
const MAX_SHARE_OF_PARTS = 0.3;
/** A melt's usual length, for each supplier. */
const MELT = { ms: 11, steps: 275 };
/** With room for more melts than this, they get longer too: by this power of the room. */
const PLENTY = { melts: 9, power: 0.4 };
/** The share of a whole plan's melts that are hot. The last ones work on the best plan. */
const HOT_SHARE = 0.8;
/** Of a melt's time. A district has few pooled tours to choose from. */
const ASSEMBLING_SHARE = { whole: 0.2, district: 0.06 };

export const isSketchedWhole = ({ sites }: Day): boolean => sites.length <= MAX_SUPPLIERS;

export function suitsSketching({ run: { day }, best }: Scoreboard, { totalMs, steps }: Rounds): boolean {
  const { vehicles, hasLocks } = day.territory;
  const suppliers = day.sites.length;
  if (!day.needsStowing || best.setback.length > 0 || hasLocks) return false;
  const parts = best.tours.flatMap(({ stops }) => stops.filter(({ pieces }) => pieces)).length;
  const options = sum(day.options, ({ length }) => length) * Math.min(1, MAX_SUPPLIERS / suppliers);
  const cells = vehicles.length * Math.max(options, TABLES.leastOptions) ** 2;
  const neededMs = isSketchedWhole(day) ? NEEDS.wholeMs : NEEDS.districtsMs;
  const affordable = totalMs >= neededMs && steps >= NEEDS.stepsPerSupplier * suppliers;
  return affordable && cells <= TABLES.mostCells && parts <= MAX_SHARE_OF_PARTS * suppliers;
}

/** Where `vehiclesCount` much, every other melt keeps to those of the best plan: one built anew seldom has so few. */
export async function sketchTogether(board: Scoreboard, rounds: Rounds, vehiclesCount: boolean): Promise<void> {
  const { day, hands, settings } = board.run;
  const random = new Random(settings.seed, -4);
  const whole = isSketchedWhole(day);
  const districtCount = Math.min(hands.length, Math.ceil(day.sites.length / MAX_SUPPLIERS));
  const size = Math.min(MAX_SUPPLIERS, day.sites.length / districtCount);
  const melts = meltsIn(rounds, size);
  /** By site: how often it has been melted. */
  const turns = new Int32Array(day.territory.network.size);
  let found: PooledTour[][] = [];
  for (let melt = 0; rounds.progress < 1; melt++) {
    const round = rounds.nextShare((1 - rounds.progress) / Math.max(1, melts - melt));
    const centres = sortedBy(day.sites, (site) => turns[site] + random.next()).slice(0, districtCount);
    const { districts, rest } = districtsAround(day, board.best.tours, centres, whole ? Infinity : size, random);
    for (const { site } of districts.flatMap(({ start }) => start.flatMap(({ stops }) => stops))) turns[site]++;
    const casts = await Promise.all(
      hands.map((hand, i) => {
        const { start, idle } = districts[i % districts.length];
        const held = vehiclesCount && (melt + i) % 2 === 1;
        return hand.run('melt', {
          ...round,
          start,
          idle: held ? idle.map(() => 0) : idle,
          heat: whole && !held && melt < HOT_SHARE * melts ? 'hot' : 'warm',
          assemblingShare: whole ? ASSEMBLING_SHARE.whole : ASSEMBLING_SHARE.district,
          found: found.filter((_, finder) => finder !== i).flat(),
        });
      }),
    );
    board.count(casts, rounds);
    board.offer(mergeDistricts(day, [...cheapestOf(casts, districts.length).map(({ tours }) => tours), rest]));
    found = casts.map((cast) => cast.found);
  }
}

/** On each thread, in what is left of the rounds. */
function meltsIn({ progress, totalMs, steps }: Rounds, suppliers: number): number {
  const room = ((1 - progress) * Math.min(totalMs / MELT.ms, steps / MELT.steps)) / suppliers;
  return Math.max(1, Math.round(room / Math.max(1, room / PLENTY.melts) ** PLENTY.power));
}

/** By district. Threads beyond the districts have taken them again, in turn. */
function cheapestOf(casts: readonly Cast[], districts: number): Cast[] {
  const cheapest = casts.slice(0, districts);
  casts.forEach((cast, i) => {
    if (cast.cost < cheapest[i % districts].cost) cheapest[i % districts] = cast;
  });
  return cheapest;
}
