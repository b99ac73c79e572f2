/** What differs between the inputs of two runs, of one day or of two. */
import { dequal } from 'dequal';
import { canonicalJson } from '../canonical-json.ts';
import { toSpan } from '../clock.ts';
import { byId, groupBy } from '../collections.ts';
import { describeLimits } from '../driver-hours.ts';
import { listOf, t } from '../language/messages.ts';
import { travelSources } from '../language/reasons.ts';
import type { TolledLeg } from '../legs.ts';
import { scenarioLookupsOf, nameIn, type ScenarioLookups } from '../lookups.ts';
import type { RunSettings } from '../run.ts';
import { nameOf, type Order, type Scenario, type Travel, type VehicleType } from '../scenario.ts';
import { formatKm, formatNumber } from '../units.ts';
import { describeFreight, formatSpan, orderIdInWords } from '../wording.ts';
import { fieldChanges, type FieldChange } from './field-changes.ts';

const TOPICS = ['Orders', 'Windows', 'Fleet', 'Carriers', 'Travel', 'Sites', 'Packaging', 'Rules', 'Settings'] as const;

export type Topic = (typeof TOPICS)[number];

/** `before` is absent for what was added, and `after` for what was removed. */
export interface InputChange {
  topic: Topic;
  subject: string;
  what: string;
  before?: string;
  after?: string;
}

export interface RunInput {
  input: Scenario;
  settings: RunSettings;
  appVersion: string;
}

/** More roads than this are summed up in one line. */
const MOST_LEGS_LISTED = 10;

function under(topic: Topic, subject: string, changes: FieldChange[]): InputChange[] {
  return changes.map(({ field, ...change }) => ({
    topic: field === 'windows' || field === 'window' ? 'Windows' : topic,
    subject,
    ...change,
  }));
}

/** An order's number may mean nothing from one day to the next, so it only decides among orders of the same kind. */
export function pairOrders(before: Order[], after: Order[]): [Order | undefined, Order | undefined][] {
  const kinds = new Map(
    [...before, ...after].map((order) => [
      order,
      JSON.stringify([order.supplier, order.direction, order.part, order.boxType, order.palletType]),
    ]),
  );
  const kind = (order: Order): string => `${kinds.get(order)}`;
  const whole = (order: Order): string => `${kind(order)} ${order.quantity} ${order.heightMm} ${order.weightKg}`;
  const pairs: [Order | undefined, Order | undefined][] = [];
  const [was, is] = [new Set(before), new Set(after)];
  const keys = [(order: Order) => `${whole(order)} ${order.id}`, whole, (order: Order) => kind(order) + order.id, kind];
  for (const keyOf of keys) {
    const waiting = groupBy(was, keyOf);
    for (const order of is) {
      const match = waiting.get(keyOf(order))?.pop();
      if (!match) continue;
      pairs.push([match, order]);
      was.delete(match);
      is.delete(order);
    }
  }
  for (const order of was) pairs.push([order, undefined]);
  for (const order of is) pairs.push([undefined, order]);
  return pairs;
}

function orderChanges(before: ScenarioLookups, after: ScenarioLookups): InputChange[] {
  const changes = pairOrders(before.scenario.orders, after.scenario.orders).flatMap(([was, is]): InputChange[] => {
    const order = (is ?? was) as Order;
    const { supplier, direction } = order;
    const subject = nameIn((is ? after : before).suppliers, supplier);
    const line = { topic: 'Orders' as const, subject, what: `${t(direction)} ${orderIdInWords(order)}` };
    const freight = (): Partial<InputChange> => ({
      before: was && describeFreight(before, was),
      after: is && describeFreight(after, is),
    });
    if (!was || !is) return [{ ...line, ...freight() }];
    return fieldChanges(was, is, ['id']).map(({ field, what, ...values }) =>
      field === 'quantity'
        ? { ...line, ...freight() }
        : { ...line, what: t('{field} of {order}', { field: what, order: line.what }), ...values },
    );
  });
  return changes.sort((a, b) => a.subject.localeCompare(b.subject));
}

type Thing = { id: string; name?: string };

