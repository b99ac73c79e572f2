/** Ways to measure a day's freight, and the most of it that one trip of each vehicle type can hold. */
import { sum } from '../../../domain/collections.ts';
import type { Direction } from '../../../domain/scenario.ts';
import type { Day } from '../../solution/day.ts';
import type { Piece } from '../../problem/piece.ts';
import { SLACK } from '../../problem/precision.ts';
import { type Demand, least } from './demand.ts';

/** By vehicle type: the largest share of the measure's total that one trip can hold. */
export type Measure = number[];

/** A piece, or a supplier's freight at its smallest where its pallets can be made up in several ways. */
interface Item {
  kg: number;
  /** By vehicle type; Infinity for one that cannot carry it. */
  floor: number[];
  indivisible: boolean;
}

/**
 * All deliveries of a trip are aboard when it leaves, and all pickups when it returns, so each direction is a bin
 * packing problem: by weight, by count, and by each type's floor. `callers` says which types may call, by demand.
 */
export function freightMeasures(day: Day, demands: readonly Demand[], callers: readonly boolean[][]): Measure[] {
  const { vehicles } = day.territory;
  return (['delivery', 'pickup'] as const).flatMap((direction) => {
    const items = demands.flatMap((demand, i) => itemsOf(day, demand, direction, callers[i]));
    const sizes = vehicles.map(({ index, payloadKg }) => [
      items.map(({ kg, floor }) => (floor[index] === Infinity ? Infinity : kg / (payloadKg + SLACK))),
      items.map(({ floor }) => floor[index] / (1 + SLACK)),
    ]);
    const measure = (values: number[], round = (held: number): number => held): Measure[] => {
      const total = sum(values, (value) => value);
      const held = sizes.map((bySize) => round(least(bySize, (size) => mostValue(values, size))));
      return total > 0 ? [held.map((value) => value / total)] : [];
    };
    const counted = items.map(({ indivisible }) => Number(indivisible));
    return [
      ...measure(items.map(({ kg }) => kg)),
      ...measure(counted, (held) => Math.floor(held + SLACK)),
      ...vehicles.flatMap(({ index }) =>
        measure(items.map(({ floor }) => (floor[index] < Infinity ? floor[index] : 0))),
      ),
    ];
  });
}

function itemsOf(day: Day, { ways }: Demand, direction: Direction, callers: readonly boolean[]): Item[] {
  const sides = ways.map(({ pieces }) => pieces.filter((piece) => piece.direction === direction));
  const floorBy = (shareIn: (floorOf: (piece: Piece) => number) => number): number[] =>
    day.loading.fleet.map(({ stower }, index) =>
      callers[index]
        ? shareIn(({ pallet }) => (pallet && stower.takes(pallet) ? stower.floorShare(pallet) : 0))
        : Infinity,
    );
  if (sides.length > 1) {
    const kg = least(sides, (pieces) => sum(pieces, (piece) => piece.weightKg));
    return [{ kg, floor: floorBy((floorOf) => least(sides, (pieces) => sum(pieces, floorOf))), indivisible: false }];
  }
  return sides[0].map((piece) => {
    const refused = (index: number): boolean => !!piece.pallet && !day.loading.fleet[index].stower.takes(piece.pallet);
    const floor = floorBy((floorOf) => floorOf(piece)).map((share, index) => (refused(index) ? Infinity : share));
    return { kg: piece.weightKg, floor, indivisible: true };
  });
}

/** Dantzig's bound for a knapsack of size 1. */
function mostValue(values: readonly number[], sizes: readonly number[]): number {
  const useful = [...values.keys()].filter((i) => values[i] > 0 && sizes[i] < Infinity);
  let [held, room] = [0, 1];
  for (const i of useful.sort((a, b) => sizes[a] / values[a] - sizes[b] / values[b])) {
    if (sizes[i] > room) return held + (values[i] * room) / sizes[i];
    held += values[i];
    room -= sizes[i];
  }
  return held;
}
