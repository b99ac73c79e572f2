/**
 * The consignment note of the CMR Convention (Geneva, 1956). Each box names the letter of article 6 that asks for it.
 * What Milkrun does not know is left to be written in. Article 5 asks for three originals, signed by sender and carrier.
 */
import { describeParts, type Charge } from '../../domain/carriers/charges.ts';
import { groupBy, sum } from '../../domain/collections.ts';
import { t } from '../../domain/language/messages.ts';
import { nameIn, type Lookups } from '../../domain/lookups.ts';
import { numberOf } from '../../domain/parts/order-words.ts';
import { contentsOf } from '../../domain/parts/pallet-contents.ts';
import { formatDate } from '../../domain/region.ts';
import { nameOf, type Order } from '../../domain/scenario.ts';
import { formatNumber } from '../../domain/units.ts';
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

const copies = (): string[] => [
  t('Original 1 of 3, for the sender'),
  t('Original 2 of 3, goes with the goods'),
  t('Original 3 of 3, for the carrier'),
];
const MOST_KINDS = 6;
/** This is room for a line of handwriting. With more, a note with a few kinds of goods would need a second page. */
const BLANK_MM = 6;

const cite = (article: string): string => t('Art. {article}', { article });
const caption = (words: string, article: string): Paragraph => small(cite(`6 ${article}`), words);
const boxes = (...rows: Cell[][]): Block[] =>
  table(
    rows[0].map((): Column => ({ width: 1, kind: 'write-in' })),
    rows,
  );
const blank = (words: string, article: string): Cell => [caption(words, article), space(BLANK_MM)];

/** An address that is unknown leaves room for one. */
const party = (words: string, article: string, who: Party): Cell => [
  caption(words, article),
  strong(nameOf(who)),
  who.address ? plain(who.address) : space(6),
];

/** A box type says how goods are packed and not what they are, so only parts and empties can be named. */
function natureOf(orders: Order[]): Cell {
  const names = orders.map(({ partName, empties }) => partName ?? (empties && t('Empty containers')));
  const kinds = [...new Set(names.filter((name) => name !== undefined))];
  const more = kinds.length > MOST_KINDS ? t(' and {n} other parts', { n: kinds.length - MOST_KINDS }) : '';
  return [small(kinds.slice(0, MOST_KINDS).join(', ') + more), names.includes(undefined) && space(BLANK_MM)];
}

function goodsBlocks(lookups: Lookups, { pallets, loose, kg }: Consignment): Block[] {
  const columns: Column[] = [
    { title: `${t('Marks and numbers')}\n${cite('6 (1) g')}`, width: 44, kind: 'write-in' },
    { title: `${t('Packages')}\n${cite('6 (1) g')}`, width: 24, kind: 'write-in' },
    { title: `${t('Method of packing')}\n${cite('6 (1) f')}`, width: 42, kind: 'write-in' },
    { title: `${t('Nature of the goods')}\n${cite('6 (1) f')}`, width: 50, kind: 'write-in' },
    { title: `${t('Gross weight')}\n${cite('6 (1) h')}`, width: 26, kind: 'write-in' },
  ];
  const rows = [...groupBy(pallets, ({ palletType }) => palletType)].map(([type, own]): Cell[] => {
    const boxCount = sum(own, (pallet) => pallet.boxes?.length ?? 0);
    return [
      small(own.map(({ id }) => id).join(', ')),
      formatNumber(own.length),
      [plain(nameIn(lookups.palletTypes, type)), boxCount > 0 && small(t('holding {n} boxes', { n: boxCount }))],
      natureOf(own.flatMap((pallet) => contentsOf(lookups, pallet).map(({ order }) => order))),
      roughKg(sum(own, ({ weightKg }) => weightKg)),
    ];
  });
  // An order of loose freight has a weight, and no count of packages.
  const looseRows = loose.map((order): Cell[] => [
    small(numberOf(order)),
    '',
    t('Loose'),
    natureOf([order]),
    roughKg(order.weightKg ?? 0),
  ]);
  const total = [
    strong(t('Total')),
    strong(loose.length > 0 ? '' : formatNumber(pallets.length)),
    '',
    '',
    strong(roughKg(kg)),
  ];
  return table(columns, [...rows, ...looseRows, ...(rows.length + loose.length > 1 ? [total] : [])]);
}

