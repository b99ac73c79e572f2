/** A cargo body in which some pallets have their places already, and others are added one by one. Nothing is ever moved. */
import type { VehicleType } from '../../../domain/scenario.ts';
import { SLACK_KG } from './axles.ts';
import { type PalletShape, stacksOn } from './load.ts';
import { type Body, roomIn } from './manifest.ts';
import { inLane, inRow, type Spot } from './spot.ts';

/** A pallet's position in the body: its spot on the floor plan, and the height of its underside in mm. */
export interface Berth extends Spot {
  z: number;
}

/** A pallet in its place. */
export interface Held extends Berth {
  shape: PalletShape;
  /** The stop at which the pallet leaves, or Infinity if it rides to the depot. */
  leaves: number;
  /** Whether a pickup may be put on it. */
  isBase: boolean;
  base?: Held;
  carriesKg: number;
  /** For a delivery, the ways out that will be free when it is unloaded, as the bits `REAR`, `LEFT` and `RIGHT`. */
  lanes: number;
}

const [REAR, LEFT, RIGHT] = [1, 2, 4];
const LANES = { rear: REAR, side: REAR | LEFT | RIGHT, any: 0 };

const topOf = ({ z, shape }: Held): number => z + shape.heightMm;
const overlap = (a: Spot, b: Spot): boolean => inLane(a, b) && inRow(a, b);
const liesOn = (a: Spot, b: Spot): boolean =>
  a.x >= b.x && a.y >= b.y && a.x + a.dx <= b.x + b.dx && a.y + a.dy <= b.y + b.dy;

/** The ways out of `spot` in which `other` stands. */
function lanesBlocked(spot: Spot, other: Spot): number {
  const rear = inLane(spot, other) && other.x + other.dx > spot.x + spot.dx ? REAR : 0;
  if (!inRow(spot, other)) return rear;
  return rear | (other.y < spot.y ? LEFT : 0) | (other.y + other.dy > spot.y + spot.dy ? RIGHT : 0);
}

function standsOver(upper: Pick<Held, 'base'>, lower: Held): boolean {
  for (let base = upper.base; base; base = base.base) if (base === lower) return true;
  return false;
}

export class Hold {
  readonly body: Body;
  aboard: Held[] = [];
  private readonly type: VehicleType;
  private readonly ways: number;

  constructor(type: VehicleType) {
    this.type = type;
    this.body = roomIn(type);
    this.ways = LANES[type.access];
  }

  /** Whether the pallet fits at this position, and the floor or `base` can carry it. Access is not checked here. */
  supports(shape: PalletShape, berth: Berth, base: Held | undefined): boolean {
    const { lengthMm, widthMm, heightMm, maxLevels = Infinity } = this.body;
    const { x, y, z, dx, dy } = berth;
    if (x < 0 || y < 0 || x + dx > lengthMm || y + dy > widthMm || z + shape.heightMm > heightMm) return false;
    if (this.aboard.some((other) => topOf(other) > z && overlap(berth, other))) return false;
    if (z === 0) return true;
    if (!base || !stacksOn(shape, base.shape.type)) return false;
    let levels = 1;
    for (let lower: Held | undefined = base; lower; lower = lower.base, levels++)
      if (lower.shape.bearsKg < 0 || lower.carriesKg + shape.weightKg > lower.shape.bearsKg + SLACK_KG) return false;
    return levels <= maxLevels;
  }

  baseAt(berth: Berth): Held | undefined {
    return berth.z > 0 ? this.aboard.find((other) => topOf(other) === berth.z && liesOn(berth, other)) : undefined;
  }

  /** Whether a pickup can be brought to that place now, and leaves each delivery a way out. */
  admits(shape: PalletShape, berth: Berth): boolean {
    const base = this.baseAt(berth);
    if ((base && !base.isBase) || !this.supports(shape, berth, base)) return false;
    if (this.ways === 0) return true;
    if (this.freeLanes({ ...berth, base }, this.aboard) === 0) return false;
    return this.aboard.every((other) => other.leaves === Infinity || (other.lanes & ~lanesBlocked(other, berth)) !== 0);
  }

