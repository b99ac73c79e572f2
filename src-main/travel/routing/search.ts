/**
 * Dijkstra's search with Dial's buckets in place of a heap. Within a bucket states come in any order, and one that
 * improves is scanned again, so every cost below the current bucket is exact.
 */
import type { Steps } from './turn-graph.ts';

/** A state by which a search may begin or end, and what it costs to do so. */
export interface Gate {
  state: number;
  cost: number;
}

export interface Way<G extends Gate> {
  begin: G;
  end: G;
  /** From the end back to the beginning. */
  states: number[];
  cost: number;
}

const UNREACHED = 2 ** 31 - 1;
/** A bucket spans 2^13 ms, or about eight seconds. Few steps are quicker, so few states are scanned twice. */
const BUCKET_SHIFT = 13;
const BUCKETS_PER_CHECK = 32;

export class Search {
  private readonly cost: Int32Array;
  /** The state from which each state was reached. It is `-1 - i` for the state of beginning `i`. */
  private readonly parent: Int32Array;
  private readonly steps: Steps;
  /** Each bucket is a linked list of entries. Entry 0 ends a list. */
  private readonly heads = new Int32Array(2 ** (31 - BUCKET_SHIFT));
  /** Each entry is two numbers: a state, and the index of the next entry. */
  private entries = new Int32Array(1024);
  private entriesEnd = 2;
  private freeEntry = 0;
  private lastBucket = 0;

  constructor(steps: Steps) {
    this.steps = steps;
    this.cost = new Int32Array(steps.first.length - 1);
    this.parent = new Int32Array(this.cost.length);
  }

  /** Finds for each list in `ends` the best way from any of `begins` to any gate of that list. */
  between<G extends Gate>(begins: G[], ends: G[][]): (Way<G> | undefined)[] {
    this.reset();
    begins.forEach(({ state, cost }, at) => this.reach(state, cost, -1 - at));
    const costBy = ({ state, cost }: G): number =>
      this.cost[state] === UNREACHED ? Infinity : this.cost[state] + cost;
    let pending = ends.filter((gates) => gates.length > 0);
    this.run((settledBelow) => {
      pending = pending.filter((gates) => !gates.some((gate) => costBy(gate) <= settledBelow));
      return pending.length === 0;
    });
    return ends.map((gates) => {
      const cost = Math.min(...gates.map(costBy));
      const end = gates.find((gate) => costBy(gate) === cost);
      if (!end || cost === Infinity) return undefined;
      const states: number[] = [];
      let state = end.state;
      for (; state >= 0; state = this.parent[state]) states.push(state);
      return { begin: begins[-1 - state], end, states, cost };
    });
  }

  private reset(): void {
    this.cost.fill(UNREACHED);
    this.heads.fill(0, 0, this.lastBucket + 1);
    this.entriesEnd = 2;
    this.freeEntry = this.lastBucket = 0;
  }

  private reach(state: number, cost: number, parent: number): void {
    if (cost >= this.cost[state]) return;
    this.cost[state] = cost;
    this.parent[state] = parent;
    const bucket = cost >> BUCKET_SHIFT;
    let entry = this.freeEntry;
    if (entry === 0) entry = this.newEntry();
    else this.freeEntry = this.entries[entry + 1];
    this.entries[entry] = state;
    this.entries[entry + 1] = this.heads[bucket];
    this.heads[bucket] = entry;
    if (bucket > this.lastBucket) this.lastBucket = bucket;
  }

  /** `isDone` is asked now and then, with the cost below which all is settled. */
  private run(isDone: (settledBelow: number) => boolean): void {
    for (let bucket = 0, unchecked = 0; bucket <= this.lastBucket; bucket++) {
      if (this.heads[bucket] === 0) continue;
      if (unchecked++ % BUCKETS_PER_CHECK === 0 && isDone(bucket << BUCKET_SHIFT)) return;
      this.empty(bucket);
    }
  }

  private empty(bucket: number): void {
    const { cost, heads } = this;
    const { first, to, cost: stepCost } = this.steps;
    for (let entry = heads[bucket]; entry !== 0; entry = heads[bucket]) {
      const state = this.entries[entry];
      heads[bucket] = this.entries[entry + 1];
      this.entries[entry + 1] = this.freeEntry;
      this.freeEntry = entry;
      const soFar = cost[state];
      if (soFar >> BUCKET_SHIFT !== bucket) continue;
      for (let step = first[state], end = first[state + 1]; step < end; step++) {
        const total = soFar + stepCost[step];
        if (total < cost[to[step]]) this.reach(to[step], total, state);
      }
    }
  }

  private newEntry(): number {
    if (this.entriesEnd === this.entries.length) {
      const larger = new Int32Array(2 * this.entries.length);
      larger.set(this.entries);
      this.entries = larger;
    }
    return (this.entriesEnd += 2) - 2;
  }
}
