import { DEPOT } from '../problem/network.ts';
import type { Chains } from './chains.ts';

/** One plan of a population. It has every supplier, but may be late or overloaded. */
export class Individual {
  /** Each a list of sites. None is empty. */
  readonly routes: number[][];
  /** By site. */
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** In kilometres, fixed costs included. */
  readonly cost: number = 0.5;
  readonly lateMin: number = 0.5;
  readonly overloadKg: number = 0.5;

  constructor(chains: Chains) {
    this.routes = chains.routes();
    this.next = new Int32Array(chains.size);
    this.previous = new Int32Array(chains.size);
    let [km, lateMin, overloadKg] = [0, 0, 0];
    for (const sites of this.routes) {
      let from = DEPOT;
      for (let i = 0; i < sites.length; from = sites[i++]) {
        km += chains.leg(from, sites[i]);
        this.next[from] = sites[i];
        this.previous[sites[i]] = from;
      }
      km += chains.leg(from, DEPOT);
      lateMin += chains.lateMin[chains.routeOf[from]];
      overloadKg += chains.overloadKg[chains.routeOf[from]];
    }
    [this.lateMin, this.overloadKg] = [lateMin, overloadKg];
    this.cost = km + chains.unpricedKm * this.routes.length;
  }

  get isValid(): boolean {
    return this.lateMin + this.overloadKg === 0;
  }

  /** The broken-pairs distance: how many ends of its legs the other does not have, in either direction. */
  distanceTo({ next: theirNext, previous: theirPrevious }: Individual): number {
    const { next, previous } = this;
    let broken = 0;
    for (let site = 1; site < next.length; site++) {
      const [a, b, c, d] = [next[site], previous[site], theirNext[site], theirPrevious[site]];
      broken += +(a !== c && a !== d) + +(b !== c && b !== d);
    }
    return broken;
  }
}
