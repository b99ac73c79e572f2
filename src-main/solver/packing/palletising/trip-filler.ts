/** Builds pallets trip by trip, each to the payload, floor and height that its trip has left. */
import { sortedBy, sum } from '../../../domain/collections.ts';
import type { PalletType } from '../../../domain/scenario.ts';
import type { Budget } from '../../budget.ts';
import { shapeOf } from '../stowage/load.ts';
import { finished } from './finish.ts';
import { floorMmOf } from './floor.ts';
import type { Body, Build, BuiltPallet, PalletisingJob } from './job.ts';
import { levelled, topOf } from './level-tops.ts';
import { Packer, type Recipe } from './packer.ts';
import { palletOf } from './pallet-of.ts';
import { countsOf, holdsAll, type Pattern, takeFrom, worthOf } from './pattern.ts';
import { chargeFor } from './price.ts';
import { type Deck, deckOf, problemOf, quantitiesOf, standsIn } from './problem.ts';
import { packInTurn } from './sequence.ts';
import { QUICK_STYLES } from './style.ts';
import { type Cargo, TRACE_KG, type Trip } from './trip.ts';

/** The choices in filling trips. No one set of them suits every load. */
export interface Filling {
  /** What the choice of a pallet type saves. */
  saves: 'cost' | 'tare' | 'floor';
  /** Which boxes go first. */
  prefers: 'volume' | 'weight';
  /** If given, pallets are built stack by stack, and the lowest may take this share of the body's height. */
  baseShare?: number;
  /** If given, this many trips get the same mix of boxes, each in proportion to the payload that it has left. */
  evenOver?: number;
  /** The width of the packer's beam search. */
  width: number;
}

export interface Filled {
  /** The weight of the boxes that no trip took, without pallets. */
  leftKg: number;
  /**
   * Makes the build of all the boxes, ending with those that no trip took. It is a function because finishing is slow.
   */
  build(): Build;
  /** The build's pallets. */
  cargo: Cargo[];
  cost: number;
}

/** What the floor or a stack has left for pallets, up to the roof. */
interface Room {
  heightMm: number;
  weightKg: number;
  /** A height limit below the roof for the next pallet, so that another can stand on it. */
  baseMm?: number;
}

interface Built {
  pattern: Pattern;
  pallet: BuiltPallet;
  cargo: Cargo;
}

/**
 * In the packer's units: the limit on work for one filling, and what a call of the stower costs for each pallet aboard.
 */
const WORK = { filling: 1_500_000, perPalletStowed: 100 };
/** When the floor is full, this many of the lowest stacks aboard are tried as bases. */
const MAX_BASES = 3;
/** The steps of bisection on a pallet's weight, to find the most that the axles and the side balance allow. */
const AXLE_STEPS = 6;

export function cargoOf(pallet: BuiltPallet, type: PalletType): Cargo {
  return { weightKg: pallet.weightKg, tareKg: type.tareKg, pallet: shapeOf(type, pallet) };
}

/** Adds the job's boxes to the trips, in order. Returns undefined if the budget or the allowed work runs out. */
export function fillTrips(
  job: PalletisingJob,
  trips: readonly Trip[],
  filling: Filling,
  budget: Budget,
): Filled | undefined {
  const problem = problemOf(job);
  if (problem.items.length === 0) return { leftKg: 0, cargo: [], cost: 0, build: () => ({ pallets: [], cost: 0 }) };
  const packer = new Packer(problem);
  packer.allow(budget, WORK.filling);
  return new TripFiller(packer, filling).fill(trips);
}

class TripFiller {
  private readonly packer: Packer;
  private readonly filling: Filling;
  private readonly recipe: Recipe;

  constructor(packer: Packer, filling: Filling) {
    const { items, kgPerMm3 } = packer.problem;
    const byWeight = filling.prefers === 'weight' && kgPerMm3 > 0;
    // A little value is added for volume, so that weightless boxes are packed too.
    const values = Float64Array.from(items, ({ weightKg, volume }) =>
      byWeight ? weightKg / kgPerMm3 + 1e-3 * volume : volume,
    );
    this.packer = packer;
    this.filling = filling;
    this.recipe = { values, style: QUICK_STYLES[0], width: filling.width };
  }

