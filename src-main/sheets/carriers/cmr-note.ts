/**
 * The consignment note of the CMR Convention (Geneva, 1956). Each box names the letter of article 6 that asks for it.
 * What Milkrun does not know is left to be written in. Article 5 asks for three originals, signed by sender and carrier.
 */
import { describeParts, type Charge } from '../../domain/carriers/charges.ts';
import { groupBy, sum } from '../../domain/collections.ts';
import { nameIn, type Lookups } from '../../domain/lookups.ts';
import { numberOf } from '../../domain/parts/order-words.ts';
import { contentsOf } from '../../domain/parts/pallet-contents.ts';
import { formatDate } from '../../domain/region.ts';
import { nameOf, type Order } from '../../domain/scenario.ts';
import { formatCount, formatNumber } from '../../domain/units.ts';
import { formatCost } from '../../domain/wording.ts';
import { flow, keptTogether, space, table, type Block, type Cell, type Column } from '../layout/blocks.ts';
import type { PrintedDocument } from '../layout/pages.ts';
import { label, plain, small, strong, type Paragraph } from '../layout/text.ts';
import { roughKg } from '../trip.ts';
import type { Consignment, Party } from './consignment.ts';

export interface Carriage {
  carrier: Party;
  /** Absent for the plant's own vehicle. */
  charge?: Charge;
  vehicle?: string;
  /** As on the clock, where they are known. */
  takenAt?: string;
  dueBy?: string;
}

const COPIES = ['1 of 3, for the sender', '2 of 3, goes with the goods', '3 of 3, for the carrier'];
const MOST_KINDS = 6;

const caption = (words: string, article: string): Paragraph => small(`Art. 6 ${article}`, words);
const boxes = (...rows: Cell[][]): Block[] =>
  table(
    rows[0].map((): Column => ({ width: 1, kind: 'write-in' })),
    rows,
  );
const blank = (words: string, article: string, heightMm = 9): Cell => [caption(words, article), space(heightMm)];

/** An address that is unknown leaves room for one. */
const party = (words: string, article: string, who: Party): Cell => [
  caption(words, article),
  strong(nameOf(who)),
  who.address ? plain(who.address) : space(6),
];

/** A box type says how goods are packed and not what they are, so only parts and empties can be named. */
function natureOf(orders: Order[]): Cell {
  const names = orders.map(({ partName, empties }) => partName ?? (empties && 'Empty containers'));
  const kinds = [...new Set(names.filter((name) => name !== undefined))];
  const more = kinds.length > MOST_KINDS ? ` and ${formatCount(kinds.length - MOST_KINDS, 'other part')}` : '';
  return [small(kinds.slice(0, MOST_KINDS).join(', ') + more), names.includes(undefined) && space(12)];
}

function goodsBlocks(lookups: Lookups, { pallets, loose, kg }: Consignment): Block[] {
  const columns: Column[] = [
    { title: 'Marks and numbers\nArt. 6 (1) g', width: 44, kind: 'write-in' },
    { title: 'Packages\nArt. 6 (1) g', width: 24, kind: 'write-in' },
    { title: 'Method of packing\nArt. 6 (1) f', width: 42, kind: 'write-in' },
    { title: 'Nature of the goods\nArt. 6 (1) f', width: 50, kind: 'write-in' },
    { title: 'Gross weight\nArt. 6 (1) h', width: 26, kind: 'write-in' },
  ];
  const rows = [...groupBy(pallets, ({ palletType }) => palletType)].map(([type, own]): Cell[] => {
    const boxCount = sum(own, (pallet) => pallet.boxes?.length ?? 0);
    return [
      small(own.map(({ id }) => id).join(', ')),
      formatNumber(own.length),
      [
        plain(nameIn(lookups.palletTypes, type)),
        boxCount > 0 && small(`holding ${formatCount(boxCount, 'box', 'boxes')}`),
      ],
      natureOf(own.flatMap((pallet) => contentsOf(lookups, pallet).map(({ order }) => order))),
      roughKg(sum(own, ({ weightKg }) => weightKg)),
    ];
  });
  // An order of loose freight has a weight, and no count of packages.
  const looseRows = loose.map((order): Cell[] => [
    small(numberOf(order)),
    '',
    'Loose',
    natureOf([order]),
    roughKg(order.weightKg ?? 0),
  ]);
  const total = [
    strong('Total'),
    strong(loose.length > 0 ? '' : formatNumber(pallets.length)),
    '',
    '',
    strong(roughKg(kg)),
  ];
  return table(columns, [...rows, ...looseRows, ...(rows.length + loose.length > 1 ? [total] : [])]);
}

