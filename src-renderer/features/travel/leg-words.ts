import type { ShownLeg } from '../../../src-main/app/travel/commands.ts';
import { describeRest } from '../../../src-main/domain/leg-sources.ts';
import { formatTenths } from '../../../src-main/domain/units.ts';

const SOURCE_NAMES: Record<ShownLeg['source'], string> = {
  correction: 'By hand',
  table: "Office's table",
  roads: 'Roads',
  estimate: 'Estimate',
};

/** Returns a text such as "Office's table, time estimated". */
export function describeSource(leg: ShownLeg | undefined): string {
  if (!leg) return 'No location';
  if (leg.isBarred) return 'No legal road';
  return leg.rest ? `${SOURCE_NAMES[leg.source]}, ${describeRest(leg.rest)}` : SOURCE_NAMES[leg.source];
}

const tenths = (figure: number | undefined): string => (figure === undefined ? '–' : formatTenths(figure));

export const kmText = (leg?: { km?: number }): string => tenths(leg?.km);
export const tollText = (leg?: { tollKm?: number }): string => tenths(leg?.tollKm);
export const minutesText = (leg?: { minutes?: number }): string => tenths(leg?.minutes);

/** Returns a text such as "Roads: 31.5 km, 40.2 min". */
export function describeLeg(leg: ShownLeg | undefined): string {
  if (!leg) return 'Unknown, for want of a location';
  if (leg.isBarred) return 'This vehicle has no legal road there';
  const figures = leg.km === undefined ? 'no way' : `${kmText(leg)} km, ${minutesText(leg)} min`;
  const tolls = leg.tollKm ? `, ${tollText(leg)} km on toll roads` : '';
  return `${describeSource(leg)}: ${figures}${tolls}`;
}
