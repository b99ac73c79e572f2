import { alike, type Piece, priorityOf } from '../problem/piece.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import type { Inserter } from './inserter.ts';
import type { Solution } from './solution.ts';

/** A stop stops growing once this many unlike pieces have been refused. */
const MAX_REFUSALS = 4;
/** How often a part starts on a vehicle of its own, where it can be large, rather than at the cheapest place. */
const OWN_VEHICLE_RATE = 0.6;

/** Divides a supplier's freight between stops, where it fits nowhere whole. */
export class Splitter {
  private readonly solution: Solution;
  private readonly inserter: Inserter;
  private readonly random: Random;

  constructor(solution: Solution, inserter: Inserter, random: Random) {
    this.solution = solution;
    this.inserter = inserter;
    this.random = random;
  }

  /** One stop for some of a supplier's pieces, in their usual order; the whole stop if they are all. */
  stopFor({ site, option }: Stop, pieces: readonly Piece[]): Stop {
    const { day } = this.solution;
    const whole = day.options[site][option];
    if (pieces.length === whole.pieces.length) return whole;
    const wanted = new Set(pieces);
    return day.stop(
      whole.dock,
      whole.pieces.filter((piece) => wanted.has(piece)),
      option,
    );
  }

  /** Adds what it can of a part to its supplier's planned stops. Returns the rest. */
  join(part: Stop): Stop | undefined {
    let rest = this.inLoadingOrder(part);
    this.solution.routes.forEach((route, slot) => {
      const index = route.parts > 0 && rest.length > 0 ? route.stops.findIndex(({ site }) => site === part.site) : -1;
      if (index >= 0) rest = this.grow(slot, index, rest);
    });
    if (rest.length === part.pieces.length) return part;
    return rest.length > 0 ? this.stopFor(part, rest) : undefined;
  }

  /** Whether the rules let this freight have a stop of its own. */
  mayVisit({ site }: Stop): boolean {
    const { day, routes } = this.solution;
    if (day.territory.scenario.rules.splitVisits !== 'never') return true;
    return !routes.some((route) => route.parts > 0 && route.stops.some((stop) => stop.site === site));
  }

  /** Plans as much of the stop as it can, in parts. Returns the rest. */
  split(stop: Stop): Stop | undefined {
    const { solution, inserter, random } = this;
    let rest = stop.whole ? random.pick(solution.day.options[stop.site]) : stop;
    while (rest.pieces.length > 1 && this.mayVisit(rest)) {
      const pieces = this.carve(rest);
      if (pieces.length === 0) return undefined;
      if (pieces.length === rest.pieces.length) break;
      rest = this.stopFor(rest, pieces);
      const insertion = this.mayVisit(rest) ? inserter.find([rest]) : undefined;
      if (!insertion) continue;
      insertion.applyTo(solution);
      return undefined;
    }
    return rest;
  }

  /** Finds a place for one piece, and lets that stop grow. Returns the pieces that stay behind. */
  private carve(stop: Stop): Piece[] {
    const pieces = this.inLoadingOrder(stop);
    const refused: Piece[] = [];
    for (const piece of pieces) {
      if (refused.some((other) => alike(other, piece))) continue;
      const first = this.stopFor(stop, [piece]);
      const slot = this.placeFirstPiece(first);
      if (slot !== undefined) {
        const index = this.solution.routes[slot].stops.indexOf(first);
        return this.grow(
          slot,
          index,
          pieces.filter((other) => other !== piece),
        );
      }
      if (refused.push(piece) >= MAX_REFUSALS) break;
    }
    return pieces;
  }

  private placeFirstPiece(first: Stop): number | undefined {
    const { solution, inserter, random } = this;
    const { day } = solution;
    if (solution.routeCount < inserter.maxRoutes && random.next() < OWN_VEHICLE_RATE) {
      const able = day.territory.vehicles.filter(
        (v) => solution.idle[v.index] > 0 && day.aloneCost(v, first) < Infinity,
      );
      // The larger of two drawn: large vehicles usually carry a large order for less.
      const [a, b] = [random.pick(able), random.pick(able)];
      if (able.length > 0) return solution.open(a.payloadKg > b.payloadKg ? a : b, [first]);
    }
    return inserter.find([first])?.applyTo(solution);
  }

  /** Offers pieces to a planned stop, in runs that are halved when refused. Returns those that it did not take. */
  private grow(slot: number, index: number, pieces: readonly Piece[]): Piece[] {
    const { solution } = this;
    const { vehicle, stops: planned } = solution.routes[slot];
    const stops = [...planned];
    const refused: Piece[] = [];
    const offer = (run: readonly Piece[]): void => {
      if (refused.length >= MAX_REFUSALS) return;
      const fresh = run.filter((piece) => !refused.some((other) => alike(other, piece)));
      if (fresh.length === 0) return;
      const before = stops[index];
      stops[index] = this.stopFor(before, [...before.pieces, ...fresh]);
      if (solution.day.costOf(vehicle, stops) < Infinity) return;
      stops[index] = before;
      if (fresh.length === 1) refused.push(fresh[0]);
      else for (const half of [fresh.slice(0, fresh.length >> 1), fresh.slice(fresh.length >> 1)]) offer(half);
    };
    offer(pieces);
    if (stops[index] === planned[index]) return [...pieces];
    solution.take(slot).stops[index] = stops[index];
    solution.put(slot, true);
    const taken = new Set(stops[index].pieces);
    return pieces.filter((piece) => !taken.has(piece));
  }

  /** Urgent first. Among equals mostly the heaviest, since weight left behind is what counts; sometimes by lot. */
  private inLoadingOrder({ pieces }: Stop): Piece[] {
    const shuffled = this.random.shuffle([...pieces]);
    const byWeight = this.random.next() < 0.6 ? 1 : 0;
    return shuffled.sort((a, b) => priorityOf(b) - priorityOf(a) || byWeight * (b.weightKg - a.weightKg));
  }
}
