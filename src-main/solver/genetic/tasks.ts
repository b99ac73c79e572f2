import { required } from '../../domain/collections.ts';
import { type Draft, toDraft, toItineraries } from '../solution/draft.ts';
import { fromSites } from '../problem/plain-day.ts';
import { Pace } from '../routing/pace.ts';
import type { WorkerState } from '../threads/worker-state.ts';
import type { Fleet } from './chains.ts';
import { Evolution } from './evolution.ts';

/** A child counts as so many steps of string removal, which take about as long. */
const STEPS_PER_CHILD = 25;

export interface Breeding {
  steps: number;
  deadline: number;
  /** Given to begin a new evolution. */
  fleet?: Fleet;
  /** Plans to take in, as lists of sites. */
  guests: number[][][];
}

export interface Brood {
  /** Absent while no plan keeps every rule. */
  best?: Draft;
  champions: number[][][];
  steps: number;
}

export const geneticTasks = {
  breed(state: WorkerState, { steps, deadline, fleet, guests }: Breeding): Brood {
    const { day, random } = state;
    if (fleet) state.evolution = new Evolution(day, fleet, random);
    const evolution = required(state.evolution, 'an evolution under way');
    for (const routes of guests) evolution.adopt(routes);
    const pace = new Pace(steps, state.budget(deadline));
    while (pace.next(STEPS_PER_CHILD)) evolution.breed();
    const champions = evolution.champions.map(({ routes }) => routes);
    const best = champions.length > 0 ? toDraft(day, toItineraries(day, champions[0].map(fromSites))) : undefined;
    return { best, champions, steps: pace.steps };
  },
};
