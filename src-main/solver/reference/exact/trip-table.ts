import { legCost, longestShiftMin } from '../bounds/demand.ts';
import type { Day } from '../../solution/day.ts';
import { latestStart } from '../../problem/dock.ts';
import { DEPOT } from '../../problem/network.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Stop } from '../../problem/stop.ts';
import { breaksDue } from '../../evaluation/drivers.ts';
import type { Effort } from './effort.ts';
import type { Subsets } from './subsets.ts';

/** Pairs of a cost and a latest time, of which none is both dearer and earlier than another. */
class Front {
  readonly costs: number[] = [];
  readonly latests: number[] = [];
  size = 0;

  add(cost: number, latest: number): void {
    const { costs, latests } = this;
    for (let i = 0; i < this.size; i++) if (costs[i] <= cost && latests[i] >= latest) return;
    let kept = 0;
    for (let i = 0; i < this.size; i++) {
      if (costs[i] >= cost && latests[i] <= latest) continue;
      costs[kept] = costs[i];
      latests[kept++] = latests[i];
    }
    costs[kept] = cost;
    latests[kept] = latest;
    this.size = kept + 1;
  }
}

/**
 * For one vehicle type: the least cost of leaving a place, handling a subset of the freight and ending the trip, for
 * every time of leaving. It is Held and Karp's recursion, run backwards with labels for the windows. Waiting and
 * breaks cost nothing here and pallets need no place, so each figure is a lower bound.
 *
 * A place is the index of a source; the one after the last is the depot.
 */
export class TripTable {
  readonly vehicle: Vehicle;
  readonly depot: number;
  /** The least totals of each subset. The floor is Infinity where the vehicle may not take all of the subset. */
  readonly totals: Record<'deliveryKg' | 'pickupKg' | 'floorOff' | 'floorOn' | 'serviceMin', Float64Array>;
  private readonly day: Day;
  private readonly subsets: Subsets;
  private readonly sites: number[];
  /** The earliest time at which a vehicle can be at each place. */
  private readonly earliest: number[];
  /** For each subset and place, the index at which its labels end, and the least driving time that is left. */
  private readonly ends: Int32Array;
  private readonly drives: Float64Array;
  private labels = new Float64Array(1 << 12);
  private used = 0;

  constructor(day: Day, vehicle: Vehicle, subsets: Subsets, effort: Effort) {
    this.day = day;
    this.vehicle = vehicle;
    this.subsets = subsets;
    this.depot = subsets.sources.length;
    this.sites = [...subsets.sources.map(({ site }) => site), DEPOT];
    this.earliest = this.sites.map((site) => vehicle.open + day.territory.quickestDrive(site).outMin - SLACK);
    const { index } = vehicle;
    this.totals = {
      deliveryKg: subsets.leastTotals((stop) => stop.deliveryKg),
      pickupKg: subsets.leastTotals((stop) => stop.pickupKg),
      floorOff: subsets.leastTotals((stop) => (stop.suits[index] ? stop.floorOff[index] : Infinity)),
      floorOn: subsets.leastTotals((stop) => (stop.suits[index] ? stop.floorOn[index] : Infinity)),
      serviceMin: subsets.leastTotals((stop) => stop.serviceMin),
    };
    this.ends = new Int32Array(subsets.count * this.sites.length + 1);
    this.drives = new Float64Array(subsets.count * this.sites.length).fill(Infinity);
    this.fill(effort);
  }

  /**
   * The least cost of the rest of the trip, or Infinity if the time is too late or the vehicle cannot do the subset.
   */
  costFrom(place: number, subset: number, leaveMin: number): number {
    const cell = subset * this.sites.length + place;
    let cheapest = Infinity;
    for (let at = this.ends[cell]; at < this.ends[cell + 1]; at += 2)
      if (leaveMin <= this.labels[at + 1] + SLACK) cheapest = Math.min(cheapest, this.labels[at]);
    return cheapest;
  }

  driveMinFrom(place: number, subset: number): number {
    return this.drives[subset * this.sites.length + place];
  }

  legMin(from: number, to: number): number {
    const { minutes, size } = this.day.territory.network;
    return minutes[this.sites[from] * size + this.sites[to]];
  }

  legCost(from: number, to: number): number {
    const { km, size } = this.day.territory.network;
    return legCost(this.vehicle, km[this.sites[from] * size + this.sites[to]], this.legMin(from, to));
  }

