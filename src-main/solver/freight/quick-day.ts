import { Day } from '../solution/day.ts';
import type { Territory } from '../problem/territory.ts';
import { palletiseQuickly } from '../packing/palletising/palletise.ts';
import { consignmentsOf, jobsOf } from './consignments.ts';
import { freightOptionsOf } from './options.ts';

/** Makes a day ready for routing, by palletising its boxes quickly in the calling thread. */
export function quickDay(territory: Territory): Day {
  const consignments = consignmentsOf(territory);
  const solved = new Map(jobsOf(consignments).map((job) => [job, palletiseQuickly(job)]));
  return new Day(territory, freightOptionsOf(territory, consignments, solved));
}
