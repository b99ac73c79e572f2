/** Ways to measure a day's freight, and the most of it that one trip of each vehicle type can hold. */
import { sum } from '../../../domain/collections.ts';
import type { Direction } from '../../../domain/scenario.ts';
import type { Day } from '../../solution/day.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Stop } from '../../problem/stop.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import { type Demand, least } from './demand.ts';

/** For each vehicle type, the largest share of the measure's total that one trip can hold. */
export type Measure = number[];

/** A piece, or all of a supplier's freight in one direction, at its smallest over its options. */
interface Item {
  kg: number;
  /** The item's share of the floor in each vehicle type, or Infinity for a type that cannot carry it. */
  floor: number[];
  indivisible: boolean;
}

/**
 * Limits that keep the work in proportion to suppliers times vehicle types. Leaving out a measure keeps the bound
 * valid.
 */
const MOST = { floors: 3, piecesTimesTypes: 10_000 };

/**
 * All deliveries of a trip are aboard when it leaves, and all pickups when it returns, so each direction is a bin
 * packing problem: by weight, by count, and by the floor of a few types. `servedBy` says which types may serve, by demand.
 */
export function freightMeasures(day: Day, demands: readonly Demand[], servedBy: readonly boolean[][]): Measure[] {
  const { vehicles } = day.territory;
  const byPiece = vehicles.length * sum(demands, ({ options }) => options[0].pieces.length) <= MOST.piecesTimesTypes;
  return (['delivery', 'pickup'] as const).flatMap((direction) => {
    const items = demands.flatMap((demand, i) =>
      byPiece && demand.options.length === 1
        ? piecesOf(day, demand.options[0], direction, servedBy[i])
        : [wholeOf(demand, direction, servedBy[i])],
    );
    const sizes = vehicles.map(({ index, payloadKg }) => [
      items.map(({ kg, floor }) => (floor[index] === Infinity ? Infinity : kg / (payloadKg + SLACK))),
      items.map(({ floor }) => floor[index] / (1 + SLACK)),
    ]);
    const measure = (values: number[], round = (held: number): number => held): Measure[] => {
      const total = sum(values, (value) => value);
      if (total === 0) return [];
      return [sizes.map((bySize) => round(least(bySize, (size) => mostValue(values, size))) / total)];
    };
    const counted = items.map(({ indivisible }) => Number(indivisible));
    return [
      ...measure(items.map(({ kg }) => kg)),
      ...measure(counted, (held) => Math.floor(held + SLACK)),
      ...sampleBySize(vehicles).flatMap(({ index }) =>
        measure(items.map(({ floor }) => (floor[index] < Infinity ? floor[index] : 0))),
      ),
    ];
  });
}

/** The largest type, and others at even steps down the payloads. */
function sampleBySize(vehicles: readonly Vehicle[]): Vehicle[] {
  const step = Math.ceil(vehicles.length / MOST.floors);
  return vehicles.toSorted((a, b) => b.payloadKg - a.payloadKg).filter((_, rank) => rank % step === 0);
}

function wholeOf({ options }: Demand, direction: Direction, servedBy: readonly boolean[]): Item {
  const [kg, floor] =
    direction === 'delivery' ? (['deliveryKg', 'floorOff'] as const) : (['pickupKg', 'floorOn'] as const);
  return {
    kg: least(options, (stop) => stop[kg]),
    floor: servedBy.map((may, index) => (may ? least(options, (stop) => stop[floor][index]) : Infinity)),
    indivisible: false,
  };
}

function piecesOf(day: Day, { pieces }: Stop, direction: Direction, servedBy: readonly boolean[]): Item[] {
  return pieces
    .filter((piece) => piece.direction === direction)
    .map(({ weightKg, pallet }) => {
      const floor = day.loading.fleet.map(({ stower }, index) => {
        if (!servedBy[index] || (pallet && !stower.takes(pallet))) return Infinity;
        return pallet ? stower.floorShare(pallet) : 0;
      });
      return { kg: weightKg, floor, indivisible: true };
    });
}

/** Dantzig's bound for a knapsack of size 1. */
function mostValue(values: readonly number[], sizes: readonly number[]): number {
  const useful: number[] = [];
  for (let i = 0; i < values.length; i++) if (values[i] > 0 && sizes[i] < Infinity) useful.push(i);
  let [held, room] = [0, 1];
  for (const i of useful.sort((a, b) => sizes[a] / values[a] - sizes[b] / values[b])) {
    if (sizes[i] > room) return held + (values[i] * room) / sizes[i];
    held += values[i];
    room -= sizes[i];
  }
  return held;
}
