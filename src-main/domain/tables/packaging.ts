import type { Archivable } from '../company.ts';
import { isSmallLoadCarrier } from '../safe-defaults.ts';
import { boxTypeSchema, palletTypeSchema, type BoxType, type PalletType } from '../scenario.ts';
import { LEAST_MM } from '../slips.ts';
import { archivableRows } from './archivable.ts';
import { archivedColumn, idColumn, kilograms, millimetres, MONEY, nameColumn, WORDS } from './shared-columns.ts';
import { resolveStacksOn, stacksOnColumn, stacksOnOf, stacksOnText } from './stacks-on.ts';
import { flatten, type Column, type Table } from './table.ts';

const foldedColumn = (hint: string): Column => ({
  key: 'foldedHeightMm',
  header: 'Folded height mm',
  hint,
  aliases: 'height folded, collapsed height, falthohe, hohe gefaltet, altura dobrada, altura plegada, hauteur pliee',
  type: millimetres(10, 1500),
});

const SIDES = { length: WORDS.length, width: WORDS.width, height: `${WORDS.height}, upright, this side up` };

const boxRows = archivableRows(boxTypeSchema, (known) => known.boxTypes);
const palletRows = archivableRows(palletTypeSchema, (known) => known.palletTypes);

export const boxTypesTable: Table<Archivable<BoxType>> = {
  title: 'Box types',
  noun: 'box type',
  aliases: 'boxes, behalter, kartons, caixas, cajas, caisses, bacs',
  columns: [
    idColumn('box type', WORDS.boxType),
    nameColumn,
    {
      key: 'lengthMm',
      header: 'Length mm',
      aliases: WORDS.length,
      type: millimetres(LEAST_MM.box, 3000),
      required: true,
    },
    { key: 'widthMm', header: 'Width mm', aliases: WORDS.width, type: millimetres(61, 3000), required: true },
    { key: 'heightMm', header: 'Height mm', aliases: WORDS.height, type: millimetres(30, 3000), required: true },
    {
      key: 'weightKg',
      header: 'Weight kg',
      hint: 'of one full box, unless its part or its order says otherwise',
      aliases: WORDS.weight,
      type: kilograms(0, 1500),
      required: true,
    },
    {
      key: 'vertical',
      header: 'May point up',
      hint: 'height keeps it upright; add length or width if it may lie on its side',
      aliases: 'orientation, up, ausrichtung, orientacao, orientacion',
      type: { kind: 'choices', words: SIDES },
    },
    {
      key: 'maxTopLoadKg',
      header: 'Max top load kg',
      hint: 'what may rest on one box; empty for no limit',
      aliases: WORDS.topLoad,
      type: kilograms(0, 10_000),
    },
    {
      key: 'modular',
      header: 'Modular',
      hint: 'yes if it stacks only on its grid, as a KLT does; if empty, yes for a box that is called a KLT',
      aliases: 'stacking grid, verbundstapelung, modulaire',
      type: { kind: 'yes-no' },
    },
    {
      key: 'emptyKg',
      header: 'Empty kg',
      hint: 'of one box that goes back empty; left empty, Weight kg counts',
      aliases: 'empty weight, tare, tara, leergewicht, eigengewicht, peso vazio, peso en vacio, poids a vide',
      type: kilograms(0, 300),
    },
    foldedColumn('of one empty box, if it folds'),
    archivedColumn,
  ],
  ...boxRows,
  recordOf({ modular, ...values }, report, known) {
    const type = boxRows.recordOf(values, report, known);
    return type && (modular ?? isSmallLoadCarrier(type)) ? { ...type, modular: true } : type;
  },
  valuesOf: (type) =>
    flatten({ ...boxRows.valuesOf(type), modular: type.modular || (isSmallLoadCarrier(type) ? false : undefined) }),
  finish(types, reportOf) {
    types.forEach(({ vertical, heightMm, foldedHeightMm = 0 }, index) => {
      if (foldedHeightMm > heightMm) reportOf(index).fault('foldedHeightMm', 'is more than the height of the open box');
      if (vertical.length === 0) reportOf(index).fault('vertical', 'a box must be able to stand some way up');
    });
  },
};

export const palletTypesTable: Table<Archivable<PalletType>> = {
  title: 'Pallet types',
  noun: 'pallet type',
  aliases: 'pallets, paletten, paletes, palets, palettes',
  columns: [
    idColumn('pallet type', WORDS.palletType),
    nameColumn,
    {
      key: 'lengthMm',
      header: 'Length mm',
      aliases: WORDS.length,
      type: millimetres(LEAST_MM.pallet, 6000),
      required: true,
    },
    {
      key: 'widthMm',
      header: 'Width mm',
      aliases: WORDS.width,
      type: millimetres(LEAST_MM.pallet, 3000),
      required: true,
    },
    {
      key: 'maxHeightMm',
      header: 'Max height mm',
      hint: 'of the loaded pallet, deck included',
      aliases: `max hohe, altura maxima, hauteur max, ${WORDS.height}`,
      type: millimetres(LEAST_MM.loadedPallet, 3500),
      required: true,
    },
    {
      key: 'deckMm',
      header: 'Deck mm',
      hint: 'the height of the empty pallet',
      aliases: 'deck height, eigenhohe, altura da base, altura de la base, hauteur a vide',
      type: { kind: 'number', unit: 'mm', whole: true, usual: [0, 400] },
    },
    { key: 'tareKg', header: 'Tare kg', aliases: 'own weight, eigengewicht, tara', type: kilograms(0, 300) },
    {
      key: 'maxLoadKg',
      header: 'Max load kg',
      hint: 'without its own weight; empty for no limit',
      aliases: 'capacity, traglast, tragfahigkeit, carga maxima, charge max',
      type: kilograms(20, 10_000),
    },
    {
      key: 'maxTopLoadKg',
      header: 'Max top load kg',
      hint: 'what may stand on the loaded pallet; 0 if it is never stacked',
      aliases: WORDS.topLoad,
      type: kilograms(0, 10_000),
    },
    stacksOnColumn,
    {
      key: 'cost',
      header: 'Cost',
      hint: 'of each pallet that is built',
      aliases: 'price, kosten, preis, custo, coste, costo, cout',
      type: MONEY,
    },
    foldedColumn('of an empty whole unit, if it folds or is a flat pallet'),
    archivedColumn,
  ],
  ...palletRows,
  recordOf: (values, report, known) =>
    palletRows.recordOf(flatten({ ...values, stacksOn: stacksOnOf(values.stacksOn, values.id) }), report, known),
  valuesOf: (type) => ({ ...palletRows.valuesOf(type), stacksOn: stacksOnText(type) }),
  finish(types, reportOf, known) {
    resolveStacksOn(types, reportOf, known);
    types.forEach(({ deckMm, maxHeightMm }, index) => {
      if (deckMm >= maxHeightMm)
        reportOf(index).fault('maxHeightMm', 'includes the deck, so it must be more than that');
    });
  },
};
