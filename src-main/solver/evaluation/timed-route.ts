import type { Span } from '../../domain/clock.ts';
import type { Direction } from '../../domain/scenario.ts';
import type { SpeedProfile } from './slow-hours.ts';

/** What a stop's freight asks of its trip at the plant. */
export interface PlantTimes {
  /**
   * Loading starts no earlier than `releaseMin`, and unloading ends no later than `dueMin`. Each is infinite where
   * there is no limit.
   */
  releaseMin: number;
  dueMin: number;
  /** The fixed minutes are spent once for the whole trip, and the others for each stop. */
  loadingFixedMin: number;
  loadingMin: number;
  unloadingFixedMin: number;
  unloadingMin: number;
}

/** What the scheduler needs to know of a stop. A stop at the depot is the reloading between two trips. */
export interface TimedStop {
  site: number;
  windows: readonly Span[];
  serviceMin: number;
  plant?: PlantTimes;
  /** The direction of all its freight, if that has only one. */
  only?: Direction;
}

/**
 * A route as the scheduler sees it. Leg `i` leads to stop `i`, and the last leg leads home. The lists are reused, so
 * they may be longer than the route.
 */
export interface TimedRoute {
  stops: readonly TimedStop[];
  /** Each leg's minutes on a clear road. */
  legMinutes: readonly number[];
  /** Each leg's speed through the day. The list is empty where the hour makes no difference. */
  profiles: readonly SpeedProfile[];
}