  put(shape: PalletShape, { x, y, z, dx, dy }: Berth, leaves: number, isBase: boolean): Held {
    const held: Held = { x, y, z, dx, dy, shape, leaves, isBase, base: undefined, carriesKg: 0, lanes: this.ways };
    held.base = this.baseAt(held);
    for (let lower = held.base; lower; lower = lower.base) lower.carriesKg += shape.weightKg;
    for (const other of this.aboard) other.lanes &= ~lanesBlocked(other, held);
    this.aboard.push(held);
    return held;
  }

  /**
   * For each stop, an order in which its deliveries can leave, which is the given order wherever that works. Returns
   * undefined if some delivery cannot get out.
   */
  orderOfLeaving(byStop: readonly Held[][]): Held[][] | undefined {
    let staying = this.aboard;
    const orders: Held[][] = [];
    for (const leaving of byStop) {
      const [waiting, order]: Held[][] = [[...leaving], []];
      while (waiting.length > 0) {
        const present = staying;
        const isClear = (held: Held): boolean =>
          !present.some((other) => other.z > held.z && overlap(held, other)) &&
          (this.ways === 0 || this.freeLanes(held, present) !== 0);
        const next = waiting.findIndex(isClear);
        if (next < 0) return undefined;
        const [held] = waiting.splice(next, 1);
        held.lanes = this.freeLanes(held, present);
        staying = present.filter((other) => other !== held);
        order.push(held);
      }
      orders.push(order);
    }
    return orders;
  }

  unload(stop: number): void {
    for (const held of this.aboard)
      for (let lower = held.leaves === stop ? held.base : undefined; lower; lower = lower.base)
        lower.carriesKg -= held.shape.weightKg;
    this.aboard = this.aboard.filter(({ leaves }) => leaves !== stop);
  }

  /**
   * The total weight aboard, the loads on the front and rear supports, and how much heavier the right side is, in kg.
   */
  weigh(looseKg: number): Weights {
    const weights: Weights = [0, 0, 0, 0];
    this.addWeight(weights, looseKg, { x: 0, y: 0, dx: this.body.lengthMm, dy: this.body.widthMm });
    for (const held of this.aboard) this.addWeight(weights, held.shape.weightKg, held);
    return weights;
  }

  addWeight(weights: Weights, kg: number, { x, y, dx, dy }: Spot): Weights {
    const { axles } = this.type;
    const rearShare = axles ? (x + dx / 2 - axles.frontXMm) / (axles.rearXMm - axles.frontXMm) : 0;
    weights[0] += kg;
    weights[1] += kg * (1 - rearShare);
    weights[2] += kg * rearShare;
    if (this.body.widthMm > 0) weights[3] += (kg * (2 * y + dy - this.body.widthMm)) / this.body.widthMm;
    return weights;
  }

  private freeLanes(spot: Spot & Pick<Held, 'base'>, others: readonly Held[]): number {
    let lanes = this.ways;
    for (const other of others) if (other !== spot && !standsOver(spot, other)) lanes &= ~lanesBlocked(spot, other);
    return lanes;
  }
}

export type Weights = [totalKg: number, frontKg: number, rearKg: number, imbalanceKg: number];

export function limitsOf({ payloadKg, axles, maxImbalanceKg = Infinity }: VehicleType): Weights {
  return [payloadKg, axles?.frontMaxKg ?? Infinity, axles?.rearMaxKg ?? Infinity, maxImbalanceKg];
}

/**
 * The figures to compare with the limits. A negative axle load is allowed, but imbalance counts in either direction.
 */
export const sizesOf = ([totalKg, frontKg, rearKg, imbalanceKg]: Weights): Weights => [
  totalKg,
  frontKg,
  rearKg,
  Math.abs(imbalanceKg),
];

export function excessKg(weights: Weights, limits: Weights): number {
  return sizesOf(weights).reduce((total, kg, at) => total + Math.max(0, kg - limits[at] - SLACK_KG), 0);
}
