/** All that the Today screen shows of a released day at one minute. */
import { findingsOf } from '../../domain/check/check-plan.ts';
import type { Span } from '../../domain/clock.ts';
import { lookupsOf, nameIn, scenarioLookupsOf, type Lookups } from '../../domain/lookups.ts';
import { dueMinOf } from '../../domain/order-times.ts';
import { partOf } from '../../domain/parts/order-words.ts';
import type { Pallet } from '../../domain/plan.ts';
import type { RunSummary } from '../../domain/run-record.ts';
import { nameOf, type Direction } from '../../domain/scenario.ts';
import type { Call } from '../../domain/today/calls.ts';
import { openFreightOf } from '../../domain/today/open-freight.ts';
import {
  amountOf,
  describeAmount,
  describeReported,
  isLoose,
  reportsOf,
  type Reported,
} from '../../domain/today/reports.ts';
import { risksOf, type Risk } from '../../domain/today/risks.ts';
import { trucksOf, type TruckView } from '../../domain/today/trucks.ts';
import { shiftOf } from '../../domain/today/typed-time.ts';
import { fetchedId } from '../../domain/under-way/fetching.ts';
import { strandedFreight, unitsOn } from '../../domain/under-way/freight.ts';
import { listReports } from '../../store/day-reports.ts';
import type { Store } from '../../store/rows.ts';
import { getRun, listRunsOfDay } from '../../store/runs.ts';
import { successionOf } from '../releases/succession.ts';
import { nextWorkingDay, withCarried, type CarriedFreight } from './carrying.ts';
import { dayAt, eventsOf, factsAmong } from './day-events.ts';
import type { ReleasedDay } from './released-day.ts';

export interface OrderView {
  id: string;
  supplier: string;
  direction: Direction;
  /** The order in words, such as "12 × KLT 4315", with its part. */
  words: string;
  amount: number;
  isLoose: boolean;
  ready?: { quantity: number; restAtMin?: number };
}

export interface StrandedView {
  vehicle: string;
  pallets: { id: string; supplier: string; direction: Direction; dueMin?: number; fetchedBy?: string }[];
  loose: string[];
}

export interface DayView {
  date: string;
  run: Pick<RunSummary, 'id' | 'number' | 'scenarioId'>;
  /** The clock that was passed in, or a later one at which something has been reported or planned. */
  nowMin: number;
  shift: Span;
  trucks: TruckView[];
  risks: Risk[];
  /** Rules that the past has broken. */
  recorded: string[];
  open: (CarriedFreight & { supplier: string; direction: Direction; words: string })[];
  stranded: StrandedView[];
  nextDay: string;
  reports: { id: string; event: Reported; words: string }[];
  /** The phone calls that the current release needs, if it was planned from now. */
  calls?: Call[];
  /** The day's latest run, if it re-plans the current release from now and is not released. */
  proposal?: { id: string; number: number; nowMin: number };
  suppliers: { id: string; name: string }[];
  orders: OrderView[];
}

function proposalFor(store: Store, { id, date, number }: RunSummary): DayView['proposal'] {
  const later = new Map(listRunsOfDay(store, date).flatMap((run) => (run.number > number ? [[run.id, run]] : [])));
  const descends = (run?: RunSummary): boolean =>
    !!run && (run.parentRunId === id || descends(later.get(run.parentRunId ?? '')));
  const last = [...later.values()].find((run) => descends(run) && !run.release);
  const underWay = last && getRun(store, last.id).plan?.underWay;
  return underWay && { id: last.id, number: last.number, nowMin: underWay.nowMin };
}

function firstDueMin({ orders, scenario }: Lookups, pallet: Pallet): number | undefined {
  const dues = [...new Set(unitsOn(pallet))].map((id) => dueMinOf(orders.get(id) ?? {}, scenario.depot.window));
  return dues.some(Number.isFinite) ? Math.min(...dues) : undefined;
}

export function viewOfDay(store: Store, { run, ordered, plan: released }: ReleasedDay, clockMin: number): DayView {
  const { date } = run;
  const day = dayAt(store, date, ordered, released, clockMin);
  const [lookups, placed] = [lookupsOf(day.input, day.plan), scenarioLookupsOf(ordered)];
  const trucks = trucksOf(released, day, factsAmong(eventsOf(store, date, released)));
  const { toCome, recorded } = findingsOf(day.input, day.plan);
  const open = openFreightOf(day.input, day.plan);
  const reports = listReports(store, date);
  const ready = new Map(reportsOf(reports, 'ready').map(({ event }) => [event.order, event]));
  const carriers = new Map(
    day.plan.routes.flatMap(({ vehicle, stops }) =>
      stops.flatMap(({ load }) => load.map((id) => [lookups.pallets.get(id)?.order, vehicle] as const)),
    ),
  );
  return {
    date,
    run: { id: run.id, number: run.number, scenarioId: run.scenarioId },
    nowMin: day.plan.underWay?.nowMin ?? clockMin,
    shift: shiftOf(ordered, day.plan),
    trucks,
    risks: risksOf(lookups, toCome, trucks, open),
    recorded: recorded.map(({ message }) => message),
    open: withCarried(store, date, open).flatMap((freight) => {
      const order = placed.orders.get(freight.order);
      if (!order) return [];
      const words = describeAmount(placed, order, freight.amount);
      return { ...freight, supplier: nameIn(placed.suppliers, order.supplier), direction: order.direction, words };
    }),
    stranded: strandedFreight(day.input, day.plan).map(({ vehicle, pallets, loose }) => ({
      vehicle,
      pallets: pallets.map((pallet) => ({
        id: pallet.id,
        supplier: nameIn(lookups.suppliers, pallet.supplier),
        direction: pallet.direction,
        dueMin: firstDueMin(lookups, pallet),
        fetchedBy: carriers.get(fetchedId(pallet.id)),
      })),
      loose: loose.map(({ id }) => id),
    })),
    nextDay: nextWorkingDay(store, date),
    reports: reports.map(({ id, event }) => ({ id, event, words: describeReported(placed, event) })),
    calls: run.plan.underWay && successionOf(store, run)?.calls,
    proposal: proposalFor(store, run),
    suppliers: ordered.suppliers
      .map((site) => ({ id: site.id, name: nameOf(site) }))
      .sort((a, b) => a.name.localeCompare(b.name)),
    orders: ordered.orders.map((order) => ({
      id: order.id,
      supplier: order.supplier,
      direction: order.direction,
      words: [describeAmount(placed, order, amountOf(order)), partOf(order)].filter(Boolean).join(', '),
      amount: amountOf(order),
      isLoose: isLoose(order),
      ready: ready.get(order.id),
    })),
  };
}
