/** What the sheets say of a plan that was made while its day was under way. */
import { findingsOf } from '../domain/check/check-plan.ts';
import { formatClock } from '../domain/clock.ts';
import { groupBy } from '../domain/collections.ts';
import { t } from '../domain/language/messages.ts';
import { describeViolation } from '../domain/language/violations.ts';
import { lookupsOf, nameIn, type Lookups } from '../domain/lookups.ts';
import type { Pallet, Plan } from '../domain/plan.ts';
import { renamePallets } from '../domain/released-pallets.ts';
import { fetchedId, isBreakdownSite } from '../domain/under-way/fetching.ts';
import { strandedFreight } from '../domain/under-way/freight.ts';
import { breakdownForTheDay, hasLeft } from '../domain/under-way/progress.ts';
import { transfersFrom } from '../domain/under-way/transfer.ts';
import { formatSpan, orderIdIn, orderIdInWords } from '../domain/wording.ts';
import { flow, section, table, type Block, type Row } from './layout/blocks.ts';
import { plain, small, strong, type Paragraph } from './layout/text.ts';
import { describePlace, supplierAt, tripsOf, type Trip } from './trip.ts';

/** The truck has left that stop. One that is being served still needs its list. */
export const isDone = ({ progress: { phase, served, isStranded } }: Trip, stop: number): boolean =>
  stop < served - Number(phase === 'serving' && !isStranded);

/** Leaves out the pallets that are in the truck already or have left it, since they need no more sheets or labels. */
export function stillToPack(trip: Trip): Trip {
  const isLoaded = hasLeft(trip.progress.phase);
  const rides = trip.rides.filter(({ pallet, stop }) =>
    pallet.direction === 'delivery' ? !isLoaded : !isDone(trip, stop) && !isBreakdownSite(pallet.supplier),
  );
  return { ...trip, rides };
}

/** In the plan, a fetched pallet has an id and an order of its own. People go by the label that is on it, and by what it holds. */
export function withFetchedAsLabelled(trips: Trip[], plan: Plan): Trip[] {
  if (!plan.pallets.some(({ supplier }) => isBreakdownSite(supplier))) return trips;
  const [{ lookups }] = trips;
  const { scenario } = lookups;
  const stranded = strandedFreight(scenario, plan).flatMap(({ pallets }) => pallets);
  const originals = new Map(stranded.map((pallet) => [fetchedId(pallet.id), pallet]));
  const fetched = plan.pallets.flatMap(({ id, order, supplier, direction }) => {
    const original = originals.get(order ?? '');
    return original ? [{ id, pallet: { ...original, supplier, direction } }] : [];
  });
  const renamed = renamePallets(plan, new Map(fetched.map(({ id, pallet }) => [id, pallet.id])));
  const pallets = [...plan.pallets, ...fetched.map(({ pallet }) => pallet)];
  const fetching = tripsOf(lookupsOf(scenario, { ...renamed, pallets }), renamed);
  const transfers = new Map(
    trips.flatMap(({ route, progress }) => (progress.isStranded ? transfersFrom(lookups, plan, route) : [])),
  );
  return trips.map((trip, at) =>
    trip.route.stops.some(({ supplier }) => isBreakdownSite(supplier))
      ? { ...fetching[at], transfers: trip.route.stops.map((stop) => transfers.get(stop)) }
      : trip,
  );
}

/** Says what is to be done at a broken-down truck before the stop's pallets are loaded, and what afterwards. */
export function transferNotes({ transfers }: Trip, stop: number): { before: Paragraph[]; after: Paragraph[] } {
  const transfer = transfers?.[stop];
  if (!transfer) return { before: [], after: [] };
  const { vehicle, takeOff, putBack, isDirect } = transfer;
  if (isDirect)
    return { before: [small(t('The pallets can go straight across from {vehicle}.', { vehicle }))], after: [] };
  const first = t('First take these off {vehicle}, in this order, and set them on the ground:', { vehicle });
  const last = t('Then put these back into {vehicle}:', { vehicle });
  return {
    before: [small(takeOff.join(', '), `☐ ${first}`)],
    after: putBack.length > 0 ? [small(putBack.join(', '), `☐ ${last}`)] : [],
  };
}

