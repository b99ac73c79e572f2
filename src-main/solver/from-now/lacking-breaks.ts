/**
 * The search times a truck that stands waiting from its arrival, and so may count on a break in the time that it has already
 * stood. The plan is first written without any such break. If the driver's hours do not hold then, the work is done again with
 * that truck timed from now. Only if that leaves more freight behind is the wait listed as a break after all.
 */
import type { Plan } from '../../domain/plan.ts';
import { progressOf } from '../../domain/under-way/progress.ts';
import type { Ground } from './open-plan.ts';

const OF_BREAKS = /^(break-missing|breaks-too-short|night-work|driver-week)$/;

/** The vehicles that stand waiting in `given`, are not yet among `resting`, and lack a break in `written`. */
export function lackingABreak({ check }: Ground, given: Plan, written: Plan, resting: readonly string[]): string[] {
  const waiting = given.routes.flatMap((route) => {
    const { phase } = progressOf(given, route);
    return (phase === 'arrived' || phase === 'back') && !resting.includes(route.vehicle) ? route.vehicle : [];
  });
  const faults = waiting.length > 0 ? check(written).filter(({ code }) => OF_BREAKS.test(code)) : [];
  return [...new Set(waiting)].filter((vehicle) => faults.some(({ place }) => place.vehicle === vehicle));
}
