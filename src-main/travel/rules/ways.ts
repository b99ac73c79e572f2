/** Which ways are roads for a truck, and what holds on them in each direction. */
import { ROAD_CLASSES, type RoadClass } from '../../domain/roads.ts';
import type { Passage, RoadKind } from '../network.ts';
import type { Tags } from '../pbf/elements.ts';
import { admitsTrucks, TRUCK_KEYS } from './access.ts';
import { durationMinOf, speedKmhOf } from './quantities.ts';
import { signsOf, type Side } from './signs.ts';
import { tolledOn } from './tolls.ts';

const UNPAVED = /^(unpaved|gravel|fine_gravel|compacted|dirt|earth|ground|grass|sand|mud)$/;
/** These kinds of way count as roads only where a tag lets trucks in. */
const BY_LEAVE = new Set(['track', 'pedestrian', 'busway']);

const letsIn = (tags: Tags, keys: string[]): boolean =>
  keys.some((key) => tags[key] !== undefined) && admitsTrucks(signsOf(tags));

function classOf(tags: Tags): RoadClass | undefined {
  if (tags.route === 'ferry' || tags.route === 'shuttle_train') {
    const isForWalkers = (tags.foot ?? tags.bicycle ?? 'no') !== 'no';
    return !isForWalkers || letsIn(tags, [...TRUCK_KEYS, 'motorcar']) ? 'ferry' : undefined;
  }
  if (tags.highway === undefined || tags.area === 'yes') return undefined;
  if (BY_LEAVE.has(tags.highway)) return letsIn(tags, TRUCK_KEYS) ? 'service' : undefined;
  const name = tags.highway === 'road' ? 'unclassified' : tags.highway.replace(/_link$/, '');
  return ROAD_CLASSES.find((roadClass) => roadClass === name);
}

function runsOn(side: Side, tags: Tags): boolean {
  const isImplied = tags.highway === 'motorway' || tags.junction === 'roundabout' || tags.junction === 'circular';
  const tagged = TRUCK_KEYS.map((key) => tags[`oneway:${key}`]).find(Boolean) ?? tags.oneway;
  const oneway = tagged ?? (isImplied ? 'yes' : 'no');
  // A reversible road changes direction with the time of day, which a table of travel times cannot follow.
  if (oneway === 'reversible') return false;
  return side === 'forward' ? !['-1', 'reverse'].includes(oneway) : !['yes', 'true', '1'].includes(oneway);
}

function passageOf(side: Side, tags: Tags): Passage {
  if (!runsOn(side, tags)) return { access: 'closed' };
  const isShut = tags.service === 'emergency_access' || tags.smoothness === 'impassable';
  const isOneWay = !runsOn(side === 'forward' ? 'backward' : 'forward', tags);
  const posted = [`maxspeed:hgv:${side}`, 'maxspeed:hgv', `maxspeed:${side}`, 'maxspeed'];
  return {
    access: isShut ? 'closed' : 'open',
    signs: signsOf(tags, side, isOneWay),
    limitKmh: posted.map((key) => speedKmhOf(tags[key])).find(Boolean),
    tolled: tolledOn(side, tags),
  };
}

/** A road that is closed to trucks is kept too: the map draws it. */
export function roadKindOf(tags: Tags): RoadKind | undefined {
  const roadClass = classOf(tags);
  if (!roadClass) return undefined;
  return {
    roadClass,
    forward: passageOf('forward', tags),
    backward: passageOf('backward', tags),
    isSlipRoad: tags.highway?.endsWith('_link') || undefined,
    isRoundabout: tags.junction === 'roundabout' || undefined,
    isTunnel: (tags.tunnel ?? 'no') !== 'no' || undefined,
    isUnpaved: UNPAVED.test(tags.surface ?? '') || undefined,
    crossingMin: roadClass === 'ferry' ? durationMinOf(tags.duration) : undefined,
  };
}
