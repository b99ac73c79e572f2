/** A run as history keeps it. */
import type { Violation } from './check/violation.ts';
import { FETCHED } from './orders/order-ids.ts';
import type { Plan, Totals } from './plan.ts';
import type { RunReport, RunSettings } from './run.ts';
import type { Scenario } from './scenario.ts';
import { isFetched } from './under-way/fetching.ts';
import { unitsOn } from './under-way/freight.ts';

/** `stopped` is the user's doing; `interrupted` means that the app ended first. Either may have a plan, as may `failed`. */
export type RunState = 'queued' | 'running' | 'done' | 'stopped' | 'failed' | 'interrupted';

/** A plan comes from the solver, from edits by hand, or from planning again around what was locked. */
export type RunOrigin = 'solver' | 'edit' | 'replan';

export const isUnderWay = ({ state }: { state: RunState }): boolean => state === 'queued' || state === 'running';

/**
 * How many orders have freight left behind. Each pallet in a broken-down truck is fetched under an order that Milkrun
 * makes for it. The office knows no such order, so it counts as the orders whose freight it holds.
 */
export function unassignedOrders({ unassigned, pallets, routes }: Plan): number {
  const known = [...pallets, ...routes.flatMap(({ undelivered }) => undelivered?.pallets ?? [])];
  function ordersBehind(order: string): string[] {
    if (!isFetched(order)) return [order];
    const id = order.slice(0, -FETCHED.length);
    const pallet = known.find((each) => each.id === id);
    return pallet ? unitsOn(pallet) : [id];
  }
  return new Set(unassigned.flatMap(({ order }) => ordersBehind(order))).size;
}

/** The best cost at a moment of a run, and how many orders that plan left behind. */
export interface CurvePoint {
  sec: number;
  cost: number;
  unassigned: number;
}

/** What lists show, with no document to unpack. */
export interface RunSummary {
  /** A UUID, so that runs from several workstations can be merged. */
  id: string;
  date: string;
  /** Counts the runs of its day, from 1: the plan's version on screen and on paper. */
  number: number;
  /** Absent once the scenario is deleted. */
  scenarioId?: number;
  scenarioName: string;
  origin: RunOrigin;
  /** The run whose plan was edited or planned from. Absent for the solver's own, or once that run is deleted. */
  parentRunId?: string;
  state: RunState;
  failure?: string;
  /** ISO 8601, in UTC. */
  createdAt: string;
  endedAt?: string;
  appVersion: string;
  settings: RunSettings;
  /** Equal for runs of equal input. */
  inputHash: string;
  /** Absent until there is a plan. `unassigned` counts orders with freight left behind. */
  totals?: Totals & { unassigned: number };
  /** The rules that its plan breaks. Only an edited plan can break any, and is not valid until it breaks none. */
  violationCount: number;
  /** For a plan that was made while its day was under way: the minute before which it keeps everything. */
  nowMin?: number;
  /** Absent if it was never released. */
  release?: 'current' | 'superseded' | 'withdrawn';
}

export interface RunRecord extends RunSummary {
  input: Scenario;
  plan?: Plan;
  /** Changes whenever the plan does. */
  revision?: string;
  report?: RunReport;
  curve: CurvePoint[];
  /** What the checker found in `plan`, against `input`. */
  violations: Violation[];
}

/** A plan made its day's official one. A day has one current release, and keeps those that it superseded. */
export interface Release {
  id: string;
  date: string;
  runId: string;
  runNumber: number;
  /** ISO 8601, in UTC. */
  releasedAt: string;
  /** Absent while it is the current one. */
  supersededAt?: string;
  /** It ended with no other in its place. */
  isWithdrawn?: boolean;
}
