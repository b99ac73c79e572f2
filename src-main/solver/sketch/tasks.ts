import { sum } from '../../domain/collections.ts';
import { type DraftTour, toDraftTour, toItineraries } from '../model/draft.ts';
import type { District } from '../routing/districts.ts';
import { Pace } from '../routing/pace.ts';
import type { PooledTour } from '../routing/tour-pool.ts';
import type { Workbench } from '../threads/workbench.ts';
import { assemble } from './assemble.ts';
import { Calls } from './calls.ts';
import type { Heat } from './heat.ts';
import { Sketcher } from './sketcher.ts';

/** The share of the time that polishing gets at least, and of the steps. */
const POLISHING = { time: 0.04, steps: 0.1 };
/** So much of the cover search's work takes about as long as a step. */
const WORK_PER_STEP = 10_000;

export interface Melt extends District {
  steps: number;
  deadline: number;
  heat: Heat;
  /** The most of the time that assembling may take. */
  assemblingShare: number;
  /** What the other threads have pooled. */
  found: PooledTour[];
}

export interface Cast {
  /** They keep every rule, and are no dearer than the start. */
  tours: DraftTour[];
  cost: number;
  steps: number;
  found: PooledTour[];
}

export const sketchingTasks = {
  /** One melt, then the best plan that all pooled tours make up, polished. */
  melt(bench: Workbench, { start, idle, steps, deadline, heat, assemblingShare, found }: Melt): Cast {
    const { day, pool } = bench;
    for (const tour of found) pool.add(tour);
    let tours: ReturnType<Sketcher['melt']> = toItineraries(day, start);
    if (!bench.sketcher?.calls.covers(tours)) bench.sketcher = new Sketcher(new Calls(day, tours), pool, bench.random);
    const { sketcher } = bench;
    const fleet = idle.map((count, index) => count + start.filter(({ vehicle }) => vehicle === index).length);
    const whole = bench.budget(deadline);
    const totalMs = whole.remainingMs();

    const melting = new Pace(
      Math.ceil((1 - POLISHING.steps) * steps),
      whole.atMost((1 - POLISHING.time - assemblingShare) * totalMs),
    );
    tours = sketcher.melt(tours, fleet, heat, melting);
    const budget = whole.atMost(assemblingShare * totalMs);
    const work = WORK_PER_STEP * assemblingShare * steps;
    tours = assemble(tours, { day, pool, fleet, worths: sketcher.worths, budget, work });
    const polishing = new Pace(steps - melting.steps, whole);
    tours = sketcher.melt(tours, fleet, 'cool', polishing);
    return {
      tours: tours.map((tour) => toDraftTour(day, tour)),
      cost: sum(tours, ({ vehicle, stops }) => day.priceOf(vehicle, stops)),
      steps: melting.steps + polishing.steps,
      found: pool.takeFresh(),
    };
  },
};