/** A truck that breaks down at a stop is still served there, so its route may end later than this. */
export const brokeDownMin = ({ underWay, route }: Trip): number =>
  breakdownForTheDay({ underWay }, route.vehicle)?.atMin ?? route.returnMin;

function describeUndelivered(trip: Trip): string | undefined {
  const loose = trip.route.undelivered?.loose ?? [];
  const placed = trip.undelivered.map((ride) => `${ride.pallet.id} (${describePlace(trip, ride)})`);
  const freight = [...placed, ...loose.map((id) => t('loose order {number}', { number: orderIdIn(trip.lookups, id) }))];
  return freight.length > 0
    ? t('Not delivered, and still aboard: {freight}.', { freight: freight.join(', ') })
    : undefined;
}

/** Heads a route or loading sheet. */
export function underWayNote(trip: Trip): Block[] {
  const { underWay, route, progress } = trip;
  if (!underWay) return [];
  const repairs = (underWay.breakdowns ?? []).flatMap(({ vehicle, atMin, untilMin }) =>
    vehicle === route.vehicle && untilMin !== undefined
      ? t('Broken down {span}.', { span: formatSpan({ open: atMin, close: untilMin }) })
      : [],
  );
  const state = route.isCutShort
    ? t('Broken down at {time}, for the day: no more stops.', { time: formatClock(brokeDownMin(trip)) })
    : progress.phase === 'back'
      ? t('This trip is over.')
      : hasLeft(progress.phase) && t('Every pallet aboard stays in its place.');
  const heading = [t('Re-planned at {time}.', { time: formatClock(underWay.nowMin) }), ...repairs, state]
    .filter(Boolean)
    .join(' ');
  return flow(strong(heading), plain(describeUndelivered(trip) ?? ''));
}

/** This row takes the place of a stop's usual one, once the truck has left that stop. */
export function doneRow(trip: Trip, at: number): Row {
  const { arriveMin, departMin, unload, load } = trip.route.stops[at];
  const moved = t('{n} pallets off, {loaded} on', { n: unload.length, loaded: load.length });
  const text = `${supplierAt(trip, at)}, ${formatSpan({ open: arriveMin, close: departMin })}, ${moved}`;
  return { cells: [plain(text, t('Stop {number} is done:', { number: at + 1 }))] };
}

function strandedRows(lookups: Lookups, plan: Plan): (string | ReturnType<typeof strong>)[][] {
  const whose = ({ direction, supplier }: Pallet): string =>
    t(direction === 'pickup' ? 'from {firm}' : 'for {firm}', { firm: nameIn(lookups.suppliers, supplier) });
  return strandedFreight(lookups.scenario, plan).map(({ vehicle, pallets, loose }) => {
    const lots = [...groupBy(pallets, whose)].map(([words, own]) => `${own.map(({ id }) => id).join(', ')} ${words}`);
    return [
      strong(vehicle),
      [...lots, ...loose.map((order) => t('loose order {number}', { number: orderIdInWords(order) }))].join('; '),
    ];
  });
}

/** Gives the sections that the day summary gains when its plan was made during the day. */
export function underWaySections(lookups: Lookups, plan: Plan): Block[] {
  if (!plan.underWay) return [];
  const { nowMin, breakdowns = [] } = plan.underWay;
  const broken = breakdowns.map(({ vehicle, atMin, untilMin }) =>
    t('{vehicle} broke down at {time}, {how}.', {
      vehicle,
      time: formatClock(atMin),
      how: untilMin === undefined ? t('for the day') : t('until {end}', { end: formatClock(untilMin) }),
    }),
  );
  const recorded = findingsOf(lookups.scenario, plan).recorded.map((each) => [describeViolation(lookups, each)]);
  return [
    ...flow(
      strong(
        [t('Re-planned at {time}. Earlier times have happened.', { time: formatClock(nowMin) }), ...broken].join(' '),
      ),
    ),
    ...section(t('Stranded'), table([{ width: 1 }, { width: 5 }], strandedRows(lookups, plan))),
    ...section(t('On record: has happened, or cannot be helped'), table([{ width: 1 }], recorded)),
  ];
}
