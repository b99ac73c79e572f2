import { byId } from '../collections.ts';
import { partSchema, type Part } from '../parts/part.ts';
import { LEAST_MM } from '../slips.ts';
import { formatKg } from '../units.ts';
import { dueByColumn, gateColumn, PART_WORDS, readyAtColumn } from './order-columns.ts';
import { packagingColumn, withPackagingJoined, withPackagingSplit } from './packaging-cell.ts';
import { archivedColumn, idColumn, kilograms, millimetres, nameColumn, WORDS } from './shared-columns.ts';
import { build, flatten, type Table } from './table.ts';

export const partsTable: Table<Part> = {
  title: 'Parts',
  noun: 'part',
  aliases: 'materials, items, teile, materialstamm, teilestamm, artikel, pecas, piezas',
  columns: [
    { ...idColumn('part', ''), header: 'Part', hint: 'its number', aliases: `${PART_WORDS}, id, number, no, nr, code` },
    {
      ...nameColumn,
      hint: 'printed beside the number',
      aliases:
        'part name, description, bezeichnung, benennung, materialkurztext, kurztext, nome, designacao, descricao, nombre, descripcion, nom, designation',
    },
    {
      key: 'supplier',
      header: 'Supplier',
      aliases: `${WORDS.supplier}, supplier name`,
      type: { kind: 'reference', of: 'supplier' },
      required: true,
    },
    { ...packagingColumn, required: true },
    {
      key: 'piecesPerBox',
      header: 'Pieces per box',
      hint: 'or per whole unit',
      aliases:
        'pcs per box, qty per box, quantity per box, pieces per unit, pack quantity, pack size, fullmenge, fuellmenge, stuck pro behalter, stuck je behalter, menge je behalter, pecas por caixa, piezas por caja, pieces par bac',
      type: { kind: 'number', unit: 'count', whole: true, sign: 'positive', usual: [1, 100_000] },
      required: true,
    },
    {
      key: 'grossKg',
      header: 'Gross kg',
      hint: 'of one full box or unit, with the packaging',
      aliases: `brutto, gross weight per box, weight per box, ${WORDS.weight}`,
      type: kilograms(0.1, 3000),
      required: true,
    },
    {
      key: 'heightMm',
      header: 'Height mm',
      hint: "of a whole unit; empty for its pallet type's greatest height",
      aliases: WORDS.height,
      type: millimetres(LEAST_MM.loadedPallet, 3000),
    },
    gateColumn,
    {
      key: 'isSharing',
      header: 'May share a pallet',
      hint: 'no keeps its boxes on pallets of their own; empty for yes',
      aliases: 'share pallet, shares a pallet, mixed pallet, mischpalette, palete mista, palet mixto, palette mixte',
      type: { kind: 'yes-no' },
    },
    { ...readyAtColumn, hint: 'for orders that give no time: not collected before this' },
    { ...dueByColumn, hint: 'for orders that give no time: at the plant by this' },
    archivedColumn,
  ],
  identity: ['id'],
  recordOf: (values, report, known) => build(partSchema, withPackagingSplit(values, report, known), report),
  valuesOf: (part) => flatten({ ...withPackagingJoined(part), isArchived: part.isArchived || undefined }),
  existing: (known) => known.parts,
  finish(parts, reportOf, { boxTypes = [], palletTypes = [] }) {
    const [boxes, units] = [byId(boxTypes), byId(palletTypes)];
    parts.forEach(({ boxType, palletType, grossKg, heightMm }, index) => {
      if ((boxType === undefined) === (palletType === undefined))
        return reportOf(index).fault('packaging', 'must be one box type or one pallet type');
      if (boxType !== undefined && heightMm !== undefined)
        reportOf(index).warn('heightMm', 'is not used: boxes are as high as their type says');
      const emptyKg = boxes.get(boxType ?? '')?.emptyKg ?? units.get(palletType ?? '')?.tareKg ?? 0;
      if (grossKg < emptyKg)
        reportOf(index).fault('grossKg', `includes the packaging, which weighs ${formatKg(emptyKg)} empty`);
    });
  },
};
