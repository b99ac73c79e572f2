/**
 * A re-plan keeps the breaks that the plan being driven has before now. It avoids adding one there, because a driver who was
 * not told to rest may have spent the wait on other work.
 */
import { EU_HOURS } from '../../domain/eu-hours.ts';
import type { DrivingBreak, Route } from '../../domain/plan.ts';
import { tolerances } from '../../domain/tolerances.ts';

export const endOf = ({ startMin, minutes }: DrivingBreak): number => startMin + minutes;

/** The trip's breaks that are over by that minute. */
export const endingBy = ({ breaks = [] }: Route, minute: number): DrivingBreak[] =>
  breaks.filter((rest) => endOf(rest) <= minute + tolerances.minutes);

/** The trips' breaks that begin before that minute. One that is still going on then is ended there. */
export const takenBy = (trips: readonly Route[], minute: number): DrivingBreak[] =>
  trips
    .flatMap(({ breaks = [] }) => breaks)
    .filter(({ startMin }) => startMin < minute - tolerances.minutes)
    .map((rest) => (endOf(rest) > minute ? { ...rest, minutes: minute - rest.startMin } : rest));

/**
 * Lists the breaks that were `taken` by now, and then the parts of the `wanted` ones that lie after now. A break that is
 * going on continues as one. Any other remainder is left out if it is too short to count as a break.
 */
export function continuedBy(
  taken: readonly DrivingBreak[],
  wanted: readonly DrivingBreak[],
  nowMin: number,
): DrivingBreak[] {
  const coming = wanted.filter((rest) => endOf(rest) > nowMin + tolerances.minutes);
  const [last, next] = [taken.at(-1), coming.at(0)];
  if (!next || next.startMin > nowMin + tolerances.minutes) return [...taken, ...coming];
  if (last && endOf(last) >= nowMin - tolerances.minutes)
    return [...taken.slice(0, -1), { ...last, minutes: endOf(next) - last.startMin }, ...coming.slice(1)];
  if (next.startMin >= nowMin) return [...taken, ...coming];
  const minutes = endOf(next) - nowMin;
  const counts = minutes + tolerances.minutes / 2 >= Math.min(next.minutes, EU_HOURS.shortestBreakMin);
  return [...taken, ...(counts ? [{ startMin: nowMin, minutes }] : []), ...coming.slice(1)];
}