  fill(trips: readonly Trip[]): Filled | undefined {
    const { packer, recipe } = this;
    const { problem } = packer;
    const left = quantitiesOf(problem);
    const all: Built[] = [];
    let model: { trip: Trip; load: Built[] } | undefined;
    for (const [index, trip] of trips.entries()) {
      if (left.every((count) => count === 0)) break;
      const offered = this.shareFor(trips, index, left);
      const empty = trip.aboard.length === 0;
      // A load is repeated while the boxes last, so that the work does not grow with the number of trips.
      const repeated = empty && model?.trip.hold === trip.hold && areIn(offered, model.load) ? model.load : undefined;
      for (const { cargo } of repeated ?? []) trip.add(cargo);
      const load = repeated ?? this.load(trip, offered);
      if (packer.spent()) return undefined;
      if (empty) model = { trip, load };
      for (const { pattern } of load) takeFrom(left, pattern);
      all.push(...load);
    }
    const rest = packInTurn(packer, left, problem.decks, { ...recipe, width: 0 });
    if (!rest) return undefined;
    const spare = new Map([...new Set(rest)].map((pattern) => [pattern, this.built(pattern)]));
    const whole = all.concat(rest.flatMap((pattern) => spare.get(pattern) ?? []));
    const cost = sum(whole, ({ pattern }) => pattern.deck.type.cost);
    const pallets = whole.map(({ pallet }) => pallet);
    return {
      leftKg: sum(problem.items.entries(), ([item, { weightKg }]) => left[item] * (weightKg + TRACE_KG)),
      cargo: whole.map(({ cargo }) => cargo),
      cost,
      build: () => ({ pallets: finished(pallets, problem), cost }),
    };
  }

  private shareFor(trips: readonly Trip[], index: number, left: Int32Array): Int32Array {
    const roomKg = sum(trips.slice(index, this.filling.evenOver ?? 0), (trip) => trip.roomKg);
    const share = roomKg > 0 ? Math.min(1, trips[index].roomKg / roomKg) : 1;
    return left.map((count) => Math.ceil(count * share - 1e-9));
  }

  /** Builds pallets for one trip until it is full, and subtracts their boxes from `boxes`. */
  private load(trip: Trip, boxes: Int32Array): Built[] {
    const load: Built[] = [];
    const floor = { heightMm: trip.hold.body.heightMm, weightKg: Infinity };
    // These rooms are only a guide to the heights worth building. The stower decides what stands where.
    const tops = trip.aboard.flatMap((cargo) => above(floor, cargo) ?? []);
    let latest: Room | undefined;
    while (boxes.some((count) => count > 0) && !this.packer.spent()) {
      let next: Built | undefined;
      const room = this.roomsAmong(floor, tops, latest).find((room) => (next = this.palletFor(trip, room, boxes)));
      if (!room || !next) break;
      if (tops.includes(room)) tops.splice(tops.indexOf(room), 1);
      latest = above(room, next.cargo);
      if (latest) tops.push(latest);
      trip.add(next.cargo);
      takeFrom(boxes, next.pattern);
      load.push(next);
    }
    return load;
  }

  /**
   * The places to try for the next pallet: on the stack that is being built, on the floor, and on low stacks aboard.
   */
  private roomsAmong(floor: Room, tops: readonly Room[], latest?: Room): Room[] {
    const { baseShare } = this.filling;
    const unlike = [...new Map(tops.map((room) => [room.heightMm, room])).values()];
    return [
      ...(baseShare && latest ? [latest] : []),
      ...(baseShare ? [{ ...floor, baseMm: Math.floor(baseShare * floor.heightMm) }] : []),
      floor,
      ...sortedBy(unlike, ({ heightMm }) => -heightMm).slice(0, MAX_BASES),
    ];
  }

