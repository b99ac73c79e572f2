/**
 * The limits on axle loads and side balance, restated by the lever rule as limits on the cargo's moment in kg mm.
 * Moments for the axles are taken about the front wall.
 */
import type { VehicleType } from '../../../domain/scenario.ts';

export type Axles = NonNullable<VehicleType['axles']>;

/** An allowance for rounding in sums of weights. It is far smaller than the checker's tolerance. */
export const SLACK_KG = 1e-6;
const CHECKER_TOLERANCE_KG = 0.5;

/**
 * The least moment that cargo of this weight may have. With less, it is so far forward that the front axle is
 * overloaded.
 */
export function leastMoment({ frontXMm, rearXMm, frontMaxKg }: Axles, kg: number): number {
  return kg * frontXMm + (kg - frontMaxKg - SLACK_KG) * (rearXMm - frontXMm);
}

/** The greatest moment that cargo of this weight may have. With more, the rear axle is overloaded. */
export function mostMoment({ frontXMm, rearXMm, rearMaxKg }: Axles, kg: number): number {
  return kg * frontXMm + (rearMaxKg + SLACK_KG) * (rearXMm - frontXMm);
}

/** The greatest moment about the body's centre line, to either side, that a limit on imbalance allows. */
export const mostSideMoment = (maxImbalanceKg: number, widthMm: number): number =>
  ((maxImbalanceKg + SLACK_KG) * widthMm) / 2;

/** Layouts keep to the limits as stated, but a proof must also rule out what the checker would let pass. */
export function withTolerance(type: VehicleType): VehicleType {
  const { axles, maxImbalanceKg } = type;
  const eased = (kg: number): number => kg + CHECKER_TOLERANCE_KG;
  return {
    ...type,
    axles: axles && { ...axles, frontMaxKg: eased(axles.frontMaxKg), rearMaxKg: eased(axles.rearMaxKg) },
    maxImbalanceKg: maxImbalanceKg === undefined ? undefined : eased(maxImbalanceKg),
  };
}