function chargesCell({ charge }: Carriage): Cell {
  const heading = caption(t('Carriage charges, duties and other charges'), '(1) i');
  if (!charge) return [heading, space(BLANK_MM)];
  const price = t('Carriage {price}{scope}, without VAT', {
    price: formatCost(charge.amount),
    scope: charge.trip ? t(' for the whole trip') : '',
  });
  return [heading, plain(price), small(describeParts(charge.parts))];
}

function noteBlocks(lookups: Lookups, consignment: Consignment, carriage: Carriage): Block[] {
  const { sender, consignee } = consignment;
  const { date, depot } = lookups.scenario;
  const day = date ? formatDate(date) : '';
  const placeOf = (who: Party): Paragraph => plain(who.address ?? nameOf(who));
  const { charge, vehicle, takenAt, dueBy } = carriage;
  const paidBy =
    charge &&
    plain(sender === depot ? t('All of the carriage charges') : t('None: {firm} pays', { firm: nameOf(depot) }));
  return [
    ...boxes(
      [party(t('Sender'), '(1) b', sender), party(t('Carrier'), '(1) c', carriage.carrier)],
      [
        party(t('Consignee'), '(1) e', consignee),
        [label(t('Reference and vehicle')), strong(charge?.reference ?? ''), plain(vehicle ?? '')],
      ],
      [
        [
          caption(t('Place and date of taking over'), '(1) d'),
          placeOf(sender),
          plain([day, takenAt].filter(Boolean).join(', ')),
        ],
        [caption(t('Place designated for delivery'), '(1) d'), placeOf(consignee)],
      ],
    ),
    ...goodsBlocks(lookups, consignment),
    ...boxes(
      [
        blank(t('Dangerous goods: their recognised description'), '(1) f'),
        blank(t('Instructions for customs and other formalities'), '(1) j'),
      ],
      [chargesCell(carriage), [caption(t('Charges that the sender pays'), '(2) b'), paidBy || space(BLANK_MM)]],
      [
        [caption(t('Trans-shipment'), '(2) a'), plain(`☐ ${t('is not allowed')}`)],
        blank(t('Cash on delivery'), '(2) c'),
      ],
      [
        blank(t('Declared value; special interest in delivery'), '(2) d'),
        blank(t('Instructions on insurance'), '(2) e'),
      ],
      [
        [caption(t('Agreed time limit'), '(2) f'), dueBy ? plain(dueBy) : space(BLANK_MM)],
        blank(t('Documents handed to the carrier'), '(2) g'),
      ],
    ),
    ...keptTogether([
      ...flow(
        strong(
          t(
            'This carriage is subject, notwithstanding any clause to the contrary, to the Convention on the Contract for the International Carriage of Goods by Road (CMR).',
          ),
        ),
      ),
      ...boxes([
        [caption(t('Made out at, and on'), '(1) a'), placeOf(depot), day ? plain(day) : space(4)],
        [small(cite('8'), t('Reservations of the carrier')), space(8)],
      ]),
      ...boxes(
        [t('Sender: signature or stamp'), t('Carrier: signature or stamp'), t('Received: place, date, signature')].map(
          (words) => [label(words), space(12)],
        ),
      ),
    ]),
  ];
}

/** The three originals. */
export function cmrNote(lookups: Lookups, consignment: Consignment, carriage: Carriage): PrintedDocument[] {
  const blocks = noteBlocks(lookups, consignment, carriage);
  return copies().map((copy) => ({ title: copy, subject: t('CMR consignment note'), blocks }));
}
