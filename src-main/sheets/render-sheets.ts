import { createHash } from 'node:crypto';
import { groupBy } from '../domain/collections.ts';
import type { Language } from '../domain/language/languages.ts';
import { t } from '../domain/language/messages.ts';
import type { Plan } from '../domain/plan.ts';
import { dayFormat, formatDate } from '../domain/region.ts';
import type { Scenario } from '../domain/scenario.ts';
import { cmrNotes, orderPapers } from './carriers/carrier-papers.ts';
import { daySummary } from './day-summary.ts';
import { dockSheet } from './dock-sheet.ts';
import type { RouteGround } from './drawings/route-map.ts';
import { scenarioNameInWords, writerFor, type Edition, type Write } from './editions.ts';
import { inLanguage } from './in-language.ts';
import { flow } from './layout/blocks.ts';
import { renderPages, type Frame, type PrintedDocument } from './layout/pages.ts';
import type { Paper } from './layout/style-sheet.ts';
import { plain } from './layout/text.ts';
import { loadingSheet } from './loading-sheet.ts';
import { palletLabels } from './pallet-labels.ts';
import { lotOfTrip, lotOfShipments, type Lot } from './pallet-lots.ts';
import { palletSheet } from './pallet-sheet.ts';
import { readersOf, type LanguageOf } from './readers.ts';
import { routeSheet } from './route-sheet.ts';
import { supplierNotices } from './supplier-notice.ts';
import { stillToPack } from './under-way.ts';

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
  /** Printed after "Plan version"; a function is asked in each language. Absent: a short fingerprint of the plan. */
  version?: string | (() => string);
  /** The company's, for its own papers and for every reader who has none. Absent: English. */
  language?: Language;
  languageOf?: LanguageOf;
  /** Marks every page: as a draft, or with another warning of why it must not be driven. */
  draft?: boolean | 'INVALID DRAFT' | 'SUPERSEDED' | 'WITHDRAWN';
  /** For the maps: the roads that each route drives and the land around them, by its index. */
  grounds?: readonly (RouteGround | undefined)[];
}

const formatWeekday = dayFormat({ weekday: 'short' });

function dayOf({ name, date }: Scenario): string {
  if (!date) return name;
  return [`${formatWeekday(date)} ${formatDate(date)}`, scenarioNameInWords(name)]
    .filter((part) => part && part !== date)
    .join(' · ');
}

/** Tells one plan's sheets from another's where no store numbers the versions. */
function fingerprintOf({ routes, unassigned, shipments = [] }: Plan): string {
  return createHash('sha256')
    .update(JSON.stringify([routes, unassigned, ...shipments]))
    .digest('hex')
    .slice(0, 6);
}

/**
 * Gives one stand-alone HTML file with no script. It has the summary, then each route's papers, the carriers' papers
 * and the notices.
 */
export function renderSheets(scenario: Scenario, plan: Plan, options: SheetOptions = {}): string {
  const {
    kinds = ['summary', 'docks', 'route', 'loading', 'transport'],
    routes,
    paper = 'A4',
    version = fingerprintOf(plan),
    language: own = 'en',
  } = options;
  const stamp = options.draft === true ? 'DRAFT' : options.draft || undefined;
  const frameOf = (): Frame => ({
    paper,
    day: dayOf(scenario),
    version: t('Plan version {version}', { version: typeof version === 'string' ? version : version() }),
    stamp: stamp && t(stamp),
  });
  const readers = readersOf(scenario, own, options.languageOf);
  const writer = writerFor(scenario, plan);
  const documents: PrintedDocument[] = [];
  const add = (kind: SheetKind, ...given: Parameters<Write>): void => {
    if (kinds.includes(kind)) for (const document of writer(...given)) documents.push(document);
  };
  /** Whoever packs a pallet reads its sheet and its label. */
  const addPacking = (ids: string[], lotOf: (edition: Edition) => Lot): void => {
    for (const language of new Set([own, ...ids.map(readers.supplier)])) {
      const theirs = (edition: Edition): Lot => {
        const lot = lotOf(edition);
        return { ...lot, pallets: lot.pallets.filter(({ pallet }) => readers.packer(pallet) === language) };
      };
      add('pallet', language, (edition) => palletSheet(theirs(edition)));
      add('labels', language, (edition) => palletLabels(theirs(edition), frameOf()));
    }
  };

  add('summary', own, ({ lookups, trips }) => daySummary(lookups, plan, trips));
  add('docks', own, ({ lookups }) => dockSheet(lookups, plan));
  const chosen = [...plan.routes.entries()].filter(([index]) => routes?.includes(index) ?? true);
  for (const [index, route] of chosen) {
    add('route', readers.driver(route), ({ trips }) => routeSheet(trips[index], options.grounds?.[index]));
    add('loading', own, ({ trips }) => loadingSheet(trips[index]));
    addPacking(
      route.stops.map(({ supplier }) => supplier),
      ({ trips }) => lotOfTrip(stillToPack(trips[index])),
    );
  }
  const shipped = [...(plan.shipments ?? []).entries()].filter(
    ([index, { supplier }]) => options.shipments?.includes(index) ?? options.suppliers?.includes(supplier) ?? !routes,
  );
  for (const [carrier, theirs] of groupBy(
    shipped.map(([, shipment]) => shipment),
    (each) => each.carrier,
  ))
    addPacking(
      theirs.map(({ supplier }) => supplier),
      ({ lookups }) => lotOfShipments(lookups, carrier, theirs),
    );

  const ordered = { routes, shipments: shipped.map(([index]) => index), firms: options.firms };
  for (const [kind, papersOf] of [
    ['transport', orderPapers],
    ['cmr', cmrNotes],
  ] as const)
    for (const language of readers.ofFirms) {
      const isReader = (firm?: string): boolean => readers.firm(firm) === language;
      add(kind, language, ({ lookups, trips }) => papersOf(lookups, plan, trips, { ...ordered, isReader }));
    }

  const visited = new Set(chosen.flatMap(([, { stops }]) => stops.map((stop) => stop.supplier)));
  for (const [, { supplier }] of shipped) visited.add(supplier);
  const told = scenario.suppliers.filter(({ id }) => options.suppliers?.includes(id) ?? (!routes || visited.has(id)));
  for (const [language, suppliers] of groupBy(told, ({ id }) => readers.supplier(id)))
    add('notice', language, ({ lookups, trips }) =>
      supplierNotices(
        lookups,
        plan,
        trips,
        suppliers.flatMap(({ id }) => lookups.suppliers.get(id) ?? []),
      ),
    );

  const filled = documents.filter(({ blocks }) => blocks.length > 0);
  const nothing = (): PrintedDocument => ({
    title: t('Nothing to print'),
    blocks: flow(plain(t('This plan has no sheets of the kinds chosen.'))),
  });
  return inLanguage(own, () => renderPages(filled.length > 0 ? filled : [nothing()], frameOf));
}