function chargesCell({ charge }: Carriage): Cell {
  const heading = caption('Carriage charges, duties and other charges', '(1) i');
  if (!charge) return [heading, space(8)];
  const price = `Carriage ${formatCost(charge.amount)}${charge.trip ? ' for the whole trip' : ''}, without VAT`;
  return [heading, plain(price), small(describeParts(charge.parts))];
}

function noteBlocks(lookups: Lookups, consignment: Consignment, carriage: Carriage): Block[] {
  const { sender, consignee } = consignment;
  const { date, depot } = lookups.scenario;
  const day = date ? formatDate(date) : '';
  const placeOf = (who: Party): Paragraph => plain(who.address ?? nameOf(who));
  const { charge, vehicle, takenAt, dueBy } = carriage;
  const paidBy = charge && plain(sender === depot ? 'All of the carriage charges' : `None: ${nameOf(depot)} pays`);
  return [
    ...boxes(
      [party('Sender', '(1) b', sender), party('Carrier', '(1) c', carriage.carrier)],
      [
        party('Consignee', '(1) e', consignee),
        [label('Reference and vehicle'), strong(charge?.reference ?? ''), plain(vehicle ?? '')],
      ],
      [
        [
          caption('Place and date of taking over', '(1) d'),
          placeOf(sender),
          plain([day, takenAt].filter(Boolean).join(', ')),
        ],
        [caption('Place designated for delivery', '(1) d'), placeOf(consignee)],
      ],
    ),
    ...goodsBlocks(lookups, consignment),
    ...boxes(
      [
        blank('Dangerous goods: their recognised description', '(1) f'),
        blank('Instructions for customs and other formalities', '(1) j'),
      ],
      [chargesCell(carriage), [caption('Charges that the sender pays', '(2) b'), paidBy || space(9)]],
      [[caption('Trans-shipment', '(2) a'), plain('☐ is not allowed')], blank('Cash on delivery', '(2) c')],
      [blank('Declared value; special interest in delivery', '(2) d'), blank('Instructions on insurance', '(2) e')],
      [
        [caption('Agreed time limit', '(2) f'), dueBy ? plain(dueBy) : space(9)],
        blank('Documents handed to the carrier', '(2) g'),
      ],
    ),
    ...keptTogether([
      ...flow(
        strong(
          'This carriage is subject, notwithstanding any clause to the contrary, to the Convention on the Contract for the International Carriage of Goods by Road (CMR).',
        ),
      ),
      ...boxes([
        [caption('Made out at, and on', '(1) a'), placeOf(depot), day ? plain(day) : space(4)],
        [small('Art. 8', 'Reservations of the carrier'), space(8)],
      ]),
      ...boxes(
        ['Sender: signature or stamp', 'Carrier: signature or stamp', 'Received: place, date, signature'].map(
          (words) => [label(words), space(12)],
        ),
      ),
    ]),
  ];
}

/** The three originals. */
export function cmrNote(lookups: Lookups, consignment: Consignment, carriage: Carriage): PrintedDocument[] {
  const blocks = noteBlocks(lookups, consignment, carriage);
  return COPIES.map((copy) => ({ title: `Original ${copy}`, subject: 'CMR consignment note', blocks }));
}
