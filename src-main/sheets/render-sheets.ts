import { createHash } from 'node:crypto';
import { lookupsOf } from '../domain/lookups.ts';
import type { Plan } from '../domain/plan.ts';
import { dayFormat, formatDate } from '../domain/region.ts';
import type { Scenario } from '../domain/scenario.ts';
import { cmrNotes, orderPapers } from './carriers/carrier-papers.ts';
import { daySummary } from './day-summary.ts';
import { dockSheet } from './dock-sheet.ts';
import type { RouteGround } from './drawings/route-map.ts';
import { flow } from './layout/blocks.ts';
import { renderPages, type Frame, type PrintedDocument } from './layout/pages.ts';
import type { Paper } from './layout/style-sheet.ts';
import { plain } from './layout/text.ts';
import { loadingSheet } from './loading-sheet.ts';
import { palletLabels } from './pallet-labels.ts';
import { lotOfTrip, lotsOfShipments } from './pallet-lots.ts';
import { palletSheet } from './pallet-sheet.ts';
import { routeSheet } from './route-sheet.ts';
import { supplierNotices } from './supplier-notice.ts';
import { tripsOf } from './trip.ts';
import { stillToPack, withFetchedAsLabelled } from './under-way.ts';

export const SHEET_KINDS = [
  'summary',
  'docks',
  'route',
  'loading',
  'pallet',
  'labels',
  'notice',
  'transport',
  'cmr',
] as const;

export type SheetKind = (typeof SHEET_KINDS)[number];

export interface SheetOptions {
  /** Absent: the summary, the dock timetable, the route and loading sheets, and what hauliers and carriers are sent. */
  kinds?: readonly SheetKind[];
  /** Indices into `plan.routes`; absent: all. The summary and the dock timetable are always the whole day's. */
  routes?: readonly number[];
  /** Indices into `plan.shipments`. Absent: those of `suppliers`, or else all, unless routes are chosen. */
  shipments?: readonly number[];
  /** Whose transport orders and shipment lists, whole. Absent: those of the routes and shipments that are chosen. */
  firms?: readonly string[];
  /** Whose notices. Absent: those of the suppliers on `routes` and `shipments`. */
  suppliers?: readonly string[];
  paper?: Paper;
  /** Printed after "Plan version". Absent: a short fingerprint of the plan. */
  version?: string;
  /** Marks every page: as a draft, or with another warning of why it must not be driven. */
  draft?: boolean | 'INVALID DRAFT' | 'SUPERSEDED' | 'WITHDRAWN';
  /** For the maps: the roads that each route drives and the land around them, by its index. */
  grounds?: readonly (RouteGround | undefined)[];
}

const formatWeekday = dayFormat({ weekday: 'short' });

function dayOf({ name, date }: Scenario): string {
  if (!date) return name;
  return [`${formatWeekday(date)} ${formatDate(date)}`, name].filter((part) => part && part !== date).join(' · ');
}

/** Tells one plan's sheets from another's where no store numbers the versions. */
function fingerprintOf({ routes, unassigned, shipments = [] }: Plan): string {
  return createHash('sha256')
    .update(JSON.stringify([routes, unassigned, ...shipments]))
    .digest('hex')
    .slice(0, 6);
}

/** One stand-alone HTML file with no script: the summary, then each route's documents, the carriers', and the notices. */
export function renderSheets(scenario: Scenario, plan: Plan, options: SheetOptions = {}): string {
  const {
    kinds = ['summary', 'docks', 'route', 'loading', 'transport'],
    routes,
    paper = 'A4',
    version = fingerprintOf(plan),
  } = options;
  const stamp = options.draft === true ? 'DRAFT' : options.draft || undefined;
  const frame: Frame = { paper, day: dayOf(scenario), version: `Plan version ${version}`, stamp };
  const lookups = lookupsOf(scenario, plan);
  const trips = withFetchedAsLabelled(tripsOf(lookups, plan), plan);
  const chosen = [...trips.entries()].filter(([index]) => routes?.includes(index) ?? true);

  const documents: PrintedDocument[] = kinds.includes('summary') ? [daySummary(lookups, plan, trips)] : [];
  if (kinds.includes('docks')) documents.push(dockSheet(lookups, plan));
  for (const [index, trip] of chosen) {
    if (kinds.includes('route')) documents.push(routeSheet(trip, options.grounds?.[index]));
    if (kinds.includes('loading')) documents.push(loadingSheet(trip));
    if (kinds.includes('pallet')) documents.push(palletSheet(lotOfTrip(stillToPack(trip))));
    if (kinds.includes('labels')) documents.push(palletLabels(lotOfTrip(stillToPack(trip)), frame));
  }
  const shipped = [...(plan.shipments ?? []).entries()].filter(
    ([index, { supplier }]) => options.shipments?.includes(index) ?? options.suppliers?.includes(supplier) ?? !routes,
  );
  for (const lot of lotsOfShipments(
    lookups,
    shipped.map(([, shipment]) => shipment),
  )) {
    if (kinds.includes('pallet')) documents.push(palletSheet(lot));
    if (kinds.includes('labels')) documents.push(palletLabels(lot, frame));
  }
  const ordered = { routes, shipments: shipped.map(([index]) => index), firms: options.firms };
  if (kinds.includes('transport')) documents.push(...orderPapers(lookups, plan, trips, ordered));
  if (kinds.includes('cmr')) documents.push(...cmrNotes(lookups, plan, trips, ordered));
  if (kinds.includes('notice')) {
    const visited = new Set(chosen.flatMap(([, { route }]) => route.stops.map((stop) => stop.supplier)));
    for (const [, { supplier }] of shipped) visited.add(supplier);
    const suppliers = scenario.suppliers.filter(
      ({ id }) => options.suppliers?.includes(id) ?? (!routes || visited.has(id)),
    );
    documents.push(...supplierNotices(lookups, plan, trips, suppliers));
  }
  const filled = documents.filter(({ blocks }) => blocks.length > 0);
  const nothing = { title: 'Nothing to print', blocks: flow(plain('This plan has no sheets of the kinds chosen.')) };
  return renderPages(filled.length > 0 ? filled : [nothing], frame);
}
