import { sortedBy } from '../../domain/collections.ts';
import type { Budget } from '../budget.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Dock } from '../problem/dock.ts';
import { haveSameTimes, timesOf } from '../problem/order-times.ts';
import { alike, type Piece, priorityOf } from '../problem/piece.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Random } from '../random.ts';
import type { Solution } from '../solution/solution.ts';
import type { Inserter } from './inserter.ts';

const areAlike = (dock: Dock, a: Piece, b: Piece): boolean => alike(a, b) && haveSameTimes(dock, a, b);

/** Divides a supplier's freight between stops, where it fits nowhere whole. Every route that it changes keeps every rule. */
export class Splitter {
  private readonly solution: Solution;
  private readonly inserter: Inserter;
  private readonly random: Random;
  /** Counts the splits. Each takes the supplier's next option, so that even a short search meets them all. */
  private turn: number;

  constructor(solution: Solution, inserter: Inserter, random: Random) {
    this.solution = solution;
    this.inserter = inserter;
    this.random = random;
    this.turn = random.below(1 << 16);
  }

  /**
   * Makes one stop for some of a supplier's pieces, in their usual order. If they are all its pieces, it gives the
   * whole stop.
   */
  stopFor({ site, option }: Stop, pieces: readonly Piece[]): Stop {
    const { day } = this.solution;
    const whole = day.options[site][option];
    if (pieces.length === whole.pieces.length) return whole;
    const inOrder = sortedBy(pieces, (piece) => day.placeOf(whole, piece));
    return day.stop(whole.dock, inOrder, option);
  }

  /** Adds what it can of a part to its supplier's planned stops. Returns the rest. */
  join(part: Stop, budget: Budget): Stop | undefined {
    let rest = this.inLoadingOrder(part);
    for (const { parts, stops, slot } of this.solution.routes)
      for (let index = 0; index < stops.length && parts > 0 && rest.length > 0; index++)
        if (stops[index].site === part.site && !budget.spent()) rest = this.grow(slot, index, rest);
    return this.restOf(part, rest);
  }

  /** Whether the rules let this freight have a stop of its own. */
  mayVisit({ site }: Stop): boolean {
    const { day, routes } = this.solution;
    if (day.territory.scenario.rules.splitVisits !== 'never') return true;
    return !routes.some((route) => route.parts > 0 && route.stops.some((stop) => stop.site === site));
  }

  /** Plans as much of the stop as it can, in parts. Returns the rest. */
  split(given: Stop, budget: Budget): Stop | undefined {
    const { solution, inserter } = this;
    const { loading, territory } = solution.day;
    const stop = given.whole ? given.options[this.turn++ % given.options.length] : given;
    let rest = this.inLoadingOrder(stop);
    while (rest.length > 1 && !budget.spent() && this.mayVisit(stop)) {
      const before = rest.length;
      rest = this.carve(stop, rest);
      if (rest.length === 0 || rest.length === before || !this.mayVisit(stop)) break;
      if (!territory.vehicles.some((vehicle) => loading.firstLoads(vehicle, rest, 1).length === rest.length)) continue;
      const insertion = inserter.findValid(solution.day.unbound(this.stopFor(stop, rest)));
      if (!insertion) continue;
      solution.insert(insertion, true);
      return undefined;
    }
    return this.restOf(stop, rest);
  }

  private restOf(stop: Stop, pieces: readonly Piece[]): Stop | undefined {
    if (pieces.length === stop.pieces.length) return stop;
    return pieces.length > 0 ? this.stopFor(stop, pieces) : undefined;
  }

