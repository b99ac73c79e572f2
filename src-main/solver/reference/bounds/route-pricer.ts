import type { Resource } from './route-graph.ts';

/** The arcs out of one node. */
interface Arcs {
  size: number;
  to: Int32Array;
  cost: Float64Array;
  step: Float64Array;
}

const BUCKETS = 300;
/** Pricing over the likely arcs starts with this many of the cheapest arcs out of each node. */
const FIRST_ARCS = 16;
const NONE = -1;

/**
 * Finds the cheapest route that ends at each supplier, with a dual taken off for every stop. A route keeps to one
 * resource and never goes straight back, but may stop at a supplier twice. Such routes are known as q-routes.
 *
 * A cell stands for a node and a bucket of the resource. It holds the two cheapest paths there from different nodes, in
 * slots `2 * cell` and `2 * cell + 1`, and the least resource of all the paths that were merged into it.
 */
export class RoutePricer {
  /** After `price`, the reduced cost of the cheapest route that ends at each node. */
  readonly routeCosts: Float64Array;
  /** The work done so far, counted in arcs tried. */
  work = 0;
  private readonly nodes: number;
  private readonly resource: Resource;
  private readonly arcCosts: Float64Array;
  /** The arcs out of each node, with the depot last. The first `likely[node]` of them are the likely arcs. */
  private readonly arcs: Arcs[];
  private readonly likely: Int32Array;
  private readonly buckets: number;
  private readonly costs: Float64Array;
  private readonly parents: Int32Array;
  private readonly cameFrom: Int32Array;
  private readonly used: Float64Array;
  private readonly lastSlots: Int32Array;
  /** For each node, the two cheapest costs among the cells already extended, and the most resource that those used. */
  private readonly seen: { first: Float64Array; second: Float64Array; cameFrom: Int32Array; used: Float64Array };

  constructor(arcCosts: Float64Array, resource: Resource) {
    const nodes = (this.nodes = resource.open.length - 1);
    this.resource = resource;
    this.arcCosts = arcCosts;
    const brief = new Set<number>();
    this.arcs = Array.from({ length: nodes + 1 }, (_, from) => {
      const row = arcCosts.subarray(from * (nodes + 1), from * (nodes + 1) + nodes);
      const to = Int32Array.from(row.keys()).filter((node) => row[node] < Infinity);
      const step = Float64Array.from(to, (node) => resource.step(from, node));
      step.forEach((size, i) => size * BUCKETS < 1.001 && brief.add(to[i]));
      return { size: to.length, to, cost: Float64Array.from(to, (node) => row[node]), step };
    });
    // Each step advances at least one bucket, so a real route needs a spare bucket for each step that is shorter than
    // one.
    this.buckets = BUCKETS + 2 + brief.size;
    this.costs = new Float64Array(2 * this.buckets * nodes);
    this.parents = new Int32Array(this.costs.length);
    this.cameFrom = new Int32Array(this.buckets * nodes);
    this.used = new Float64Array(this.cameFrom.length);
    this.routeCosts = new Float64Array(nodes);
    this.lastSlots = new Int32Array(nodes);
    const [first, second, used] = [0, 1, 2].map(() => new Float64Array(nodes));
    this.seen = { first, second, used, cameFrom: new Int32Array(nodes) };
    this.likely = new Int32Array(nodes + 1);
    this.likely[nodes] = this.arcs[nodes].size;
    for (let from = 0; from < nodes; from++) this.promoteCheapest(from);
  }

  /** Only a pricing over all arcs gives a bound. One over the likely arcs is several times quicker. */
  price(duals: Float64Array, allArcs: boolean): void {
    const { nodes, costs, cameFrom, used, seen } = this;
    for (const table of [costs, used, seen.first, seen.second, this.routeCosts]) table.fill(Infinity);
    seen.used.fill(-Infinity);
    cameFrom.fill(NONE);
    this.work += cameFrom.length;
    this.extend(nodes, NONE, duals, allArcs);
    for (let cell = 0; cell < cameFrom.length; cell++) {
      const cost = costs[2 * cell];
      if (cost === Infinity) continue;
      const node = cell % nodes;
      const samePredecessor = cameFrom[cell] === seen.cameFrom[node];
      const dominated =
        cost >= seen.second[node] ||
        (samePredecessor && cost >= seen.first[node] && costs[2 * cell + 1] >= seen.second[node]);
      if (dominated && seen.used[node] <= used[cell]) continue;
      if (!dominated) this.remember(node, cell);
      const routeCost = cost + this.arcCosts[node * (nodes + 1) + nodes];
      if (routeCost < this.routeCosts[node]) [this.routeCosts[node], this.lastSlots[node]] = [routeCost, 2 * cell];
      this.extend(node, cell, duals, allArcs);
    }
  }

