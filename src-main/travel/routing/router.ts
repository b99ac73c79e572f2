/** The best ways between places, for one truck on one network. */
import type { TolledLeg } from '../../domain/legs.ts';
import type { Line } from '../../domain/map.ts';
import type { LatLon, RoadProfile } from '../../domain/roads.ts';
import type { Network } from '../network.ts';
import { approachOf, statesToPlace, type Reached } from './approach.ts';
import { connectedArcs } from './components.ts';
import { Core } from './core.ts';
import { throughArcsOf } from './dead-ends.ts';
import { Driving } from './driving.ts';
import { measure, shapeOf, type Path } from './path.ts';
import { searchInThreads } from './search-threads.ts';
import { Search, type Gate, type Way } from './search.ts';
import { snap, type Snap, type Spot } from './snap.ts';
import { dropIdleUTurns, reversed, turnGraphOf, type Steps, type TurnGraph } from './turn-graph.ts';

/** Threads are worth starting from this many steps, which are about a second's work. */
const STEPS_WORTH_THREADS = 3e7;

type CoreGate = Gate & { reached: Reached };

/** The ways out of a place, or into it: all the states near it, and those of them that are in the core. */
interface Approach {
  near: Map<number, Reached>;
  gates: CoreGate[];
}

/** A place on the roads. */
export interface Anchor extends Snap {
  out: Approach;
  in: Approach;
}

export class Router {
  readonly profile: RoadProfile;
  private readonly driving: Driving;
  private readonly graph: TurnGraph;
  private readonly reversedGraph: Steps;
  private readonly isConnected: Uint8Array;
  private readonly core: Core;
  private forward?: Search;
  private backward?: Search;

  constructor(network: Network, profile: RoadProfile) {
    this.profile = profile;
    this.driving = new Driving(network, profile);
    this.graph = turnGraphOf(this.driving);
    this.isConnected = connectedArcs(this.graph, network.edges);
    dropIdleUTurns(this.graph, this.driving);
    this.reversedGraph = reversed(this.graph);
    this.core = new Core(this.graph, throughArcsOf(this.driving));
  }

  /** Joins a place to the roads. Gives undefined if the network does not cover it. */
  snap(place: LatLon): Anchor | undefined {
    const snapped = snap(this.driving.network, this.isConnected, place);
    if (!snapped) return undefined;
    const [exits, entrances] = [
      snapped.spots.flatMap(this.exitsOf, this),
      snapped.spots.flatMap(this.entrancesOf, this),
    ];
    return { ...snapped, out: this.approach(exits, this.graph), in: this.approach(entrances, this.reversedGraph) };
  }

  /** Finds the paths from one origin, which are a row of a table, in a single search. */
  pathsFrom(origin: Anchor, destinations: Anchor[]): (Path | undefined)[] {
    this.forward ??= new Search(this.core.steps);
    const ends = destinations.map((destination) => destination.in.gates);
    return this.rowOf(origin, destinations, this.forward.between(origin.out.gates, ends));
  }

  /**
   * Does `pathsFrom` for each origin, in any order. If `workerFile` is given, a large table is shared among threads.
   */
  async rows(
    origins: Anchor[],
    destinations: Anchor[],
    onRow: (at: number, paths: (Path | undefined)[]) => void,
    workerFile?: string,
  ): Promise<void> {
    const { steps } = this.core;
    if (workerFile === undefined || origins.length * steps.to.length < STEPS_WORTH_THREADS) {
      return origins.forEach((origin, at) => onRow(at, this.pathsFrom(origin, destinations)));
    }
    const [beginnings, ends] = [origins.map(({ out }) => out.gates), destinations.map((each) => each.in.gates)];
    return searchInThreads(workerFile, { steps, beginnings, ends }, (at, ways) =>
      onRow(at, this.rowOf(origins[at], destinations, ways)),
    );
  }

  /** Finds the paths to one destination, which are a column of a table, in a single search. */
  pathsTo(origins: Anchor[], destination: Anchor): (Path | undefined)[] {
    this.backward ??= new Search(reversed(this.core.steps));
    const ends = origins.map((origin) => origin.out.gates);
    return this.backward.between(destination.in.gates, ends).map((way, at) => {
      const far = way && this.pathOf(way.end.reached, this.core.unpack(way.states), way.begin.reached, way.cost);
      return this.orNearer(origins[at], destination, far);
    });
  }

  legOf(path: Path): TolledLeg {
    return measure(this.driving, path);
  }

  /** The way as it is drawn, from the one place itself to the other. Undefined if the roads give none. */
  lineBetween(from: LatLon, to: LatLon): Line | undefined {
    const [origin, destination] = [this.snap(from), this.snap(to)];
    const path = origin && destination && this.pathsFrom(origin, [destination])[0];
    return path && [from.lon, from.lat, ...shapeOf(this.driving.network.edges, path), to.lon, to.lat];
  }

  private rowOf(origin: Anchor, destinations: Anchor[], ways: (Way<CoreGate> | undefined)[]): (Path | undefined)[] {
    return ways.map((way, at) => {
      const far =
        way && this.pathOf(way.begin.reached, this.core.unpack(way.states.reverse()), way.end.reached, way.cost);
      return this.orNearer(origin, destinations[at], far);
    });
  }

  private costUpTo({ arc, share }: Spot): number {
    return Math.round(share * this.driving.arcCost[arc]);
  }

  /** The states that follow the spot's arc. The arc's own state is at its start, which lies behind the spot. */
  private exitsOf(spot: Spot): Reached[] {
    const { first, to, cost } = this.graph;
    return Array.from(to.subarray(first[spot.arc], first[spot.arc + 1]), (state, at) => ({
      spot,
      state,
      cost: cost[first[spot.arc] + at] - this.costUpTo(spot),
    }));
  }

  private entrancesOf(spot: Spot): Reached[] {
    const states = [spot.arc, ...(this.graph.extraStates.get(spot.arc) ?? [])];
    return states.map((state) => ({ spot, state, cost: this.costUpTo(spot) }));
  }

  private approach(seeds: Reached[], steps: Steps): Approach {
    const near = approachOf(seeds, steps, this.core);
    const gates = [...near.values()].map((reached) => ({
      state: this.core.numberOf[reached.state],
      cost: reached.cost,
      reached,
    }));
    return { near, gates: gates.filter(({ state }) => state >= 0) };
  }

  /** `states` run from the exit's to the entrance's. */
  private pathOf(exit: Reached, states: number[], entrance: Reached, cost: number): Path {
    const all = statesToPlace(exit).reverse().concat(states, statesToPlace(entrance));
    const arcs = [exit.spot.arc].concat(all.map((state) => this.graph.arcOf[state]));
    return { arcs, startShare: exit.spot.share, endShare: entrance.spot.share, cost };
  }

  /** Between neighbours the best way may not touch the core, or may not even leave the arc. */
  private orNearer(origin: Anchor, destination: Anchor, far: Path | undefined): Path | undefined {
    let best = far;
    for (const exit of origin.out.near.values()) {
      const entrance = destination.in.near.get(exit.state);
      const cost = exit.cost + (entrance?.cost ?? Infinity);
      if (entrance && cost < (best?.cost ?? Infinity)) best = this.pathOf(exit, [exit.state], entrance, cost);
    }
    for (const from of origin.spots) {
      for (const to of destination.spots) {
        const cost = this.costUpTo(to) - this.costUpTo(from);
        if (from.arc !== to.arc || to.share < from.share || cost > (best?.cost ?? Infinity)) continue;
        best = { arcs: [from.arc], startShare: from.share, endShare: to.share, cost };
      }
    }
    return best;
  }
}
