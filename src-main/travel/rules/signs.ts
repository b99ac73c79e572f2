/** The tags that say who may use a way or pass a node. The network keeps them, to be read for each size of truck. */
import type { Tags } from '../pbf/elements.ts';

export type Side = 'forward' | 'backward';

/** Tags for one direction, whose keys name neither a direction nor lanes. */
export type Signs = Tags;

const MODES = 'access|vehicle|motor_vehicle|motorcar|goods|hgv|hgv_articulated|trailer';
const LIMITS = 'max(?:height|width|length|weight|weightrating|gcweight|gcweightrating|axleload|bogieweight)';
const KEY = new RegExp(
  `^(?:access:)?(?<subject>${MODES}|${LIMITS}(?::(?:${MODES}|physical))?)(?<lanes>:lanes)?` +
    '(?::(?<direction>forward|backward))?(?::(?<suffix>conditional|destination|delivery))?$',
);

/**
 * Picks the signs for one direction out of the tags, or gives undefined if there are none. A value by lane keeps its
 * `|` if all those lanes run this way, and any one lane will then do. Otherwise it is not known which lanes are ours,
 * so the values become a list, of which the lowest limit holds.
 */
export function signsOf(tags: Tags, side?: Side, isOneWay = false): Signs | undefined {
  const signs: Signs = {};
  const ranks: Partial<Record<string, number>> = {};
  for (const [tag, value] of Object.entries(tags)) {
    const parts: Tags | undefined = KEY.exec(tag)?.groups;
    if (!parts || !value || value === 'unknown') continue;
    const { subject = '', lanes, direction, suffix } = parts;
    if (direction && direction !== side) continue;
    const key = suffix ? `${subject}:conditional` : subject;
    // A direction's own tag outranks the way's, and the way's outranks those of its lanes.
    const rank = (direction ? 3 : 1) + (lanes ? 0 : 1);
    if (rank < (ranks[key] ?? 0)) continue;
    const stated = lanes && !direction && !isOneWay ? value.replaceAll('|', ';') : value;
    // `maxweight:destination=none` is an older spelling of `maxweight:conditional=none @ destination`.
    const text = suffix && suffix !== 'conditional' ? `${stated} @ ${suffix}` : stated;
    signs[key] = suffix && rank === ranks[key] ? `${signs[key]}; ${text}` : text;
    ranks[key] = rank;
  }
  return Object.keys(signs).length > 0 ? signs : undefined;
}
