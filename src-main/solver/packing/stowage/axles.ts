/** The lever rule, as limits on the cargo's moment about the front wall, in kg mm. */
import type { VehicleType } from '../../../domain/scenario.ts';

export type Axles = NonNullable<VehicleType['axles']>;

/** Against rounding in sums; far inside the checker's tolerance. */
export const SLACK_KG = 1e-6;
const CHECKER_TOLERANCE_KG = 0.5;

/** With less, so much weight overloads the front axle. */
export function leastMoment({ frontXMm, rearXMm, frontMaxKg }: Axles, kg: number): number {
  return kg * frontXMm + (kg - frontMaxKg - SLACK_KG) * (rearXMm - frontXMm);
}

/** With more, it overloads the rear axle. */
export function mostMoment({ frontXMm, rearXMm, rearMaxKg }: Axles, kg: number): number {
  return kg * frontXMm + (rearMaxKg + SLACK_KG) * (rearXMm - frontXMm);
}

/** Layouts keep to the limits as stated, but a proof must also rule out what the checker would let pass. */
export function withTolerance(axles: Axles): Axles {
  const { frontMaxKg, rearMaxKg } = axles;
  return { ...axles, frontMaxKg: frontMaxKg + CHECKER_TOLERANCE_KG, rearMaxKg: rearMaxKg + CHECKER_TOLERANCE_KG };
}
