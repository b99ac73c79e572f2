import type { Day } from '../solution/day.ts';
import type { Random } from '../random.ts';
import type { Chains } from './chains.ts';
import { neighboursOf } from './neighbours.ts';

const NEIGHBOURS = 12;
/** The longest strings that change routes, and that move within one. */
const MAX_EXCHANGED = 2;
const MAX_SHIFTED = 3;
/** So many times, the stops that a fine hangs on are looked at again. */
const PASSES = 2;
/** In kilometres. Smaller gains are rounding. */
export const GAIN = 1e-7;

/** Local search on kilometres and fines. Each move brings two neighbours together, and the first that gains is made. */
export class Descent {
  private readonly chains: Chains;
  private readonly random: Random;
  private readonly neighbours: ReturnType<typeof neighboursOf>;
  private readonly queue: number[] = [];
  private readonly awake: Uint8Array;

  constructor(day: Day, chains: Chains, random: Random) {
    this.chains = chains;
    this.random = random;
    this.neighbours = neighboursOf(day, NEIGHBOURS);
    this.awake = new Uint8Array(chains.size);
  }

  /** Puts a supplier that is out where it costs least. */
  insert(site: number): void {
    const { chains } = this;
    const { next, fine } = chains;
    let cheapest = Infinity;
    let after = chains.startOf(0);
    for (let route = 0; route < fine.length; route++) {
      for (let node = chains.startOf(route), end = chains.endOf(route); node !== end; node = next[node]) {
        let price = chains.leg(node, site) + chains.leg(site, next[node]) - chains.leg(node, next[node]);
        if (price >= cheapest) continue;
        price += chains.fineOf(node, site, 1, next[node], Infinity, next) - fine[route];
        if (price >= cheapest) continue;
        cheapest = price;
        after = node;
      }
    }
    chains.link(site, next[after]);
    chains.link(after, site);
    chains.refresh(chains.routeOf[after]);
  }

  /** Has the next run look at a node. */
  wake(node: number): void {
    if (node >= this.chains.size || this.awake[node]) return;
    this.awake[node] = 1;
    this.queue.push(node);
  }

  /** Until no move gains around a supplier that is awake. A move wakes those at its new legs. */
  run(): void {
    const { chains, queue, awake } = this;
    for (let pass = 0, moved = true; pass < PASSES && moved; pass++) {
      for (let site = 1; site < chains.size; site++) if (chains.isStrained(site)) this.wake(site);
      for (moved = false; queue.length > 0;) {
        const drawn = this.random.below(queue.length);
        const site = queue[drawn];
        queue[drawn] = queue[queue.length - 1];
        queue.pop();
        awake[site] = 0;
        if (this.lookAround(site)) moved = true;
      }
    }
  }

  private lookAround(site: number): boolean {
    const { previous, size } = this.chains;
    const { before, after } = this.neighbours[site];
    let moved = false;
    for (let n = 0; n < before.length; n++) {
      // Where a neighbour is a route's first stop, the supplier may become that instead.
      for (let side = 0; side < 2; side++) {
        const other = side === 0 ? before[n] : after[n];
        if (side === 0 ? this.follow(other, site) : this.follow(site, other)) moved = true;
        else if (previous[other] >= size && this.follow(previous[other], site)) moved = true;
      }
    }
    return moved;
  }

  /**
   * Tries the moves after which `site` follows `node`. As in Lin and Kernighan (1973), the new leg must be cheaper than one
   * of the two that it replaces, here with the fines that the move may cause or save.
   */
  private follow(node: number, site: number): boolean {
    const { chains } = this;
    const { routeOf, next, previous, position } = chains;
    const before = previous[site];
    if (before === node) return false;
    const within = routeOf[node] === routeOf[site];
    const later = within && position[node] > position[site];
    const price = chains.leg(node, site) + (later ? chains.fineAt(before, node) : chains.fineAt(node, site));
    const margin = price - chains.reliefAfter(node, before);
    const shorter = margin < chains.leg(node, next[node]);
    if (shorter || margin < chains.leg(before, site)) {
      if (within ? this.shift(node, site, later) : this.swapTails(node, site) || this.exchange(node, site)) return true;
    }
    if (later || !(shorter || margin < chains.leg(site, next[site])) || !chains.mayTurn(site)) return false;
    return within ? this.reverse(node, site) : this.joinHeads(node, site);
  }

  /** 2-opt* the other way round: one route is made of both heads and the other of both tails, each half backwards. */
  private joinHeads(node: number, site: number): boolean {
    const { chains } = this;
    const { routeOf, fine, previous, next, position, size } = chains;
    const a = routeOf[node];
    const b = routeOf[site];
    const after = next[node];
    const rest = next[site];
    if (after >= size) return false;
    let change = chains.leg(node, site) + chains.leg(after, rest) - chains.leg(node, after) - chains.leg(site, rest);
    if ((change -= fine[a] + fine[b]) > -GAIN) return false;
    const [start, end] = [chains.startOf(b), chains.endOf(a)];
    const [first, last] = [next[start], previous[end]];
    if ((change += chains.fineOf(node, site, position[site], end, -change, previous)) > -GAIN) return false;
    if ((change += chains.fineOf(start, last, position[last] - position[node], rest, -change, previous)) > -GAIN)
      return false;
    change += chains.leg(first, end) - chains.leg(start, first) + chains.leg(start, last) - chains.leg(last, end);
    if (change + this.longerTurned(first, site) + this.longerTurned(after, last) > -GAIN) return false;
    this.turn(node, first, site, end);
    this.turn(start, after, last, rest);
    return this.made(a, b);
  }

