/** What a carrier is to take on a day, and at what price. */
import { describeParts, type Charge } from '../../domain/carriers/charges.ts';
import { describeTimes } from '../../domain/carriers/shipment-words.ts';
import { t } from '../../domain/language/messages.ts';
import type { Lookups } from '../../domain/lookups.ts';
import type { Shipment } from '../../domain/plan.ts';
import { windowsOf } from '../../domain/route-figures.ts';
import { nameOf } from '../../domain/scenario.ts';
import { formatCost, formatSpan } from '../../domain/wording.ts';
import { section, table, type Cell, type Column } from '../layout/blocks.ts';
import type { PrintedDocument } from '../layout/pages.ts';
import { plain, small, strong } from '../layout/text.ts';
import { consignmentOf, describeGoods } from './consignment.ts';
import { closingBlocks, partiesBlocks } from './transport-order.ts';

const columnsFor = (where: string): Column[] => [
  { title: t('Reference'), width: 34 },
  { title: where, width: 58 },
  { title: t('Freight'), width: 64 },
  { title: t('Agreed price'), width: 30, kind: 'figure' },
];

function rowOf(lookups: Lookups, charge: Charge, shipment: Shipment): Cell[] {
  const consignment = consignmentOf(lookups, shipment);
  const supplier = lookups.suppliers.get(shipment.supplier);
  const windows = supplier && shipment.direction === 'pickup' ? windowsOf(lookups.scenario, supplier) : undefined;
  return [
    strong(charge.reference),
    [
      strong(charge.shipment?.name ?? ''),
      small(supplier?.address ?? ''),
      small(supplier?.contact ?? ''),
      windows && small(windows.map(formatSpan).join(', '), windows.length > 0 ? t('Open') : t('Closed on this day')),
      small(supplier?.dockNotes ?? ''),
    ],
    [...describeGoods(lookups, consignment).map((line) => plain(line)), small(shipment.pallets.join(', '))],
    [
      strong(formatCost(charge.amount)),
      ...describeParts(charge.parts)
        .split(/, (?=\p{L})/u)
        .map((part) => small(part)),
    ],
  ];
}

/** `charges` are one carrier's, and `shipments` all of the plan's. */
export function shipmentList(
  lookups: Lookups,
  charges: readonly Charge[],
  shipments: readonly Shipment[],
): PrintedDocument {
  const [{ firm }] = charges;
  const times = describeTimes(lookups.carriers.get(firm.id));
  const note = times ? plain(t('Each is {times}.', { times })) : undefined;
  const rowsOf = (direction: Shipment['direction']): Cell[][] =>
    charges.flatMap((charge) =>
      shipments[charge.index].direction === direction ? [rowOf(lookups, charge, shipments[charge.index])] : [],
    );
  const depot = nameOf(lookups.scenario.depot);
  return {
    title: t('Shipment list'),
    subject: nameOf(firm),
    blocks: [
      ...partiesBlocks(lookups, firm),
      ...section(
        t('Collect, and bring to {plant}', { plant: depot }),
        table(columnsFor(t('Collect from')), rowsOf('pickup')),
        note,
      ),
      ...section(
        t('Take from {plant}, and deliver', { plant: depot }),
        table(columnsFor(t('Deliver to')), rowsOf('delivery')),
        note,
      ),
      ...closingBlocks(firm, charges, t('Ordered by'), t('Taken over: date, time and signature')),
    ],
  };
}
