/** From bounds to what a plan may claim. */
import { sum } from '../../../domain/collections.ts';
import type { Proof } from '../../../domain/plan.ts';
import type { Day } from '../../solution/day.ts';
import { type Draft, toItineraries } from '../../solution/draft.ts';
import { countingBound } from './counting-bound.ts';
import { demandsOfRoutes } from './demand.ts';

/** What a search has proved about every plan that leaves no more behind than a given draft. */
export interface Findings {
  /** A lower bound on the cost, including that of the pallets. */
  cost?: number;
  /** A lower bound on the cost, without that of the pallets. */
  routingCost?: number;
  vehicles?: number;
  /** Whether it is proved that no plan leaves less behind. This is not needed for a plan that carries everything. */
  carriesMost?: boolean;
}

/** A gap below this is rounding, and a fifth of what the checker allows. */
const CLOSED_GAP = 0.01;

/**
 * Whether a proof still applies. It does not if pallets that were built later give a plan that is cheaper than its
 * bound.
 */
export const holdsFor = (proof: Proof, draft: Draft): boolean => draft.cost >= proof.lowerBound - CLOSED_GAP;

/** Combines the findings with the counting bound for the draft's own pallets. */
export function proofOf(day: Day, draft: Draft, findings: Findings = {}): Proof {
  const complete = draft.setback.length === 0;
  const demands = demandsOfRoutes(day, toItineraries(day, draft.routes), complete);
  const counted = countingBound(day, demands, findings.vehicles);
  const palletCost = sum(demands, ({ options }) => options[0].palletCost);
  const bound = Math.max(findings.cost ?? 0, palletCost + Math.max(counted.cost, findings.routingCost ?? 0));
  // The plan exists, so a bound above its cost can only come from a bug. Such a bound must not pass for a proof.
  if (bound > draft.cost + CLOSED_GAP || counted.vehicles > draft.routes.length)
    return { lowerBound: palletCost, optimal: false };
  const closed = bound >= draft.cost - CLOSED_GAP;
  return {
    lowerBound: closed ? draft.cost : Math.floor(100 * bound) / 100,
    optimal: closed && (complete || (findings.carriesMost ?? false)),
    minVehicles: counted.vehicles,
  };
}