  /** The nodes of the cheapest route that ends at `last`, backwards. Its arcs count as likely from now on. */
  routeTo(last: number): number[] {
    const route: number[] = [];
    for (let slot = this.lastSlots[last]; slot !== NONE; slot = this.parents[slot])
      route.push((slot >> 1) % this.nodes);
    for (let i = 1; i < route.length; i++) this.promote(route[i], this.arcs[route[i]].to.indexOf(route[i - 1]));
    return route;
  }

  private remember(node: number, cell: number): void {
    const { first, second, cameFrom, used } = this.seen;
    const [cost, otherCost] = [this.costs[2 * cell], this.costs[2 * cell + 1]];
    const samePredecessor = this.cameFrom[cell] === cameFrom[node];
    if (samePredecessor) second[node] = Math.min(second[node], otherCost);
    else second[node] = cost < first[node] ? Math.min(first[node], otherCost) : Math.min(second[node], cost);
    if (cost < first[node]) [first[node], cameFrom[node]] = [cost, this.cameFrom[cell]];
    used[node] = Math.max(used[node], this.used[cell]);
  }

  private extend(node: number, cell: number, duals: Float64Array, allArcs: boolean): void {
    const { nodes, costs, parents, cameFrom, used, buckets } = this;
    const { open, close } = this.resource;
    const { second: seenSecond, used: seenUsed } = this.seen;
    const { to, cost: arcCost, step, size } = this.arcs[node];
    const count = allArcs ? size : this.likely[node];
    const fromDepot = cell === NONE;
    const usedHere = fromDepot ? 0 : used[cell];
    const bucketHere = fromDepot ? -1 : (cell / nodes) | 0;
    const previous = fromDepot ? NONE : cameFrom[cell];
    this.work += count;
    for (let i = 0; i < count; i++) {
      const next = to[i];
      let usedThere = usedHere + step[i];
      if (usedThere > close[next]) continue;
      if (usedThere < open[next]) usedThere = open[next];
      const parent = fromDepot ? NONE : next === previous ? 2 * cell + 1 : 2 * cell;
      const cost = (fromDepot ? 0 : costs[parent]) + arcCost[i] - duals[next];
      if (cost >= seenSecond[next] && (seenUsed[next] <= usedThere || cost === Infinity)) continue;
      // The cell's least resource may be another path's, so the step also counts in whole buckets from this one.
      const bucket = Math.max(bucketHere + ((step[i] * BUCKETS) | 0 || 1), (usedThere * BUCKETS) | 0);
      if (bucket >= buckets) continue;
      const target = bucket * nodes + next;
      const slot = 2 * target;
      if (usedThere < used[target]) used[target] = usedThere;
      if (cost < costs[slot]) {
        if (cameFrom[target] !== node) {
          costs[slot + 1] = costs[slot];
          parents[slot + 1] = parents[slot];
        }
        costs[slot] = cost;
        parents[slot] = parent;
        cameFrom[target] = node;
      } else if (cost < costs[slot + 1] && cameFrom[target] !== node) {
        costs[slot + 1] = cost;
        parents[slot + 1] = parent;
      }
    }
  }

  private promoteCheapest(from: number): void {
    const { cost, size } = this.arcs[from];
    while (this.likely[from] < Math.min(FIRST_ARCS, size)) {
      let cheapest = this.likely[from];
      for (let i = cheapest + 1; i < size; i++) if (cost[i] < cost[cheapest]) cheapest = i;
      this.promote(from, cheapest);
    }
  }

  private promote(from: number, arc: number): void {
    if (arc < this.likely[from]) return;
    const { to, cost, step } = this.arcs[from];
    const place = this.likely[from]++;
    for (const table of [to, cost, step]) [table[arc], table[place]] = [table[place], table[arc]];
  }
}
