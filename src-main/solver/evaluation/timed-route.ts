import type { Span } from '../../domain/clock.ts';
import type { SpeedProfile } from './slow-hours.ts';

/** What the clock needs to know of a stop. A stop at the depot is the reloading between two trips. */
export interface TimedStop {
  site: number;
  windows: readonly Span[];
  serviceMin: number;
}

/** A route as the clock sees it. Leg `i` leads to stop `i`, and the last one home. The lists by leg may run on past it. */
export interface TimedRoute {
  stops: readonly TimedStop[];
  /** On a clear road. */
  legMinutes: readonly number[];
  /** Empty where the hour makes no difference. */
  profiles: readonly SpeedProfile[];
}
