/** The columns of orders. Parts share a few of them, as defaults for their orders. */
import { DIRECTIONS, YES_NO } from '../cells/words.ts';
import { LEAST_MM } from '../slips.ts';
import { kilograms, millimetres, WORDS } from './shared-columns.ts';
import type { Column } from './table.ts';

export const PART_WORDS =
  'part no, part number, material, material no, material number, materialnummer, material nr, sachnummer, sach nr, teilenummer, teile nr, teil, artikelnummer, artikel nr, artikel, item no, item number, article, sku, peca, artigo, pieza, articulo';

/** A cell that says "no" is read, and then means what an empty one does. */
const EMPTIES = { open: `yes, ${YES_NO.yes}, offen`, folded: 'gefaltet, geklappt', no: YES_NO.no };

export const readyAtColumn: Column = {
  key: 'readyAt',
  header: 'Ready at',
  hint: 'it is not loaded before this time',
  aliases:
    'ready, ready time, ready from, bereit ab, abholbereit, abholbereit ab, bereitstellzeit, pronto as, listo a las, pret a',
  type: { kind: 'time' },
};

export const dueByColumn: Column = {
  key: 'dueBy',
  header: 'Due by',
  hint: 'it has arrived by this time',
  aliases:
    'due time, need time, needed by, needed at, time needed, required time, bedarfszeit, bedarfsuhrzeit, eintreffzeit, hora de necessidade, hora de necesidad, heure de besoin',
  type: { kind: 'time' },
};

export const gateColumn: Column = {
  key: 'gate',
  header: 'Gate',
  hint: 'where the plant unloads it; a pallet holds boxes for one gate',
  aliases:
    'unloading point, abladestelle, tor, portao, ponto de descarga, puerta, punto de descarga, porte, point de dechargement',
  type: { kind: 'text' },
};

export const orderColumns: Column[] = [
  {
    key: 'id',
    header: 'Order',
    hint: 'its number, which several lines of a file may share; left empty, one is made up',
    aliases:
      'order id, order no, order number, id, reference, ref, auftrag, auftragsnummer, auftrags nr, bestellung, bestellnummer, encomenda, pedido, no pedido, commande, no commande, call-off, call-off no, abruf, abrufnummer, scheduling agreement, agreement, lieferplan, lieferplannummer, einkaufsbeleg, purchase order, po, po number',
    type: { kind: 'text' },
  },
  {
    key: 'supplier',
    header: 'Supplier',
    aliases: `${WORDS.supplier}, supplier name`,
    type: { kind: 'reference', of: 'supplier' },
    required: true,
    unless: 'part',
  },
  {
    key: 'direction',
    header: 'Direction',
    aliases: 'delivery or pickup, delivery/pickup, richtung, sentido, direcao, operacao, operacion, sens',
    type: { kind: 'choice', words: DIRECTIONS },
    required: true,
    unless: 'part',
  },
  {
    key: 'part',
    header: 'Part',
    hint: 'its number; the part gives the supplier, the packaging and the weight',
    aliases: PART_WORDS,
    type: { kind: 'reference', of: 'part', isOpen: true },
    occasional: true,
  },
  {
    key: 'pieces',
    header: 'Pieces',
    hint: 'of the part; they are rounded up to whole boxes',
    aliases:
      'call-off quantity, scheduled quantity, abrufmenge, einteilungsmenge, bedarfsmenge, pcs, stuck, stuckzahl, pecas, piezas',
    type: { kind: 'number', unit: 'count', whole: true, usual: [0, 10_000_000] },
    addsUp: true,
    occasional: true,
  },
  { key: 'boxType', header: 'Box type', aliases: WORDS.boxType, type: { kind: 'reference', of: 'box type' } },
  {
    key: 'quantity',
    header: 'Quantity',
    hint: 'of boxes or ready pallets',
    aliases: 'qty, count, menge, anzahl, quantidade, qtd, qtde, cantidad, quantite, qte',
    // Beside a part it may count pieces, so the boxes are judged once the whole row is read.
    type: { kind: 'number', unit: 'count', whole: true, usual: [0, 10_000_000] },
    addsUp: true,
  },
  {
    key: 'weightKg',
    header: 'Weight kg',
    hint: 'of each ready pallet, or of all loose freight; empty for boxes',
    aliases: WORDS.weight,
    type: kilograms(0, 40_000),
    addsUp: true,
  },
  {
    key: 'palletType',
    header: 'Pallet type',
    aliases: WORDS.palletType,
    type: { kind: 'reference', of: 'pallet type' },
  },
  {
    key: 'heightMm',
    header: 'Height mm',
    hint: 'of each ready pallet, deck included',
    aliases: `${WORDS.height}, pallet height`,
    type: millimetres(LEAST_MM.loadedPallet, 3000),
  },
  {
    key: 'priority',
    header: 'Priority',
    hint: 'a higher one is served first when not everything fits',
    aliases: 'prio, prioritat, prioridade, prioridad, priorite',
    type: { kind: 'number', sign: 'any' },
  },
  { ...readyAtColumn, occasional: true },
  { ...dueByColumn, occasional: true },
  { ...gateColumn, occasional: true },
  {
    key: 'palletGroup',
    header: 'Pallet group',
    hint: 'only boxes of one group share a pallet',
    aliases: 'palettengruppe, grupo de palete, grupo de palet, groupe de palette',
    type: { kind: 'text' },
    occasional: true,
  },
  {
    key: 'boxWeightKg',
    header: 'Box weight kg',
    hint: "of each box, in place of its type's",
    aliases: 'weight per box, gewicht je behalter, behaltergewicht, peso por caixa, peso por caja, poids par bac',
    type: kilograms(0, 1500),
    occasional: true,
  },
  {
    key: 'empties',
    header: 'Empties',
    hint: 'open or folded, if the packaging goes back empty',
    aliases: 'leergut, vazios, vacios, vides',
    type: { kind: 'choice', words: EMPTIES },
    occasional: true,
  },
];

export const dateColumn: Column = {
  key: 'date',
  header: 'Date',
  hint: 'the day on which it is driven',
  aliases:
    'pickup date, collection date, delivery date, datum, abholdatum, lieferdatum, abholtermin, liefertermin, data, data de recolha, data de entrega, fecha, fecha de recogida, fecha de entrega, date de livraison',
  type: { kind: 'date' },
  occasional: true,
};

/** What an ERP's export has beside an order's own fields. They are read, and never written. */
export const callOffColumns: Column[] = [
  {
    key: 'unit',
    header: 'Unit',
    hint: "what a part's quantity counts: pieces or boxes",
    aliases: 'uom, unit of measure, me, mengeneinheit, bme, einheit, unidade, unidad, unite',
    type: { kind: 'text' },
    occasional: true,
  },
  {
    key: 'dueDate',
    header: 'Need date',
    hint: 'the day of Due by, and the day on which it is driven if there is no Date',
    aliases: 'date needed, required date, requirement date, bedarfsdatum, bedarfstermin, eintreffdatum, eintrefftermin',
    type: { kind: 'date' },
    occasional: true,
  },
];
