import { DEPOT, type Network } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { leastBreaksMin, overLimitsMin } from './drivers.ts';
import { stopFee, tollCost, vehicleCost } from './tariff.ts';

/** This is half of what the exact tests allow, so that whatever passes here passes there, however the sums round. */
export const TOLERANCE = SLACK / 2;

/** This is quicker than `Math.max`, which also looks after NaN and the sign of zero. */
export const larger = (a: number, b: number): number => (a > b ? a : b);

/**
 * Gives the most that is aboard at once on two joined stretches of one trip. The second's deliveries ride through the
 * first, and the first's pickups through the second.
 */
export const peakOfBoth = (firstPeak: number, firstOn: number, secondOff: number, secondPeak: number): number =>
  larger(firstPeak + secondOff, firstOn + secondPeak);

/**
 * Gives the amount by which a load passes the vehicle's payload and its floor, in shares of the fleet's largest
 * vehicle.
 */
export const excessOf = ({ payloadKg, size }: Vehicle, kg: number, floor: number): number =>
  (kg > payloadKg + TOLERANCE ? (size * (kg - payloadKg)) / (1 + payloadKg) : 0) +
  (floor > 1 + TOLERANCE ? size * (floor - 1) : 0);

/**
 * All that the evaluator needs to know of a run of stops, in a fixed number of figures. Two summaries are joined in constant
 * time (Vidal et al. 2013), so a move is screened without walking along its route. A summary never finds a route dearer,
 * later or fuller than it is.
 */
export class Summary {
  // A field for a double starts at 0.5, a value that is never used, so that V8 stores it as a double from the first.
  /** The earliest and the latest start that give the shortest duration and the least lateness. */
  earliest = 0.5;
  latest = 0.5;
  /** Minutes of driving, service and waiting. */
  duration = 0.5;
  /** A late arrival puts the clock back, and these are the minutes by which it does (Nagata et al. 2010). */
  timeWarp = 0.5;
  km = 0.5;
  tollKm = 0.5;
  drivingMin = 0.5;
  /** The service at suppliers, without reloads. */
  serviceMin = 0.5;
  /**
   * What the stops cost wherever they lie: their pallets, their shipments, and the vehicle's prices for stops and
   * trips.
   */
  palletCost = 0.5;
  /** The number of stops with a gap between their windows. A summary takes the supplier to be open in such a gap. */
  gaps = 0;
  /**
   * For the trip that no reload has closed yet: all that comes off, all that goes on, and the most that is aboard at
   * once.
   */
  offKg = 0.5;
  onKg = 0.5;
  peakKg = 0.5;
  offFloor = 0.5;
  onFloor = 0.5;
  peakFloor = 0.5;
  /** The overload of the trips that are closed. */
  closedOverload = 0.5;

  /** For a route's first stops: the earliest minute at which they can be done. */
  get readyMin(): number {
    return this.earliest + this.duration - this.timeWarp;
  }

  /**
   * Makes this the summary of `a`, then the leg at this cell of the network's tables, then `b`. This may be `a` or `b`
   * itself.
   */
  join(a: Summary, network: Network, cell: number, b: Summary): void {
    const minutes = network.minutes[cell];
    const { earliest, latest } = a;
    const offset = a.duration - a.timeWarp + minutes;
    const opens = b.earliest - offset;
    const closes = b.latest - offset;
    const wait = opens > latest ? opens - latest : 0;
    const warp = earliest > closes ? earliest - closes : 0;
    this.earliest = larger(opens, earliest) - wait;
    this.latest = (closes < latest ? closes : latest) + warp;
    this.duration = a.duration + minutes + wait + b.duration;
    this.timeWarp = a.timeWarp + warp + b.timeWarp;
    this.km = a.km + network.km[cell] + b.km;
    this.tollKm = network.tollKm ? a.tollKm + network.tollKm[cell] + b.tollKm : 0;
    this.drivingMin = a.drivingMin + minutes + b.drivingMin;
    this.serviceMin = a.serviceMin + b.serviceMin;
    this.palletCost = a.palletCost + b.palletCost;
    this.gaps = a.gaps + b.gaps;
    this.peakKg = peakOfBoth(a.peakKg, a.onKg, b.offKg, b.peakKg);
    this.offKg = a.offKg + b.offKg;
    this.onKg = a.onKg + b.onKg;
    this.peakFloor = peakOfBoth(a.peakFloor, a.onFloor, b.offFloor, b.peakFloor);
    this.offFloor = a.offFloor + b.offFloor;
    this.onFloor = a.onFloor + b.onFloor;
    this.closedOverload = a.closedOverload + b.closedOverload;
  }

