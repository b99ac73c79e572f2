import { DEPOT, type Network, networkOf, remoteness } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { overLimitsMin } from './drivers.ts';
import { excessOf, larger, peakOfBoth, type Summary, summaryOf } from './summary.ts';
import { includedCost, legCost, runningCost, stopFee } from './tariff.ts';

/**
 * Builds one vehicle's trip from the depot outwards, a stop at a time, for pricing. It goes by summaries, so the
 * finished trip must still be evaluated.
 */
export class TripExtension {
  vehicle: Vehicle;
  /**
   * The pricer compares trips that have come equally far. These say how many stages a minute counts for, and how many a
   * full load does.
   */
  stagesPerMin = 0.5;
  stagesPerLoad = 0.5;
  private readonly network: Network;

  constructor(network: Network, vehicle: Vehicle) {
    this.network = network;
    this.vehicle = vehicle;
  }

  /** Lists the sites of those `stops` whose windows let them follow this one, the nearest first. */
  followersOf(from: Stop, stops: readonly Stop[]): Int32Array {
    const { network } = this;
    const leavesMin = from.open + from.serviceMin;
    const mayFollow = ({ site, close }: Stop): boolean =>
      site !== from.site && leavesMin + network.minutes[from.site * network.size + site] <= close;
    return Int32Array.from(stops.filter(mayFollow), ({ site }) => site).sort(
      (a, b) => remoteness(network, from.site, a) - remoteness(network, from.site, b),
    );
  }

  /** The least that a leg adds to a route's price. */
  legCost(from: number, to: number): number {
    return legCost(this.vehicle, networkOf(this.vehicle, this.network), from * this.network.size + to);
  }

  /** Gives what going home adds to a trip from the site `first` to the site `last`, less what the tariff spares it. */
  closingCost(trip: Summary, first: number, last: number): number {
    const { vehicle } = this;
    const { km, size } = networkOf(vehicle, this.network);
    const startsAway = vehicle.oneWay && trip.offKg + trip.offFloor === 0;
    const endsAway = vehicle.oneWay && trip.onKg + trip.onFloor === 0;
    const drivenKm = trip.km - (startsAway ? km[first] : 0) + (endsAway ? 0 : km[last * size]);
    const legs = (endsAway ? 0 : this.legCost(last, DEPOT)) - (startsAway ? this.legCost(DEPOT, first) : 0);
    return legs - includedCost(vehicle, 0) + includedCost(vehicle, drivenKm);
  }

  /** The least that a stop adds to a route's price, apart from its legs. */
  stopCost(stop: Stop): number {
    return stop.palletCost + stopFee(this.vehicle, stop.site) + runningCost(this.vehicle, 0, stop.serviceMin);
  }

  /**
   * Gives the stage that a trip which ends at the site `from` would reach with one more stop, or -1 if that would break
   * a rule.
   */
  stageAfter(trip: Summary, from: number, next: Summary, site: number): number {
    const { vehicle } = this;
    const { minutes, size } = networkOf(vehicle, this.network);
    const kg = peakOfBoth(trip.peakKg, trip.onKg, next.offKg, next.peakKg);
    const floor = peakOfBoth(trip.peakFloor, trip.onFloor, next.offFloor, next.peakFloor);
    const legMin = minutes[from * size + site];
    const arriveMin = trip.readyMin + legMin;
    if (excessOf(vehicle, kg, floor) > 0 || arriveMin > next.latest) return -1;
    const leaveMin = larger(arriveMin, next.earliest) + next.duration;
    const homeMin = minutes[site * size + DEPOT];
    const wayMin = legMin + homeMin;
    if (leaveMin + homeMin > vehicle.close) return -1;
    if (overLimitsMin(vehicle, trip.duration + wayMin + next.duration, trip.drivingMin + wayMin) > 0) return -1;
    const load = larger(kg / (vehicle.payloadKg + SLACK), floor);
    return ((leaveMin - vehicle.open) * this.stagesPerMin + load * this.stagesPerLoad) | 0;
  }

  summaryOf(stop: Stop): Summary {
    return summaryOf(stop, this.vehicle);
  }

  extend(longer: Summary, trip: Summary, from: number, next: Summary, site: number): void {
    longer.join(trip, networkOf(this.vehicle, this.network), from * this.network.size + site, next);
  }
}
