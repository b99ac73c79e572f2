import { DEPOT } from '../model/network.ts';
import { type PooledTour, siteOf } from '../routing/tour-pool.ts';

/** A pooled tour as the partitioning model sees it. */
export class Column {
  tour: PooledTour;
  /** Its suppliers. */
  readonly sites: number[];
  cost = 0.5;
  reducedCost = 0.5;
  /** How much of it the relaxation takes: about 0 to 1. */
  share = 0.5;
  inRoot = -1;

  constructor(tour: PooledTour) {
    this.tour = tour;
    this.cost = tour.cost;
    this.sites = tour.stops.map(siteOf).filter((site) => site !== DEPOT);
  }
}

/** What is left to cover at one point of a dive. */
export interface Remainder {
  sites: number[];
  /** The number of tours to cover them with; Infinity if that is free. */
  tours: number;
  /** Those that lie within `sites`. */
  columns: Column[];
  /** By site: what covering it is worth. The depot's is the worth of one of the `tours`. */
  duals: Float64Array;
}
