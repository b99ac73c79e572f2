/** What a node on a road does to a truck that passes it. */
import type { Obstacle } from '../network.ts';
import type { Tags } from '../pbf/elements.ts';
import { UNSTATED_HEIGHT } from './access.ts';
import { lengthMmOf } from './quantities.ts';
import { signsOf } from './signs.ts';

/** Any other barrier stops a truck, unless a tag lets it through. */
const PASSABLE = new Set([
  'no',
  'entrance',
  'gate',
  'lift_gate',
  'swing_gate',
  'sliding_gate',
  'bump_gate',
  'toll_booth',
  'border_control',
  'checkpoint',
  'cattle_grid',
  'sally_port',
  'height_restrictor',
  'arch',
  'kerb',
]);

/** On a node that is no barrier, such as a crossing or a sign, access tags speak of something beside the road. */
const limitsIn = (tags: Tags): Tags =>
  Object.fromEntries(Object.entries(tags).filter(([key]) => key.startsWith('max')));

export function obstacleOf(tags: Tags): Obstacle | undefined {
  const { barrier } = tags;
  let signs = signsOf(barrier === undefined ? limitsIn(tags) : tags);
  if (barrier === 'height_restrictor' && !lengthMmOf(tags.maxheight) && !lengthMmOf(tags['maxheight:physical'])) {
    signs = { ...signs, maxheight: UNSTATED_HEIGHT };
  }
  const isClosed = barrier !== undefined && (!PASSABLE.has(barrier) || tags.locked === 'yes');
  const hasSignals = tags.highway === 'traffic_signals';
  if (!isClosed && !hasSignals && !signs) return undefined;
  return { isClosed: isClosed || undefined, hasSignals: hasSignals || undefined, signs };
}
