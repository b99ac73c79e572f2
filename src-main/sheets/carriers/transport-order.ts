/** What a haulier is asked to drive on a day, and at what price. */
import { describeParts, totalAmountOf, type Charge } from '../../domain/carriers/charges.ts';
import { formatClock, formatDuration } from '../../domain/clock.ts';
import { describeSlot, slotOf } from '../../domain/dock-slots.ts';
import { t } from '../../domain/language/messages.ts';
import { nameIn, type Lookups } from '../../domain/lookups.ts';
import { openEndsOf } from '../../domain/one-way.ts';
import { nameOf, type Haulier } from '../../domain/scenario.ts';
import { formatKg, formatNumber } from '../../domain/units.ts';
import { formatCost, formatPercent } from '../../domain/wording.ts';
import {
  fact,
  flow,
  keptTogether,
  keptWithNext,
  signOff,
  table,
  type Block,
  type Cell,
  type Column,
} from '../layout/blocks.ts';
import type { PrintedDocument } from '../layout/pages.ts';
import { plain, small, strong } from '../layout/text.ts';
import { roughKg, type Trip } from '../trip.ts';
import { consignmentsAt, describeGoods, partyLines } from './consignment.ts';

const tableColumns = (): Column[] => [
  { title: t('Time'), width: 26 },
  { title: t('Where'), width: 70 },
  { title: t('Freight'), width: 90 },
];

function placeRows({ lookups, route, figures }: Trip): Cell[][] {
  const { depot } = lookups.scenario;
  const atDepot = (minutes: number, work: 'loading' | 'unloading'): Cell[] => {
    const { pallets, kg } = figures.legs[work === 'loading' ? 0 : route.stops.length].load;
    const slot = slotOf(lookups, route, work);
    const [verb, empty] = work === 'loading' ? [t('Load'), t('Leave empty')] : [t('Unload'), t('Return empty')];
    const freight = `${pallets.length > 0 ? t('{n} pallets', { n: pallets.length }) : t('loose freight')}, ${roughKg(kg)}`;
    return [
      strong(formatClock(minutes)),
      [strong(nameOf(depot)), small(depot.address ?? '')],
      [
        pallets.length + kg > 0 ? small(freight, verb) : small(empty),
        slot && small(t('At {slot}', { slot: describeSlot(depot, slot) })),
      ],
    ];
  };
  const stops = route.stops.map((stop): Cell[] => {
    const supplier = lookups.suppliers.get(stop.supplier);
    const moves = consignmentsAt(lookups, stop).flatMap((own) =>
      describeGoods(lookups, own).map((line) => small(line, own.direction === 'delivery' ? t('Unload') : t('Load'))),
    );
    return [
      [strong(formatClock(stop.startMin)), small(t('until {end}', { end: formatClock(stop.departMin) }))],
      [
        strong(nameIn(lookups.suppliers, stop.supplier)),
        small(supplier?.address ?? ''),
        small(supplier?.contact ?? ''),
      ],
      [...moves, small(supplier?.dockNotes ?? '')],
    ];
  });
  const { startsAway, endsAway } = openEndsOf(lookups, route);
  return [
    ...(startsAway ? [] : [atDepot(route.departMin, 'loading')]),
    ...stops,
    ...(endsAway ? [] : [atDepot(route.returnMin, 'unloading')]),
  ];
}

function tripBlocks(charge: Charge, trip: Trip): Block[] {
  const { type, route, lookups } = trip;
  const body = type?.cargo && t('body {metres} m long, ', { metres: formatNumber(type.cargo.lengthMm / 1000, 2) });
  const facts = [
    [...fact(t('Reference'), charge.reference, strong), small(charge.size)],
    [
      ...fact(t('Vehicle'), `${trip.name} (${nameIn(lookups.vehicleTypes, route.vehicleType)})`, strong),
      type && small(t('{body}payload {weight}', { body: body ?? '', weight: formatKg(type.payloadKg) })),
    ],
    [...fact(t('Agreed price'), formatCost(charge.amount)), small(describeParts(charge.parts))],
  ];
  const head = table(
    [{ width: 56 }, { width: 72 }, { width: 58, kind: 'figure' }],
    [{ cells: facts, shaded: true }],
    'bare',
  );
  return [...keptWithNext(head), ...table(tableColumns(), placeRows(trip))];
}

/** The total, the terms, and room for the answer. */
export function closingBlocks(firm: Haulier, charges: readonly Charge[], ...captions: string[]): Block[] {
  const { rateCard, dieselPercent, waiting } = firm;
  const isTimed = waiting && charges.some(({ trip }) => trip);
  const terms = [
    t('Prices are without VAT{card}', { card: rateCard ? t(', by the rate card {card}', { card: rateCard }) : '' }),
    dieselPercent
      ? t(', and include a diesel surcharge of {share}. ', { share: formatPercent(dieselPercent / 100, 2) })
      : '. ',
    isTimed
      ? t('Waiting beyond {time} at a stop is paid at {price} an hour, by the times on the returned route sheet. ', {
          time: formatDuration(waiting.freeMin),
          price: formatCost(waiting.costPerHour),
        })
      : '',
    t('Please quote each reference on your invoice.'),
  ];
  const total = table([{ width: 1, kind: 'figure' }], [[fact(t('Total'), formatCost(totalAmountOf(charges)))]], 'bare');
  return keptTogether([...(charges.length > 1 ? total : []), ...flow(plain(terms.join(''))), ...signOff(...captions)]);
}

export const partiesBlocks = ({ scenario }: Lookups, firm: Haulier): Block[] =>
  table([{ width: 1 }, { width: 1 }], [[partyLines(t('To'), firm), partyLines(t('From'), scenario.depot)]], 'bare');

/** `charges` are one haulier's, and `trips` all of the plan's. */
export function transportOrder(lookups: Lookups, charges: readonly Charge[], trips: readonly Trip[]): PrintedDocument {
  const [{ firm }] = charges;
  return {
    title: t('Transport order'),
    subject: nameOf(firm),
    blocks: [
      ...partiesBlocks(lookups, firm),
      ...charges.flatMap((charge) => tripBlocks(charge, trips[charge.index])),
      ...closingBlocks(
        firm,
        charges,
        t('Ordered by'),
        t('Number plates and drivers'),
        t('Confirmed: date and signature'),
      ),
    ],
  };
}