  /** Call this when a summary has just taken in a reload. The stops joined to it from now on belong to another trip. */
  closeTrip(vehicle: Vehicle): void {
    this.closedOverload = this.overloadIn(vehicle);
    this.offKg = this.onKg = this.peakKg = this.offFloor = this.onFloor = this.peakFloor = 0;
  }

  /** Gives the price of a whole route with a shift of this length. */
  priceIn(vehicle: Vehicle, shiftMin: number): number {
    return vehicleCost(vehicle, this.km, shiftMin) + tollCost(vehicle, this.tollKm) + this.palletCost;
  }

  overloadIn(vehicle: Vehicle): number {
    return this.closedOverload + excessOf(vehicle, this.peakKg, this.peakFloor);
  }

  /**
   * Gives a lower bound on a whole route's shift. Breaks lengthen it only as far as waits and reloads do not cover
   * them.
   */
  leastShiftIn(vehicle: Vehicle): number {
    if (vehicle.breakLengths.length === 0) return this.duration;
    const workMin = this.drivingMin + this.serviceMin;
    return larger(this.duration, workMin + leastBreaksMin(vehicle, this.drivingMin, workMin));
  }

  /** Gives the minutes by which a whole route with such a shift misses windows and passes the driver's limits. */
  latenessIn(vehicle: Vehicle, shiftMin = this.duration): number {
    const lateMin = this.timeWarp + overLimitsMin(vehicle, shiftMin, this.drivingMin);
    return lateMin > TOLERANCE ? lateMin : 0;
  }

  /** Whether the summary has a whole route's exact times, because the scheduler would have no choice to make. */
  settlesTimesIn(vehicle: Vehicle): boolean {
    if (this.gaps > 0 || vehicle.meetsSlowHours || vehicle.start) return false;
    return leastBreaksMin(vehicle, this.drivingMin, this.duration) === 0;
  }
}

function emptySummary(earliest: number, latest: number): Summary {
  const summary = new Summary();
  summary.earliest = earliest;
  summary.latest = latest;
  summary.duration = summary.timeWarp = summary.km = summary.drivingMin = summary.serviceMin = summary.palletCost = 0;
  summary.offKg = summary.onKg = summary.peakKg = summary.offFloor = summary.onFloor = summary.peakFloor = 0;
  summary.closedOverload = summary.tollKm = 0;
  return summary;
}

/** The state in which a vehicle's route begins, and must end: empty, at the depot, within its hours. */
export const depotSummaryOf = (vehicle: Vehicle): Summary =>
  (vehicle.summary ??= emptySummary(vehicle.open, vehicle.close));

export const summaryOf = (stop: Stop, vehicle: Vehicle): Summary =>
  stop.summaries[vehicle.index] ?? summariseStop(stop, vehicle);

/** Summarises one stop. Its load is the least among all its options, since the stower may yet pick any of them. */
function summariseStop(stop: Stop, vehicle: Vehicle): Summary {
  const { index } = vehicle;
  const least = (figureOf: (option: Stop) => number): number =>
    Math.min(figureOf(stop), ...stop.suiting[index].map(figureOf));
  const summary = emptySummary(stop.open, stop.close);
  summary.duration = stop.serviceMin;
  summary.serviceMin = stop.site === DEPOT ? 0 : stop.serviceMin;
  summary.palletCost = stop.palletCost + stopFee(vehicle, stop.site);
  summary.gaps = Number(stop.windows.length > 1);
  summary.offKg = least(({ deliveryKg }) => deliveryKg);
  summary.onKg = least(({ pickupKg }) => pickupKg);
  summary.peakKg = larger(summary.offKg, summary.onKg);
  summary.offFloor = least(({ floorOff }) => floorOff[index]);
  summary.onFloor = least(({ floorOn }) => floorOn[index]);
  summary.peakFloor = larger(summary.offFloor, summary.onFloor);
  return (stop.summaries[index] = summary);
}
