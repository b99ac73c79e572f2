/**
 * A vehicle's calls at the plant. A trip leaves only once its deliveries are ready and loaded, and must be back in time to
 * unload what is due. Queues for the docks are not known here: `docks/dock-scheduler.ts` adds them.
 */
import { DEPOT, type Network } from '../problem/network.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { depotSummaryOf, larger, Summary, summaryOf } from './summary.ts';
import type { Stop } from '../problem/stop.ts';
import type { TimedStop } from './timed-route.ts';

/** What one trip's stops together ask of the plant. */
export class TripAtPlant {
  /** Its loading starts no earlier than `releaseMin`, and its unloading ends no later than `dueMin`. */
  releaseMin = 0.5;
  dueMin = 0.5;
  loadingMin = 0.5;
  unloadingMin = 0.5;

  get leavesFrom(): number {
    return this.releaseMin + this.loadingMin;
  }

  get backBy(): number {
    return this.dueMin - this.unloadingMin;
  }

  /** Reads the trip that begins at `first`, and returns where it ends: at the next reload, or after the last stop. */
  read(stops: readonly TimedStop[], first: number): number {
    let releaseMin = -Infinity;
    let dueMin = Infinity;
    let loadingMin = 0;
    let unloadingMin = 0;
    let loadingFixedMin = 0;
    let unloadingFixedMin = 0;
    let end = first;
    for (; end < stops.length && stops[end].site !== DEPOT; end++) {
      const { plant } = stops[end];
      if (!plant) continue;
      if (plant.releaseMin > releaseMin) releaseMin = plant.releaseMin;
      if (plant.dueMin < dueMin) dueMin = plant.dueMin;
      loadingMin += plant.loadingMin;
      unloadingMin += plant.unloadingMin;
      loadingFixedMin = larger(loadingFixedMin, plant.loadingFixedMin);
      unloadingFixedMin = larger(unloadingFixedMin, plant.unloadingFixedMin);
    }
    this.releaseMin = releaseMin;
    this.dueMin = dueMin;
    this.loadingMin = loadingFixedMin + loadingMin;
    this.unloadingMin = unloadingFixedMin + unloadingMin;
    return end;
  }
}

/** The least time from one trip's return to the next one's departure. */
export const turnaroundMin = (reload: TimedStop, before: TripAtPlant, after: TripAtPlant): number =>
  larger(reload.serviceMin, before.unloadingMin + after.loadingMin);

/** The summary of a call at the plant: the usual one, with the times that the trips on either side ask for. */
class PlantCall {
  readonly summary = new Summary();
  private usual: Summary | undefined = undefined;

  before(vehicle: Vehicle, first: TripAtPlant): Summary {
    const summary = this.copyOf(depotSummaryOf(vehicle));
    summary.earliest = larger(summary.earliest, first.leavesFrom);
    summary.latest = larger(summary.latest, summary.earliest);
    return summary;
  }

  between(vehicle: Vehicle, reload: Stop, before: TripAtPlant, after: TripAtPlant): Summary {
    const summary = this.copyOf(summaryOf(reload, vehicle));
    const minutes = turnaroundMin(reload, before, after);
    const { backBy } = before;
    const opens = after.leavesFrom - minutes;
    // A vehicle that must be back before its next load is ready waits at the plant, whenever it arrives.
    summary.earliest = opens < backBy ? opens : backBy;
    summary.latest = backBy;
    summary.duration = minutes + larger(0, opens - backBy);
    return summary;
  }

  after(vehicle: Vehicle, last: TripAtPlant): Summary {
    const summary = this.copyOf(depotSummaryOf(vehicle));
    summary.latest = Math.min(summary.latest, last.backBy);
    summary.earliest = Math.min(summary.earliest, summary.latest);
    return summary;
  }

  private copyOf(usual: Summary): Summary {
    const { summary } = this;
    if (usual !== this.usual) Object.assign(summary, (this.usual = usual));
    summary.earliest = usual.earliest;
    summary.latest = usual.latest;
    return summary;
  }
}

/** The summaries of all of a route's calls at the plant. */
export class PlantCalls {
  /**
   * The first summary is for the route's start, and the last for its end. That at `i + 1` is for a reload at
   * `stops[i]`.
   */
  readonly summaries: Summary[] = [];
  private readonly calls: PlantCall[] = [];
  private trip = new TripAtPlant();
  private other = new TripAtPlant();

  update(vehicle: Vehicle, stops: readonly Stop[]): void {
    const { summaries } = this;
    let end = this.trip.read(stops, 0);
    let count = 0;
    while (summaries.length < stops.length + 2) summaries.push(depotSummaryOf(vehicle));
    summaries[0] = this.call(count++).before(vehicle, this.trip);
    while (end < stops.length) {
      const { trip: before, other: after } = this;
      const reload = end;
      end = after.read(stops, reload + 1);
      summaries[reload + 1] = this.call(count++).between(vehicle, stops[reload], before, after);
      this.trip = after;
      this.other = before;
    }
    summaries[end + 1] = this.call(count).after(vehicle, this.trip);
  }

  /**
   * Summarises these stops into `summary`. They differ from the route's only in the trip that has `stops[changed]`. One
   * stop can move both the departure and the return of its trip, so that whole trip is summarised afresh.
   */
  summarise(summary: Summary, network: Network, route: SummarisedRoute, stops: readonly Stop[], changed: number): void {
    const { vehicle, heads, tails } = route;
    const { summaries } = this;
    this.update(vehicle, stops);
    let first = changed;
    while (first > 0 && stops[first - 1].site !== DEPOT) first--;
    let head = first > 0 ? heads[first - 1] : summaries[0];
    let from = first > 0 ? stops[first - 2].site : DEPOT;
    for (let i = first > 0 ? first - 1 : 0; ; i++) {
      const site = i < stops.length ? stops[i].site : DEPOT;
      const next = site === DEPOT ? summaries[i + 1] : summaryOf(stops[i], vehicle);
      summary.join(head, network, from * network.size + site, next);
      if (i === stops.length) return;
      if (site === DEPOT) summary.closeTrip(vehicle);
      if (site === DEPOT && i > changed)
        return summary.join(summary, network, stops[i + 1].site, tails[stops.length - i - 1]);
      head = summary;
      from = site;
    }
  }

  private call(index: number): PlantCall {
    return (this.calls[index] ??= new PlantCall());
  }
}

interface SummarisedRoute {
  vehicle: Vehicle;
  heads: readonly Summary[];
  tails: readonly Summary[];
}
