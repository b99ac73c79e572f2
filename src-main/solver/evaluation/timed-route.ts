import type { Span } from '../../domain/clock.ts';
import type { Direction } from '../../domain/scenario.ts';
import type { SpeedProfile } from './slow-hours.ts';

/** What a stop's freight asks of its trip at the plant. */
export interface PlantTimes {
  /** Loading starts no earlier than the first, and unloading ends no later than the second. Infinite where there is no limit. */
  releaseMin: number;
  dueMin: number;
  /** The fixed minutes are spent once for the whole trip, and the others for each stop. */
  loadingFixedMin: number;
  loadingMin: number;
  unloadingFixedMin: number;
  unloadingMin: number;
}

/** What the clock needs to know of a stop. A stop at the depot is the reloading between two trips. */
export interface TimedStop {
  site: number;
  windows: readonly Span[];
  serviceMin: number;
  plant?: PlantTimes;
  /** The direction of all its freight, if that has only one. */
  only?: Direction;
}

/** A route as the clock sees it. Leg `i` leads to stop `i`, and the last one home. The lists by leg may run on past it. */
export interface TimedRoute {
  stops: readonly TimedStop[];
  /** On a clear road. */
  legMinutes: readonly number[];
  /** Empty where the hour makes no difference. */
  profiles: readonly SpeedProfile[];
}
