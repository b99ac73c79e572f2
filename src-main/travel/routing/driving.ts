/**
 * What each arc and each turn costs one truck. A route minimises its *cost*, which is its time plus a penalty, called
 * reluctance, for what a driver avoids. Both are in whole milliseconds.
 */
import type { RoadClass, RoadProfile, RoadSpeeds } from '../../domain/roads.ts';
import type { TruckSize } from '../../domain/truck-size.ts';
import { groupPositions, type Groups } from '../columns.ts';
import { narrowingAt } from '../lines.ts';
import { edgeOf, headOf, isForward, reverseOf } from '../network.ts';
import type { Access, Edges, Network, Obstacle, Passage, RoadKind } from '../network.ts';
import { accessOf } from '../rules/access.ts';
import { categoryOf } from '../rules/tolls.ts';

const SECOND = 1000;
const MINUTE = 60 * SECOND;

const SLIP_ROAD_KMH = 45;
const ROUNDABOUT_KMH = 25;
const UNPAVED_KMH = 25;

const SIGNALS_TIME = 8 * SECOND;
const U_TURN_TIME = MINUTE;
/** A truck turns round in the road only where there is next to no other way. */
const U_TURN_RELUCTANCE = 30 * MINUTE;
/** Roads for local traffic are entered only to reach a place on them. */
const LOCAL_RELUCTANCE = 120 * MINUTE;

/** Doubling back at a junction, as round the tip of a traffic island, takes more room than a truck may have. */
const HAIRPIN_RELUCTANCE = 40 * SECOND;
const [TURN_DEGREES, HAIRPIN_DEGREES] = [35, 140];
const [TURN_TIME, HAIRPIN_TIME] = [6 * SECOND, 20 * SECOND];
/** A driver keeps to through roads: a minute on one of these counts as this many. */
const SIDE_ROAD_FACTOR: Partial<Record<RoadClass, number>> = { residential: 1.5, living_street: 1.5, service: 1.5 };

function msPerCm(kind: RoadKind, { limitKmh = Infinity }: Passage, { classKmh, limitShare }: RoadSpeeds): number {
  if (kind.crossingMin && kind.crossingCm) return (kind.crossingMin * MINUTE) / kind.crossingCm;
  const kmh = Math.min(
    classKmh[kind.roadClass],
    limitKmh * limitShare,
    kind.isSlipRoad ? SLIP_ROAD_KMH : Infinity,
    kind.isRoundabout ? ROUNDABOUT_KMH : Infinity,
    kind.isUnpaved ? UNPAVED_KMH : Infinity,
  );
  return 36 / Math.max(1, kmh);
}

/** The direction in which an arc sets off, in degrees. */
function bearingOf({ first, lon, lat }: Edges, arc: number): number {
  const start = isForward(arc) ? first[edgeOf(arc)] : first[edgeOf(arc) + 1] - 1;
  const next = isForward(arc) ? start + 1 : start - 1;
  return (Math.atan2((lon[next] - lon[start]) * narrowingAt(lat[start]), lat[next] - lat[start]) * 180) / Math.PI;
}

const accessAt = (truck: TruckSize, { isClosed, signs }: Obstacle): Access =>
  accessOf(truck, isClosed ? 'closed' : 'open', signs);

/**
 * Sums up as a text what every sign and toll of the network means for a truck. Two trucks with the same text take the
 * same ways.
 */
export function verdictsFor({ kinds, obstacles }: Network, truck: TruckSize): string {
  const passages = kinds.flatMap(({ forward, backward }) => [forward, backward]);
  return [
    ...passages.map(({ access, signs }) => accessOf(truck, access, signs)[0]),
    ...passages.map(({ tolled }) => (tolled?.includes(categoryOf(truck)) ? 't' : '-')),
    ...obstacles.map(([, obstacle]) => accessAt(truck, obstacle)[0]),
  ].join('');
}

export class Driving {
  readonly network: Network;
  /** The arcs that leave each junction, whether or not they are open. */
  readonly leaving: Groups;
  /** Each arc's driving time in milliseconds, or -1 if this truck may not drive it. */
  readonly arcTime: Int32Array;
  readonly arcCost: Int32Array;
  readonly isTolled: Uint8Array;
  /** Whether a turn restriction touches each junction. */
  readonly isRestricted: Uint8Array;
  private readonly isLocal: Uint8Array;
  private readonly isFerry: Uint8Array;
  private readonly bearing: Int16Array;
  private readonly isBarred: Uint8Array;
  private readonly isLocalGate: Uint8Array;
  private readonly hasSignals: Uint8Array;
  private readonly ferryWait: number;