  /** Builds a pallet of each type, and returns the one with most value for its outlay that the trip takes. */
  private palletFor(trip: Trip, room: Room, boxes: Int32Array): Built | undefined {
    const { body, mindsBalance } = trip.hold;
    const patterns = this.packer.problem.job.palletTypes
      .filter((type) => standsIn(type, body))
      .flatMap(
        (type) =>
          this.patternOn(
            deckOf(type, room.baseMm ?? room.heightMm, Math.min(room.weightKg, trip.roomKg)),
            room,
            boxes,
          ) ?? [],
      );
    const bestFirst = sortedBy(
      patterns,
      ({ deck, counts }) => this.outlayFor(deck, body) / worthOf(counts, this.recipe.values),
    );
    for (const pattern of bestFirst) {
      const built = this.built(pattern);
      if (this.takes(trip, built.cargo)) return built;
    }
    return mindsBalance && bestFirst.length > 0 ? this.lightened(trip, room, bestFirst[0]) : undefined;
  }

  /** Builds a pallet with as many of the pattern's boxes as the axles and the side balance allow. */
  private lightened(trip: Trip, room: Room, full: Pattern): Built | undefined {
    const { deck, counts } = full;
    const bare = shapeOf(deck.type, { heightMm: deck.type.deckMm + topOf(full), weightKg: 0, bearsKg: -1 });
    // If even a weightless pallet finds no place, the floor is full.
    if (!this.takes(trip, { weightKg: 0, pallet: bare })) return undefined;
    let best: Built | undefined;
    let borne = 0;
    let tooMuch = sum(this.packer.problem.items.entries(), ([item, { weightKg }]) => counts[item] * weightKg);
    for (let step = 0; step < AXLE_STEPS; step++) {
      const loadKg = (borne + tooMuch) / 2;
      const pattern = this.patternOn({ ...deck, loadKg }, room, counts);
      const built = pattern && this.built(pattern);
      if (built && !this.takes(trip, built.cargo)) tooMuch = loadKg;
      else [best, borne] = [built, loadKg];
    }
    return best;
  }

  private patternOn(deck: Deck, room: Room, boxes: Int32Array): Pattern | undefined {
    if (deck.height <= 0 || deck.loadKg < 0) return undefined;
    const pattern = this.packer.fill(deck, boxes, this.recipe);
    if (pattern.blocks.length === 0) return undefined;
    const isBase = this.filling.baseShare && deck.height + 2 * deck.type.deckMm < room.heightMm;
    return isBase && !holdsAll(pattern, boxes) ? levelled(pattern, this.packer.problem.job.minSupport) : pattern;
  }

  /** What a pallet on this deck uses of the thing that the filling saves. Cost settles a tie in tare or floor. */
  private outlayFor(deck: Deck, body: Body): number {
    const saved = { cost: 0, tare: deck.type.tareKg, floor: floorMmOf(deck.type, body) }[this.filling.saves];
    return saved + 1e-3 * chargeFor(deck, this.packer.problem);
  }

  private takes(trip: Trip, cargo: Cargo): boolean {
    this.packer.count(WORK.perPalletStowed * trip.aboard.length);
    return trip.takes([cargo]);
  }

  private built(pattern: Pattern): Built {
    const pallet = palletOf(pattern, this.packer.problem);
    this.packer.count(pallet.boxes.length);
    return { pattern, pallet, cargo: cargoOf(pallet, pattern.deck.type) };
  }
}

/** The room that is left on top of a placed pallet, or undefined if nothing may stand on it. */
function above({ heightMm, weightKg }: Room, { pallet }: Cargo): Room | undefined {
  if (!pallet || pallet.bearsKg < 0) return undefined;
  return { heightMm: heightMm - pallet.heightMm, weightKg: Math.min(weightKg - pallet.weightKg, pallet.bearsKg) };
}

function areIn(boxes: Int32Array, load: readonly Built[]): boolean {
  const patterns = load.map(({ pattern }) => pattern);
  return countsOf(patterns, boxes.length).every((count, item) => count <= boxes[item]);
}
