/** The columns for the plant's docks, and for a supplier's turns and usual times. */
import type { NumberType } from '../cells/cell-type.ts';
import { minutes } from './shared-columns.ts';
import type { Column, RowReport, Values } from './table.ts';

/** For docks that are given neither kind of time, which would let any number of trucks use one at once. */
export const USUAL_SLOT = { fixedMin: 10, minPerPallet: 1 };

export const DOCK_COUNT: NumberType = { kind: 'number', unit: 'count', whole: true, sign: 'positive', usual: [1, 100] };

export const dockColumns: Column[] = [
  {
    key: 'docks.count',
    header: 'Docks',
    hint: 'how many trucks the plant loads or unloads at once; empty for no limit',
    aliases: 'dock count, number of docks, dock doors, bays, rampen, anzahl rampen, tore, cais, muelles, quais',
    type: DOCK_COUNT,
  },
  {
    key: 'docks.fixedMin',
    header: 'Dock slot min',
    hint: 'for each truck that is loaded or unloaded, however little is moved',
    aliases: 'dock time, slot time, dock fixed, rampenzeit, tempo de cais, tiempo de muelle, temps a quai',
    type: minutes(0, 240),
  },
  {
    key: 'docks.minPerPallet',
    header: 'Dock per pallet min',
    hint: 'on top, for each pallet loaded or unloaded',
    aliases:
      'per pallet, min per pallet, dock min per pallet, zeit pro palette, tempo por palete, tiempo por palet, temps par palette',
    type: minutes(0, 30),
  },
];

export function withUsualSlot(values: Values, report: RowReport): Values {
  if (!('docks.count' in values) || 'docks.fixedMin' in values || 'docks.minPerPallet' in values) return values;
  const { fixedMin, minPerPallet } = USUAL_SLOT;
  report.warn(
    'docks.fixedMin',
    `is empty, so a slot is taken to last ${fixedMin} min, and ${minPerPallet} min for each pallet`,
  );
  return { ...values, 'docks.fixedMin': fixedMin, 'docks.minPerPallet': minPerPallet };
}

export const supplierTurnsColumn: Column = {
  key: 'maxVehicles',
  header: 'Vehicles at once',
  hint: 'the most that it serves at the same time, such as 1 with one forklift; empty for no limit',
  aliases:
    'max vehicles, max trucks, trucks at once, max fahrzeuge, fahrzeuge gleichzeitig, max veiculos, max vehiculos, max vehicules',
  type: { ...DOCK_COUNT, usual: [1, 20] },
};

export const supplierTimeColumns: Column[] = [
  {
    key: 'readyAt',
    header: 'Pickups ready at',
    hint: 'for its pickups that have no such time of their own',
    aliases: 'ready at, ready, ready time, ready from, bereit ab, abholbereit ab, pronto as, listo a las, pret a',
    type: { kind: 'time' },
  },
  {
    key: 'dueBy',
    header: 'Pickups due by',
    hint: 'at the plant, for its pickups that have no such time of their own',
    aliases:
      'due by, due time, need time, needed by, bedarfszeit, hora de necessidade, hora de necesidad, heure de besoin',
    type: { kind: 'time' },
  },
];
