/** A trip's freight in the form that the stower works on. Its objects are reused from trip to trip. */
import type { VehicleType } from '../../../domain/scenario.ts';
import { SLACK_KG } from './axles.ts';
import { type SlotSet, covers, type FloorGrid, floorGrid, type Footprint, type Turn, turnsOf } from './floor-grid.ts';
import { type PalletShape, stacksOn, type StopLoad } from './load.ts';

/** The room that pallets may take. Its roof is the vehicle's, lowered by the headroom. */
export interface Body {
  lengthMm: number;
  widthMm: number;
  heightMm: number;
  /** The most pallets in one stack. */
  maxLevels?: number;
}

/** A type without a cargo body has room for nothing. */
export function roomIn({ cargo, headroomMm = 0, maxLevels }: VehicleType): Body {
  const { lengthMm = 0, widthMm = 0, heightMm = 0 } = cargo ?? {};
  return { lengthMm, widthMm, heightMm: Math.max(0, heightMm - headroomMm), ...(maxLevels && { maxLevels }) };
}

export interface Pallet extends Footprint, Pick<PalletShape, 'type' | 'stacksOn' | 'hasOpenCorner'> {
  /** The pallet's index in its stop's `unload` or `load`. */
  index: number;
  /** The footprint's number. Pallets with the same length and width share one. */
  footprint: number;
  heightMm: number;
  weightKg: number;
  bearsKg: number;
}

/**
 * The deliveries or the pickups of a trip. Deliveries are pickups with time running backwards, so both are listed by
 * rank: the order in which they enter the body. A pickup's rank is its stop; a delivery's counts from the last stop.
 */
export class Flow {
  readonly pallets: Pallet[] = [];
  readonly ranks: number[] = [];
  count = 0;
  lowestMm = 0;
  lightestKg = 0;

  add(pallets: Pallet[], rank: number): void {
    for (const pallet of pallets) {
      if (this.count === 0 || pallet.heightMm < this.lowestMm) this.lowestMm = pallet.heightMm;
      if (this.count === 0 || pallet.weightKg < this.lightestKg) this.lightestKg = pallet.weightKg;
      this.pallets[this.count] = pallet;
      this.ranks[this.count++] = rank;
    }
  }
}

interface StopPallets {
  unload: Pallet[];
  load: Pallet[];
  footprints: number[];
  /** Whether each of these pallets would fit the body if it were alone. */
  taken: boolean;
}

export interface Floor {
  grid: FloorGrid;
  /** The slots of each footprint, by its number. */
  slotSets: SlotSet[];
}

/** A set of footprints. `floors` caches its grids, and `wider` caches the sets that have one more footprint. */
interface FootprintSet {
  footprints: number[];
  floors: Record<Turn, Floor | undefined>;
  wider: (FootprintSet | undefined)[];
}

function footprintSet(footprints: number[]): FootprintSet {
  return { footprints, floors: { either: undefined, across: undefined, along: undefined }, wider: [] };
}

export function footprintOf({ lengthMm, widthMm }: PalletShape): Footprint {
  return { long: Math.max(lengthMm, widthMm), short: Math.min(lengthMm, widthMm) };
}

export function bodyTakes(body: Body, pallet: PalletShape): boolean {
  return pallet.heightMm <= body.heightMm && turnsOf(footprintOf(pallet), body.lengthMm, body.widthMm).length > 0;
}

export function palletOf(shape: PalletShape, body: Body, index: number, footprint: number): Pallet {
  const { long, short } = footprintOf(shape);
  const { type, stacksOn, heightMm, weightKg, hasOpenCorner = false } = shape;
  const bearsKg = shape.bearsKg < 0 || body.maxLevels === 1 ? -1 : shape.bearsKg + SLACK_KG;
  return { index, footprint, type, stacksOn, long, short, heightMm, weightKg, bearsKg, hasOpenCorner };
}

export function canCarry(lower: Pallet, upper: Pallet, roofMm: number): boolean {
  if (upper.weightKg > lower.bearsKg || lower.heightMm + upper.heightMm > roofMm) return false;
  return covers(lower, upper) && stacksOn(upper, lower.type);
}

/** False if no pallet has room for two others side by side, so that every stack is a single column. */
export function mayStandAbreast(pallets: readonly Pallet[]): boolean {
  const smallest = pallets.reduce((least, { long, short }) => Math.min(least, long * short), Infinity);
  return pallets.some(({ long, short, bearsKg }) => bearsKg >= 0 && long * short >= 2 * smallest);
}