  /** 2-opt*. */
  private swapTails(node: number, site: number): boolean {
    const { chains } = this;
    const { routeOf, fine, previous, next } = chains;
    const a = routeOf[node];
    const b = routeOf[site];
    const before = previous[site];
    const after = next[node];
    let change =
      chains.leg(node, site) + chains.leg(before, after) - chains.leg(node, after) - chains.leg(before, site);
    if ((change -= fine[a] + fine[b]) > -GAIN) return false;
    if ((change += chains.fineOf(node, 0, 0, site, -change, next)) > -GAIN) return false;
    if (change + chains.fineOf(before, 0, 0, after, -change, next) > -GAIN) return false;
    this.join(node, site);
    this.join(before, after);
    const [lastOfA, lastOfB] = [previous[chains.endOf(b)], previous[chains.endOf(a)]];
    chains.link(lastOfA, chains.endOf(a));
    chains.link(lastOfB, chains.endOf(b));
    return this.made(a, b);
  }

  /** A string from `site` goes to the other route, and the string that followed `node`, if any, takes its place. */
  private exchange(node: number, site: number): boolean {
    const { chains } = this;
    const { routeOf, fine, previous, next, size } = chains;
    const a = routeOf[node];
    const b = routeOf[site];
    const before = previous[site];
    const after = next[node];
    const opening = chains.leg(node, site) - chains.leg(node, after) - chains.leg(before, site) - fine[a] - fine[b];
    for (let moved = 1, last = site; moved <= MAX_EXCHANGED && last < size; moved++, last = next[last]) {
      const rest = next[last];
      const cut = opening - chains.leg(last, rest);
      for (let returned = 0, back = node; returned <= MAX_EXCHANGED; returned++) {
        const tail = next[back];
        let change = cut + chains.leg(last, tail);
        if (returned === 0) change += chains.leg(before, rest);
        else change += chains.leg(before, after) + chains.leg(back, rest) - chains.leg(back, tail);
        if (
          change < -GAIN &&
          (change += chains.fineOf(node, site, moved, tail, -change, next)) < -GAIN &&
          change + chains.fineOf(before, after, returned, rest, -change, next) < -GAIN
        ) {
          this.join(node, site);
          this.join(last, tail);
          if (returned > 0) this.join(before, after);
          this.join(returned > 0 ? back : before, rest);
          return this.made(a, b);
        }
        if ((back = tail) >= size) break;
      }
    }
    return false;
  }

  /** Or-opt: a string from `site` moves within its route, to a `later` place or an earlier. */
  private shift(node: number, site: number, later: boolean): boolean {
    const { chains } = this;
    const { routeOf, fine, previous, next, position, size } = chains;
    const route = routeOf[site];
    const before = previous[site];
    const after = next[node];
    const opening = chains.leg(node, site) - chains.leg(node, after) - chains.leg(before, site) - fine[route];
    for (let moved = 1, last = site; moved <= MAX_SHIFTED && last < size && last !== node; moved++, last = next[last]) {
      const rest = next[last];
      const change = opening + chains.leg(last, after) + chains.leg(before, rest) - chains.leg(last, rest);
      if (change > -GAIN) continue;
      // Only forwards and for the moment, to fine the new order.
      next[node] = site;
      next[last] = after;
      const fined = later
        ? chains.fineOf(before, rest, position[node] - position[before], after, -change, next)
        : chains.fineOf(node, site, position[last] - position[node], rest, -change, next);
      next[node] = after;
      next[last] = rest;
      if (change + fined > -GAIN) continue;
      this.join(before, rest);
      this.join(node, site);
      this.join(last, after);
      return this.made(route, route);
    }
    return false;
  }

  /** 2-opt: the stops after `node`, up to `site`, are driven backwards. */
  private reverse(node: number, site: number): boolean {
    const { chains } = this;
    const { routeOf, fine, next, previous, position } = chains;
    const route = routeOf[site];
    const after = next[node];
    const rest = next[site];
    let change = chains.leg(node, site) + chains.leg(after, rest) - chains.leg(node, after) - chains.leg(site, rest);
    if ((change -= fine[route]) > -GAIN) return false;
    if ((change += chains.fineOf(node, site, position[site] - position[node], rest, -change, previous)) > -GAIN)
      return false;
    if (change + this.longerTurned(after, site) > -GAIN) return false;
    this.turn(node, after, site, rest);
    return this.made(route, route);
  }

  /** How much longer the way from `first` to `last` is backwards. */
  private longerTurned(first: number, last: number): number {
    const { chains } = this;
    let longer = 0;
    for (let at = first; at !== last; at = chains.next[at])
      longer += chains.leg(chains.next[at], at) - chains.leg(at, chains.next[at]);
    return longer;
  }

  /** Puts the stops from `first` to `last` between two nodes, backwards. */
  private turn(head: number, first: number, last: number, tail: number): void {
    const { chains } = this;
    for (let at = first, following = chains.next[first]; at !== last;) {
      const earlier = at;
      at = following;
      following = chains.next[at];
      chains.link(at, earlier);
    }
    this.join(head, last);
    this.join(first, tail);
  }

  private join(from: number, to: number): void {
    this.chains.link(from, to);
    this.wake(from);
    this.wake(to);
  }

  private made(a: number, b: number): true {
    this.chains.refresh(a);
    if (b !== a) this.chains.refresh(b);
    return true;
  }
}
