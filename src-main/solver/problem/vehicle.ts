import { toSpan, toSpanOnShift } from '../../domain/clock.ts';
import { dayLimitsOf, EU_HOURS } from '../../domain/eu-hours.ts';
import type { Depot, VehicleType } from '../../domain/scenario.ts';
import type { Summary } from '../evaluation/summary.ts';
import type { Network } from './network.ts';
import type { Start } from './start.ts';

/** A vehicle type with every limit as a plain number. A limit that the type does not have is Infinity. */
export interface Vehicle {
  index: number;
  type: VehicleType;
  count: number;
  payloadKg: number;
  fixedCost: number;
  costPerKm: number;
  costPerMin: number;
  includedKm: number;
  costPerTrip: number;
  costPerStop: number;
  costPerTollKm: number;
  overtimeAfterMin: number;
  overtimePerMin: number;
  /** Whether it may begin at its first stop and end at its last. */
  oneWay: boolean;
  /** The minutes between which both the vehicle and the depot are available. */
  open: number;
  close: number;
  maxTrips: number;
  maxShiftMin: number;
  maxDrivingMin: number;
  /** The type's own rule on breaks. EU hours apply on top of it. */
  breakAfterMin: number;
  breakMin: number;
  keepsEuHours: boolean;
  maxNightWorkMin: number;
  breakLengths: readonly number[];
  /** Whether the day has slow hours, so that its legs may take longer than the network's tables say. */
  meetsSlowHours: boolean;
  /** Whether the day has order times or docks, so that its stops may have `plant` times. */
  meetsPlantTimes: boolean;
  /** Its own tables, on a day whose vehicles differ in the roads that they may take. Read it through `networkOf`. */
  network: Network | undefined;
  /** Set where this stands for one truck whose day has begun. */
  start: Start | undefined;
  /**
   * Its size compared with the fleet's largest vehicle, whose size is 1. An overload counts as a share of the vehicle's
   * capacity, times this.
   */
  size: number;
  /** The summary of an empty route, which the evaluator fills in when it first needs it. */
  summary: Summary | undefined;
}

/** A break counts only if it is listed, and only one with a length can be listed. */
export const SHORTEST_BREAK_MIN = 0.01;

export function toVehicles(types: readonly VehicleType[], depot: Depot, meetsSlowHours = false): Vehicle[] {
  const largestKg = Math.max(...types.map(({ payloadKg }) => payloadKg));
  // Sizes go by the square root of the payload, because a small vehicle's room costs more for each kilogram than a
  // large one's.
  return types.map((type, index) =>
    toVehicle(type, index, depot, Math.sqrt((1 + type.payloadKg) / (1 + largestKg)), meetsSlowHours),
  );
}

function toVehicle(type: VehicleType, index: number, depot: Depot, size: number, meetsSlowHours: boolean): Vehicle {
  const depotHours = toSpan(depot.window);
  const ownHours = type.available ? toSpanOnShift(type.available, depot.window) : depotHours;
  const { maxShiftMin, maxDrivingMin } = dayLimitsOf(type);
  const { drivingBreak } = type;
  const breakAfterMin = drivingBreak?.afterMin ?? Infinity;
  const breakMin = Math.max(drivingBreak?.minutes ?? 0, SHORTEST_BREAK_MIN);
  const keepsEuHours = type.driverRules === 'eu';
  return {
    index,
    type,
    count: type.count,
    payloadKg: type.payloadKg,
    fixedCost: type.fixedCost,
    costPerKm: type.costPerKm,
    costPerMin: type.costPerHour / 60,
    includedKm: type.includedKm ?? 0,
    costPerTrip: type.costPerTrip ?? 0,
    costPerStop: type.costPerStop ?? 0,
    costPerTollKm: type.costPerTollKm ?? 0,
    overtimeAfterMin: type.overtime?.afterMin ?? Infinity,
    overtimePerMin: (type.overtime?.costPerHour ?? 0) / 60,
    oneWay: type.oneWay ?? false,
    open: Math.max(depotHours.open, ownHours.open),
    close: Math.min(depotHours.close, ownHours.close),
    maxTrips: type.maxTrips,
    maxShiftMin,
    maxDrivingMin,
    breakAfterMin,
    breakMin,
    keepsEuHours,
    maxNightWorkMin: keepsEuHours ? EU_HOURS.maxNightWorkMin : Infinity,
    breakLengths: breakLengthsOf(breakAfterMin, breakMin, keepsEuHours),
    meetsSlowHours,
    meetsPlantTimes: false,
    network: undefined,
    start: undefined,
    size,
    summary: undefined,
  };
}

/** Lists the lengths of break that make a difference to some rule of the vehicle, the shortest first. */
function breakLengthsOf(breakAfterMin: number, breakMin: number, keepsEuHours: boolean): number[] {
  const own = breakAfterMin < Infinity ? [breakMin] : [];
  if (!keepsEuHours) return own;
  const { shortestBreakMin, secondPartMin, fullBreakMin } = EU_HOURS;
  const lengths = new Set([...own, shortestBreakMin, secondPartMin, fullBreakMin]);
  return [...lengths].filter((minutes) => minutes >= shortestBreakMin).sort((a, b) => a - b);
}