  constructor(network: Network, { truck, speeds }: RoadProfile) {
    const { edges, kinds, junctionCount } = network;
    const arcCount = edges.tail.length;
    this.network = network;
    this.leaving = groupPositions(edges.tail, junctionCount);
    this.ferryWait = Math.round(speeds.ferryWaitMin * MINUTE);
    this.arcTime = new Int32Array(arcCount);
    this.arcCost = new Int32Array(arcCount);
    this.isTolled = new Uint8Array(arcCount);
    this.isLocal = new Uint8Array(arcCount);
    this.isFerry = new Uint8Array(arcCount);
    this.bearing = new Int16Array(arcCount);
    const passages = kinds.flatMap((kind) =>
      [kind.forward, kind.backward].map((passage) => ({
        access: accessOf(truck, passage.access, passage.signs),
        isTolled: passage.tolled?.includes(categoryOf(truck)) ?? false,
        isFerry: kind.roadClass === 'ferry',
        factor: SIDE_ROAD_FACTOR[kind.roadClass] ?? 1,
        msPerCm: msPerCm(kind, passage, speeds),
      })),
    );
    for (let arc = 0; arc < arcCount; arc++) {
      const passage = passages[2 * edges.kind[edgeOf(arc)] + (isForward(arc) ? 0 : 1)];
      const time = Math.min(2 ** 29, Math.ceil(edges.lengthCm[edgeOf(arc)] * passage.msPerCm));
      this.arcTime[arc] = passage.access === 'closed' ? -1 : time;
      this.arcCost[arc] = time * passage.factor;
      this.isTolled[arc] = Number(passage.isTolled);
      this.isLocal[arc] = Number(passage.access === 'local');
      this.isFerry[arc] = Number(passage.isFerry);
      this.bearing[arc] = bearingOf(edges, arc);
    }
    this.isRestricted = new Uint8Array(junctionCount);
    for (const arc of network.bans.flat())
      this.isRestricted[edges.tail[arc]] = this.isRestricted[headOf(edges, arc)] = 1;
    this.isBarred = new Uint8Array(junctionCount);
    this.isLocalGate = new Uint8Array(junctionCount);
    this.hasSignals = new Uint8Array(junctionCount);
    for (const [junction, obstacle] of network.obstacles) {
      const access = accessAt(truck, obstacle);
      this.isBarred[junction] = Number(access === 'closed');
      this.isLocalGate[junction] = Number(access === 'local');
      this.hasSignals[junction] = Number(obstacle.hasSignals === true);
    }
  }

  /**
   * Whether the truck may turn from one arc into the next, apart from turn restrictions. `to` must start where `from`
   * ends.
   */
  mayTurn(from: number, to: number): boolean {
    return this.arcTime[to] >= 0 && (to === reverseOf(from) || !this.isBarred[headOf(this.network.edges, from)]);
  }

  turnTime(from: number, to: number): number {
    if (to === reverseOf(from)) return U_TURN_TIME;
    if (this.isFerry[to]) return this.isFerry[from] ? 0 : this.ferryWait;
    const signals = this.hasSignals[this.network.edges.tail[to]] ? SIGNALS_TIME : 0;
    const degrees = this.turnDegrees(from, to);
    return signals + (degrees > HAIRPIN_DEGREES ? HAIRPIN_TIME : degrees > TURN_DEGREES ? TURN_TIME : 0);
  }

  turnCost(from: number, to: number): number {
    const passesGate = this.isLocalGate[this.network.edges.tail[to]] && to !== reverseOf(from);
    const entersLocal = (this.isLocal[to] || passesGate) && !this.isLocal[from];
    const cost = this.turnTime(from, to) + (entersLocal ? LOCAL_RELUCTANCE : 0);
    if (to === reverseOf(from)) return cost + U_TURN_RELUCTANCE;
    return cost + (this.turnDegrees(from, to) > HAIRPIN_DEGREES ? HAIRPIN_RELUCTANCE : 0);
  }

  /** A bend where only two edges meet is no turn. */
  private turnDegrees(from: number, to: number): number {
    const junction = this.network.edges.tail[to];
    if (this.leaving.first[junction + 1] - this.leaving.first[junction] < 3) return 0;
    return Math.abs(180 - Math.abs(this.bearing[reverseOf(from)] - this.bearing[to]));
  }
}