  stopCost(place: number, stop: Stop): number {
    return this.vehicle.costPerMin * stop.serviceMin + stop.palletCost + this.subsets.sources[place].penalty;
  }

  private fill(effort: Effort): void {
    const { sites, depot, subsets, drives } = this;
    const places = sites.length;
    const legCosts = Float64Array.from(sites.flatMap((_, from) => sites.map((_, to) => this.legCost(from, to))));
    const legMins = Float64Array.from(sites.flatMap((_, from) => sites.map((_, to) => this.legMin(from, to))));
    const arrivals = sites.map(() => new Front());
    const onwardMin = new Float64Array(places);
    const front = new Front();
    arrivals[depot].add(0, this.vehicle.close);
    for (let subset = 0; subset < subsets.count; subset++) {
      const loadable = this.holds(subset);
      if (subset > 0) arrivals[depot].size = 0;
      for (let to = 0; to < depot && loadable; to++) onwardMin[to] = this.arriveAt(to, subset, arrivals[to], effort);
      for (let from = 0; from < places; from++) {
        const cell = subset * places + from;
        front.size = 0;
        // A vehicle that leaves a supplier has taken some of its freight, so not all of it is still to do.
        if (loadable && (from === depot || subsets.portion(subset, from).left.length > 0)) {
          for (let to = 0; to < places; to++) {
            const { costs, latests, size } = arrivals[to];
            const leg = from * places + to;
            // Two stops in a row at one supplier are never better than one.
            if (size === 0 || to === from) continue;
            drives[cell] = Math.min(drives[cell], legMins[leg] + onwardMin[to]);
            for (let i = 0; i < size; i++) {
              const latest = latests[i] - legMins[leg];
              if (latest >= this.earliest[from]) front.add(costs[i] + legCosts[leg], latest);
            }
            effort.spend(size * (2 + front.size));
          }
        }
        if (front.size > 0 && this.fitsShift(drives[cell], subset)) this.store(front);
        this.ends[cell + 1] = this.used;
      }
    }
  }

  /** The labels for arriving at a supplier with this subset still to do. Returns the least driving from there. */
  private arriveAt(place: number, subset: number, front: Front, effort: Effort): number {
    const { subsets, labels, ends } = this;
    const { parts, rests } = subsets.portion(subset, place);
    const others = subset - subsets.digit(subset, place) * subsets.strides[place];
    let driveMin = Infinity;
    front.size = 0;
    for (let share = 1; share < parts.length; share++) {
      const cell = (others + rests[share] * subsets.strides[place]) * this.sites.length + place;
      driveMin = Math.min(driveMin, this.drives[cell]);
      for (const stop of subsets.sources[place].portions[parts[share]].options) {
        if (!stop.suits[this.vehicle.index]) continue;
        const stopCost = this.stopCost(place, stop);
        for (let at = ends[cell]; at < ends[cell + 1]; at += 2) {
          const latest = latestStart(stop.windows, labels[at + 1] - stop.serviceMin);
          if (latest >= this.earliest[place]) front.add(labels[at] + stopCost, latest);
        }
        effort.spend(4 + (ends[cell + 1] - ends[cell]) * (1 + front.size));
      }
    }
    return driveMin;
  }

  private holds(subset: number): boolean {
    const { deliveryKg, pickupKg, floorOff, floorOn } = this.totals;
    return (
      Math.max(deliveryKg[subset], pickupKg[subset]) <= this.vehicle.payloadKg + SLACK &&
      Math.max(floorOff[subset], floorOn[subset]) <= 1 + SLACK
    );
  }

  private fitsShift(driveMin: number, subset: number): boolean {
    const { vehicle } = this;
    const busyMin = driveMin + this.totals.serviceMin[subset] + breaksDue(driveMin, vehicle) * vehicle.breakMin;
    return driveMin <= vehicle.maxDrivingMin + SLACK && busyMin <= longestShiftMin(vehicle) + SLACK;
  }

  private store({ costs, latests, size }: Front): void {
    if (this.used + 2 * size > this.labels.length) {
      const larger = new Float64Array(2 * (this.used + 2 * size));
      larger.set(this.labels);
      this.labels = larger;
    }
    for (let i = 0; i < size; i++) {
      this.labels[this.used++] = costs[i];
      this.labels[this.used++] = latests[i];
    }
  }
}
