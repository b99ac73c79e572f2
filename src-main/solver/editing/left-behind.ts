/**
 * The reasons for freight that is left behind in a hand-edited plan. A reason is replaced once it is no longer true.
 */
import { groupBy, sum } from '../../domain/collections.ts';
import { phrase } from '../../domain/language/phrase.ts';
import { explanation } from '../../domain/language/say.ts';
import type { PlanEdit } from '../../domain/plan-edit.ts';
import type { Plan, Unassigned } from '../../domain/plan.ts';
import { leftoversOf } from '../leftovers/leftover.ts';
import { obstaclesTo } from './obstacles.ts';
import type { Roster } from './roster.ts';

export const BY_HAND = 'It was taken off its route by hand.';
export const FROM_CARRIER = 'It was taken from its carrier by hand.';
export const NOT_SOUGHT = 'No place has been sought for it since the plan changed.';
const FITS = 'It has not been placed yet, and the plan has room for it.';

/** A reason that speaks of room stands until the scenario changes, or an edit takes freight off or frees a vehicle. */
export function unassignedAfter(roster: Roster, before: Plan, edit: PlanEdit): Unassigned[] {
  const isFollowing = edit.kind === 'follow-scenario';
  const earlier = groupBy(before.unassigned, ({ order }) => order);
  const hasMoreRoom =
    edit.kind.startsWith('unassign') ||
    edit.kind === 'change-vehicle' ||
    roster.itineraries.length < before.totals.vehicles;
  return leftoversOf(roster.day, roster.loads).flatMap(({ order, quantity }) => {
    const entries = earlier.get(order.id) ?? [];
    const wasLeft = sum(entries, (entry) => entry.quantity);
    const own = { order: order.id, quantity };
    if (!isFollowing && quantity > wasLeft)
      return { ...own, ...explanation(phrase(edit.kind.endsWith('shipment') ? FROM_CARRIER : BY_HAND)) };
    const isByHand = entries.some(({ reason }) => reason === BY_HAND || reason === FROM_CARRIER);
    if (quantity === wasLeft && (isByHand || !(isFollowing || hasMoreRoom))) return entries;
    const why = obstaclesTo(roster.day.territory, order);
    if (Array.isArray(why)) return { ...own, ...explanation(phrase(NOT_SOUGHT)) };
    return !isFollowing && quantity === wasLeft && entries[0].reason.startsWith(why.reason)
      ? entries
      : { ...own, ...why };
  });
}

/**
 * Fills in the reasons that were `NOT_SOUGHT` from `tried`, the same plan after a search for places. No freight is
 * moved.
 */
export function withReasonsFrom(plan: Plan, tried: Plan): Plan {
  const found = new Map(tried.unassigned.map((entry) => [entry.order, entry]));
  const unassigned = plan.unassigned.map((entry) =>
    entry.reason === NOT_SOUGHT
      ? {
          ...(found.get(entry.order) ?? { order: entry.order, ...explanation(phrase(FITS)) }),
          quantity: entry.quantity,
        }
      : entry,
  );
  return { ...plan, unassigned };
}