export class Manifest {
  readonly deliveries = new Flow();
  readonly pickups = new Flow();
  stops = 0;
  /** The weight of loose freight on each leg. Leg `i` leads to stop `i`, and the last leg leads to the depot. */
  readonly looseKg: number[] = [];
  /** The grid for the footprints of this trip, or undefined if the trip has no pallets. */
  grid: FloorGrid | undefined;
  /** The slots of each footprint, by its number. */
  slotSets: SlotSet[] = [];

  readonly body: Body;
  private readonly known = new WeakMap<StopLoad, StopPallets>();
  private readonly current: StopPallets[] = [];
  private readonly footprints: Footprint[] = [];
  private readonly noFootprints = footprintSet([]);
  private readonly sets = new Map<string, FootprintSet>();
  private set = this.noFootprints;

  constructor(body: Body) {
    this.body = body;
  }

  /** Takes in a trip, in place of the last one. Returns false if some pallet does not fit the body even alone. */
  read(stops: readonly StopLoad[]): boolean {
    const { deliveries, pickups, looseKg, current } = this;
    const count = (this.stops = stops.length);
    let set = this.noFootprints;
    deliveries.count = pickups.count = looseKg[0] = 0;
    for (let i = 0; i < count; i++) {
      const stop = (current[i] = this.known.get(stops[i]) ?? this.learn(stops[i]));
      if (!stop.taken) return false;
      for (const footprint of stop.footprints) set = set.wider[footprint] ?? this.widen(set, footprint);
      looseKg[0] += stops[i].looseOffKg;
    }
    for (let i = 0; i < count; i++) {
      deliveries.add(current[count - 1 - i].unload, i);
      pickups.add(current[i].load, i);
      looseKg[i + 1] = looseKg[i] - stops[i].looseOffKg + stops[i].looseOnKg;
    }
    this.set = set;
    const floor = set.footprints.length > 0 ? this.floorFor('either') : undefined;
    this.grid = floor?.grid;
    if (floor) this.slotSets = floor.slotSets;
    return true;
  }

  /** The grid for pallets that are turned this way. The trip must have pallets. */
  floorFor(turn: Turn): Floor {
    return (this.set.floors[turn] ??= this.layOut(turn));
  }

  /** The floor's area in mm². If the grid is complete, this and `areaOf` allow for floor that no layout can use. */
  floorArea(): number {
    const { grid, body } = this;
    return grid?.complete ? grid.length * grid.width : body.lengthMm * body.widthMm;
  }

  areaOf(pallet: Pallet): number {
    return this.grid?.complete ? this.slotSets[pallet.footprint].area : pallet.long * pallet.short;
  }

  private learn(stop: StopLoad): StopPallets {
    const [unload, load] = [this.palletsOf(stop.unload), this.palletsOf(stop.load)];
    const footprints = [...new Set([...unload, ...load].map((pallet) => pallet.footprint))];
    const taken = [...stop.unload, ...stop.load].every((pallet) => bodyTakes(this.body, pallet));
    const pallets = { unload, load, footprints, taken };
    this.known.set(stop, pallets);
    return pallets;
  }

  /** Lists the pallets with the hardest to stack first: those that bear least, and among those the tallest. */
  private palletsOf(shapes: readonly PalletShape[]): Pallet[] {
    const pallets = shapes.map((shape, index) => {
      const { long, short } = footprintOf(shape);
      const known = this.footprints.findIndex((footprint) => footprint.long === long && footprint.short === short);
      return palletOf(shape, this.body, index, known >= 0 ? known : this.footprints.push({ long, short }) - 1);
    });
    const strength = ({ bearsKg, weightKg }: Pallet): number => (bearsKg < 0 ? 0 : bearsKg < weightKg ? 1 : 2);
    const area = ({ long, short }: Pallet): number => long * short;
    return pallets.sort(
      (a, b) => strength(a) - strength(b) || b.heightMm - a.heightMm || area(b) - area(a) || b.weightKg - a.weightKg,
    );
  }

  private widen(set: FootprintSet, footprint: number): FootprintSet {
    const footprints = [...new Set([...set.footprints, footprint])].sort((a, b) => a - b);
    const wider = this.sets.get(footprints.join()) ?? footprintSet(footprints);
    this.sets.set(footprints.join(), wider);
    return (set.wider[footprint] = wider);
  }

  private layOut(turn: Turn): Floor {
    const numbers = this.set.footprints;
    const footprints = numbers.map((number) => this.footprints[number]);
    const grid = floorGrid(footprints, this.body.lengthMm, this.body.widthMm, turn);
    const slotSets: SlotSet[] = [];
    grid.slotSets.forEach((slotSet, i) => (slotSets[numbers[i]] = slotSet));
    return { grid, slotSets };
  }
}
