/** A valid route of a plain day, as the partitioning model sees it. */
export class Column {
  /** Its suppliers, in the cheapest order known. */
  sites: number[];
  cost = 0.5;
  reducedCost = 0.5;
  /** How much of it the relaxation takes: about 0 to 1. */
  share = 0.5;
  /** The last pricing at which it was among a remainder's columns. */
  listedIn = -1;
  /** Whether the dive has ruled it out for now. */
  barred = false;

  constructor(sites: number[], cost: number) {
    this.sites = sites;
    this.cost = cost;
  }
}

/** What is left to cover at one point of a dive. */
export interface Remainder {
  sites: number[];
  /** The number of routes to cover them with; Infinity if that is free. */
  routes: number;
  /** Those that lie within `sites`. */
  columns: Column[];
  /** By site: what covering it is worth. The depot's is the worth of one of the `routes`. */
  duals: Float64Array;
}
