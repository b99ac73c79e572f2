/** The turn restrictions that bind a truck. */
import type { ElementKind, OsmRelation, Tags } from '../pbf/elements.ts';
import { TRUCK_KEYS } from './access.ts';
import { clausesOf } from './conditions.ts';

/** A turn restriction, with OpenStreetMap's ids. The turn passes through either a node or a chain of ways. */
export interface Restriction {
  /** The turn is the only one allowed, not the one forbidden. */
  isOnly: boolean;
  isUTurn: boolean;
  from: number[];
  viaNode?: number;
  viaWays: number[];
  to: number[];
}

const KEYS = [...TRUCK_KEYS.map((key) => `restriction:${key}`), 'restriction'];
/** These keys bind only some goods vehicles, so they can ban a turn for all trucks but cannot allow it. */
const NARROW_KEYS = ['hgv_articulated', 'trailer', 'goods'].map((key) => `restriction:${key}`);

const isBan = (rule = ''): boolean => /^(no|only)_/.test(rule) && !rule.includes('_on_red');

/** A ban that holds only at certain hours or for certain weights, or is lifted for them, binds every truck all day. */
function banIn(tags: Tags): string | undefined {
  const banBy = (key: string): string | undefined =>
    [tags[key], ...clausesOf(tags[`${key}:conditional`]).map(({ value }) => value), tags[`${key}:conditional`]].find(
      isBan,
    );
  const deciding = KEYS.find((key) => tags[key] !== undefined || banBy(key));
  return [...NARROW_KEYS, ...(deciding ? [deciding] : [])].map(banBy).find(Boolean);
}

export function restrictionOf({ tags, members }: OsmRelation): Restriction | undefined {
  if (![...KEYS, ...NARROW_KEYS].includes(tags.type?.replace(/:conditional$/, '') ?? '')) return undefined;
  if (tags.except?.split(';').some((word) => TRUCK_KEYS.includes(word.trim()))) return undefined;
  const rule = banIn(tags);
  if (!rule) return undefined;
  const idsOf = (role: string, kind: ElementKind): number[] =>
    members.filter((member) => member.role === role && member.kind === kind).map(({ id }) => id);
  return {
    isOnly: rule.startsWith('only'),
    isUTurn: rule.includes('u_turn'),
    from: idsOf('from', 'way'),
    viaNode: idsOf('via', 'node')[0],
    viaWays: idsOf('via', 'way'),
    to: idsOf('to', 'way'),
  };
}