/** Suppliers and boxes come and go with the orders that name them, which says all; `kind` names those that do not. */
function thingChanges(topic: Topic, before: Thing[], after: Thing[], kind?: string): InputChange[] {
  const [was, is] = [byId(before), byId(after)];
  const changes = after.flatMap((thing): InputChange[] => {
    const [old, subject] = [was.get(thing.id), nameOf(thing)];
    if (old) return under(topic, subject, fieldChanges(old, thing));
    return kind ? [{ topic, subject, what: kind, after: t('available') }] : [];
  });
  if (!kind) return changes;
  const gone = before.filter(({ id }) => !is.has(id));
  return [...changes, ...gone.map((thing) => ({ topic, subject: nameOf(thing), what: kind, before: t('available') }))];
}

/** A day has only the rates that its own orders need, so the rates themselves are compared only for equal orders. */
function carrierChanges(before: Scenario, after: Scenario): InputChange[] {
  const termsOf = ({ hauliers = [], carriers = [] }: Scenario): Thing[] => [
    ...byId([...hauliers, ...carriers.map(({ rates, ...terms }) => terms)]).values(),
  ];
  const earlier = byId(dequal(before.orders, after.orders) ? (before.carriers ?? []) : []);
  const ofRates = (after.carriers ?? []).flatMap((carrier): InputChange[] => {
    const [was = carrier.rates, is] = [earlier.get(carrier.id)?.rates, carrier.rates];
    const known = new Set(was.map(canonicalJson));
    const other = is.filter((rate) => !known.has(canonicalJson(rate))).length;
    if (other === 0 && was.length === is.length) return [];
    const now = t('{n} rates, {count} of them different', { n: is.length, count: formatNumber(other) });
    return [
      {
        topic: 'Carriers',
        subject: nameOf(carrier),
        what: t('prices'),
        before: t('{n} rates', { n: was.length }),
        after: now,
      },
    ];
  });
  return [...thingChanges('Carriers', termsOf(before), termsOf(after), t('haulier or carrier')), ...ofRates];
}

function driverChanges(before: Scenario, after: Scenario): InputChange[] {
  const [was, is] = [before, after].map(
    ({ driverHours = [] }) => new Map(driverHours.map((hours) => [hours.driver, describeLimits(hours)])),
  );
  return [...new Set([...was.keys(), ...is.keys()])]
    .filter((driver) => was.get(driver) !== is.get(driver))
    .map((subject) => {
      const [old, now] = [was, is].map((limits) => limits.get(subject) ?? t('the whole day'));
      return { topic: 'Fleet', subject, what: t('hours that other days leave'), before: old, after: now };
    });
}

const sourceOf = (travel: Travel): string =>
  travel.kind === 'estimate'
    ? t('estimated from straight lines')
    : travel.source
      ? travelSources(travel.source)
      : t('a table');

/**
 * Compares the legs between the sites that both inputs have, in the common table or as one vehicle type drives them.
 */
function legChanges(before: ScenarioLookups, after: ScenarioLookups, type?: VehicleType): InputChange[] {
  const { depot, suppliers } = after.scenario;
  const sites = [depot, ...suppliers].filter(({ id }) => id === before.scenario.depot.id || before.suppliers.has(id));
  const differs = (a: number, b: number): boolean => a !== b && !(Math.abs(a - b) < 0.05);
  const words = (km: number, minutes: number, tollKm = 0): string => {
    const tolls = tollKm > 0 ? t(', {km} on toll roads', { km: formatKm(tollKm) }) : '';
    return Number.isFinite(km) ? `${formatKm(km)}, ${formatNumber(minutes, 1)} min${tolls}` : t('no way');
  };
  const isChange = (was: TolledLeg, is: TolledLeg): boolean =>
    differs(was.km, is.km) || differs(was.minutes, is.minutes) || differs(was.tollKm ?? 0, is.tollKm ?? 0);
  const leg = type ? t('leg for {type}', { type: nameOf(type) }) : t('leg');
  const listed: InputChange[] = [];
  const total = { changed: 0, measured: 0, wasKm: 0, wasMin: 0, wasToll: 0, isKm: 0, isMin: 0, isToll: 0 };
  for (const from of sites) {
    for (const to of sites) {
      const was = before.leg(from.id, to.id, type?.id);
      const is = after.leg(from.id, to.id, type?.id);
      if (from === to || !isChange(was, is)) continue;
      // What the common table's change says already is not said again.
      if (type && !isChange(was, before.leg(from.id, to.id)) && !isChange(is, after.leg(from.id, to.id))) continue;
      if (++total.changed <= MOST_LEGS_LISTED) {
        const values = { before: words(was.km, was.minutes, was.tollKm), after: words(is.km, is.minutes, is.tollKm) };
        listed.push({
          topic: 'Travel',
          subject: t('{from} to {to}|places', { from: nameOf(from), to: nameOf(to) }),
          what: leg,
          ...values,
        });
      }
      if (!Number.isFinite(was.km + is.km)) continue;
      total.measured++;
      total.wasKm += was.km;
      total.wasMin += was.minutes;
      total.wasToll += was.tollKm ?? 0;
      total.isToll += is.tollKm ?? 0;
      total.isKm += is.km;
      total.isMin += is.minutes;
    }
  }
  if (total.changed <= MOST_LEGS_LISTED) return listed;
  const mean = (km: number, minutes: number, tollKm: number): string =>
    words(km / total.measured, minutes / total.measured, tollKm / total.measured);
  const values = {
    before: mean(total.wasKm, total.wasMin, total.wasToll),
    after: mean(total.isKm, total.isMin, total.isToll),
  };
  return [{ topic: 'Travel', subject: t('{n} legs', { n: total.changed }), what: t('mean {leg}', { leg }), ...values }];
}