  /** Finds a place for one of the pieces, and lets that stop grow. Returns the pieces that stay behind. */
  private carve(stop: Stop, pieces: Piece[]): Piece[] {
    const refused: Piece[] = [];
    for (const [at, piece] of pieces.entries()) {
      if (refused.some((other) => areAlike(stop.dock, other, piece))) continue;
      const first = this.solution.day.unbound(this.stopFor(stop, [piece]));
      const slot = this.placeFirstPiece(first);
      if (slot !== undefined)
        return this.grow(
          slot,
          this.solution.routes[slot].stops.findIndex(({ pieces: placed }) => placed === first.pieces),
          [...pieces.slice(0, at), ...pieces.slice(at + 1)],
        );
      if (refused.push(piece) >= PARAMETERS.splitting.mostRefusals) break;
    }
    return pieces;
  }

  private placeFirstPiece(first: Stop): number | undefined {
    const { solution, inserter, random } = this;
    const { day } = solution;
    if (solution.routeCount < inserter.maxRoutes && random.next() < PARAMETERS.splitting.ownVehicleRate) {
      const isAble = (vehicle: Vehicle): boolean =>
        solution.idle[vehicle.index] >= 1 &&
        day.evaluator.aloneCost(vehicle, first) < Infinity &&
        solution.docksAllow(-1, { vehicle, stops: [first] });
      const able = day.territory.vehicles.filter(isAble);
      // The larger of two drawn: large vehicles usually carry a large order for less.
      const [a, b] = [random.pick(able), random.pick(able)];
      if (able.length > 0) return solution.open(a.payloadKg > b.payloadKg ? a : b, [first], true);
    }
    const insertion = inserter.findValid(first);
    return insertion && solution.insert(insertion, true);
  }

  /** Offers pieces to a planned stop, in runs that are halved when refused. Returns those that it did not take. */
  private grow(slot: number, index: number, pieces: Piece[]): Piece[] {
    const { solution } = this;
    const { evaluator, loading } = solution.day;
    const { vehicle, stops: planned } = solution.routes[slot];
    const { mostRefusals, loadsOffered } = PARAMETERS.splitting;
    const stops = [...planned];
    const refused: Piece[] = [];
    const isRefused = (piece: Piece): boolean => refused.some((other) => areAlike(planned[index].dock, other, piece));
    const offer = (run: readonly Piece[]): void => {
      if (refused.length >= mostRefusals) return;
      const fresh = run.filter((piece) => !isRefused(piece));
      if (fresh.length === 0) return;
      const before = stops[index];
      stops[index] = this.stopFor(before, [...before.pieces, ...fresh]);
      if (evaluator.costOf(vehicle, stops) < Infinity && solution.docksAllow(slot, { vehicle, stops })) return;
      stops[index] = before;
      if (fresh.length === 1) refused.push(fresh[0]);
      else for (const half of [fresh.slice(0, fresh.length >> 1), fresh.slice(fresh.length >> 1)]) offer(half);
    };
    const first = loading.firstLoads(vehicle, pieces, loadsOffered);
    offer(first);
    // The small pieces that would fill the last gap may stand far down the list.
    const offered = new Set(first);
    const others = pieces.filter((piece) => !offered.has(piece) && !isRefused(piece));
    offer(loading.firstLoads(vehicle, others, 1));
    if (stops[index] === planned[index]) return pieces;
    solution.take(slot).stops[index] = stops[index];
    solution.put(slot, true);
    const taken = new Set(stops[index].pieces);
    return pieces.filter((piece) => !taken.has(piece));
  }

  /**
   * Sorts pieces by priority, and then by their times. Among equals the heaviest usually go first, since the weight
   * left behind is what counts, but sometimes the order is random.
   */
  private inLoadingOrder({ dock, pieces }: Stop): Piece[] {
    const shuffled = this.random.shuffle([...pieces]);
    const byWeight = this.random.next() < PARAMETERS.splitting.heaviestFirstRate ? 1 : 0;
    const byTimes = (a: Piece, b: Piece): number => {
      const [first, second] = [timesOf(dock, [a]), timesOf(dock, [b])];
      return first.close - second.close || first.open - second.open;
    };
    return shuffled.sort(
      (a, b) => priorityOf(b) - priorityOf(a) || byTimes(a, b) || byWeight * (b.weightKg - a.weightKg),
    );
  }
}