function travelChanges(before: ScenarioLookups, after: ScenarioLookups): InputChange[] {
  const [was, is] = [before.scenario.travel, after.scenario.travel];
  if (was.kind === 'estimate' && is.kind === 'estimate') return under('Travel', t('All roads'), fieldChanges(was, is));
  const source = fieldChanges(
    { source: sourceOf(was), slowHours: was.slowHours },
    { source: sourceOf(is), slowHours: is.slowHours },
  );
  const tables = [was, is].flatMap((travel) => (travel.kind === 'matrix' && travel.vehicleTables) || []);
  const withOwnTable = after.scenario.vehicleTypes.filter(
    ({ id }) => before.vehicleTypes.has(id) && tables.some(({ vehicleTypes }) => vehicleTypes.includes(id)),
  );
  return [
    ...under('Travel', t('All roads'), source),
    ...[undefined, ...withOwnTable].flatMap((type) => legChanges(before, after, type)),
  ];
}

/** A day lists only the stops that it has orders for, so only suppliers that both days have are compared. */
function regularRouteChanges(before: ScenarioLookups, after: ScenarioLookups): InputChange[] {
  const [was, is] = [before, after].map(({ scenario: { regularRoutes = [] } }) => {
    const calls = regularRoutes.flatMap(({ id, stops, vehicle, driver }) =>
      stops.map(({ supplier, slot }) => ({ supplier, words: [id, slot && formatSpan(toSpan(slot)), vehicle, driver] })),
    );
    const bySupplier = groupBy(calls, ({ supplier }) => supplier);
    return (id: string): string =>
      bySupplier
        .get(id)
        ?.map(({ words }) => words.filter(Boolean).join(', '))
        .reduce((all, next) => listOf([all, next])) ?? t('none');
  });
  return after.scenario.suppliers
    .filter(({ id }) => before.suppliers.has(id) && was(id) !== is(id))
    .map((site) => ({
      topic: 'Rules',
      subject: nameOf(site),
      what: t('regular route'),
      before: was(site.id),
      after: is(site.id),
    }));
}

/**
 * The changes come in the order of `TOPICS`. Another name or date is no change, since these only say which run it is.
 */
export function inputChanges(before: RunInput, after: RunInput): InputChange[] {
  const [was, is] = [before.input, after.input];
  const lookups = [scenarioLookupsOf(was), scenarioLookupsOf(is)] as const;
  const settingsOf = ({ settings, appVersion }: RunInput): object => ({ ...settings, version: appVersion });
  return [
    ...orderChanges(...lookups),
    ...under('Sites', nameOf(is.depot), fieldChanges(was.depot, is.depot)),
    ...thingChanges('Sites', was.suppliers, is.suppliers),
    ...thingChanges('Fleet', was.vehicleTypes, is.vehicleTypes, t('vehicle type')),
    ...driverChanges(was, is),
    ...carrierChanges(was, is),
    ...thingChanges('Packaging', was.boxTypes, is.boxTypes),
    ...thingChanges('Packaging', was.palletTypes, is.palletTypes, t('pallet type')),
    ...travelChanges(...lookups),
    ...regularRouteChanges(...lookups),
    ...under('Rules', t('All routes'), fieldChanges(was.rules, is.rules)),
    ...under('Settings', t('Solver'), fieldChanges(settingsOf(before), settingsOf(after))),
  ].sort((a, b) => TOPICS.indexOf(a.topic) - TOPICS.indexOf(b.topic));
}
