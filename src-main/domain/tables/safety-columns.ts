/**
 * The columns of a vehicle type that keep a plan lawful and safe. An empty cell takes the default, and only the word
 * "off" does without the check, so that a file which lacks these columns is read on the safe side.
 */
import { OFF, type NumberType } from '../cells/cell-type.ts';
import { OFF_WORDS } from '../cells/words.ts';
import type { Archivable } from '../company.ts';
import { EU_HOURS } from '../eu-hours.ts';
import { USUAL_HEADROOM_MM } from '../presets.ts';
import { SAFETY_FIELDS, safeDefaultsOf } from '../safe-defaults.ts';
import type { VehicleType } from '../scenario.ts';
import { formatNumber } from '../units.ts';
import { kilograms } from './shared-columns.ts';
import { flatten, type Column, type RowReport, type Table, type Values } from './table.ts';

export const driverRulesColumn: Column = {
  key: 'driverRules',
  header: 'Driver rules',
  hint: 'eu for the EU’s driving and working hours, which is the default; off to plan without them',
  aliases:
    'drivers hours, eu hours, lenk und ruhezeiten, sozialvorschriften, tempos de conducao, tiempos de conduccion',
  type: { kind: 'choice', words: { eu: 'eu hours, eg, ue, ce, yes, on, ja, sim, si, oui', [OFF]: OFF_WORDS } },
};

export const handlingColumns: Column[] = [
  {
    key: 'headroomMm',
    header: 'Headroom mm',
    hint: `free height above every pallet, to lift it; ${USUAL_HEADROOM_MM} if empty, or off`,
    aliases: 'lifting clearance, clearance, aushubhohe, freiraum, folga, holgura',
    type: { kind: 'number', unit: 'mm', whole: true, usual: [0, 500], canBeOff: true },
  },
  {
    key: 'maxLevels',
    header: 'Max levels',
    hint: 'the most pallets in one stack; 1 where only a hand truck is aboard; empty for no limit',
    aliases: 'levels, stack levels, stapelfaktor, ebenen, niveis, niveles, niveaux',
    type: { kind: 'number', unit: 'count', whole: true, sign: 'positive', usual: [1, 20] },
  },
  {
    key: 'maxImbalanceKg',
    header: 'Max imbalance kg',
    hint: 'how much more may ride on one side than on the other; a quarter of the payload if empty, or off',
    aliases: 'side balance, imbalance, side imbalance, seitendifferenz, desequilibrio, desequilibre',
    type: { ...kilograms(10, 60_000), canBeOff: true },
  },
];

const FROM_FRONT_WALL: NumberType = { kind: 'number', unit: 'mm', sign: 'any', canBeOff: true };
const AXLE_LOAD: NumberType = { ...kilograms(50, 40_000), canBeOff: true };
const AXLE_DEFAULT = 'with all four empty, those of the nearest preset; or off';

export const axleColumns: Column[] = [
  {
    key: 'axles.frontXMm',
    header: 'Front axle at mm',
    hint: `from the front wall of the body, negative if ahead of it; ${AXLE_DEFAULT}`,
    aliases: 'position vorderachse',
    type: FROM_FRONT_WALL,
  },
  {
    key: 'axles.rearXMm',
    header: 'Rear axle at mm',
    hint: `from the front wall of the body; ${AXLE_DEFAULT}`,
    aliases: 'position hinterachse',
    type: FROM_FRONT_WALL,
  },
  {
    key: 'axles.frontMaxKg',
    header: 'Front axle load kg',
    hint: `what the freight may add to this axle or the kingpin; ${AXLE_DEFAULT}`,
    aliases: 'achslast vorn, eixo dianteiro, eje delantero, essieu avant',
    type: AXLE_LOAD,
  },
  {
    key: 'axles.rearMaxKg',
    header: 'Rear axle load kg',
    hint: `what the freight may add to this axle; ${AXLE_DEFAULT}`,
    aliases: 'achslast hinten, eixo traseiro, eje trasero, essieu arriere',
    type: AXLE_LOAD,
  },
];

const keysOf = (field: string): string[] => (field === 'axles' ? axleColumns.map(({ key }) => key) : [field]);
const filled = (keys: string[], value: unknown): Values => Object.fromEntries(keys.map((key) => [key, value]));

type Row = Archivable<VehicleType>;
type Behaviour = Pick<Table<Row>, 'recordOf' | 'valuesOf'>;

export function withSafeDefaults<Rows extends Behaviour>(plain: Rows): Rows & Pick<Table<Row>, 'implied'> {
  function valuesOf(type: Row): Values {
    const defaults = safeDefaultsOf(type);
    const off = SAFETY_FIELDS.filter((field) => type[field] === undefined && field in defaults);
    return { ...plain.valuesOf(type), ...filled(off.flatMap(keysOf), OFF) };
  }

  const recordOf: Behaviour['recordOf'] = (values, report, known) => {
    const off = SAFETY_FIELDS.filter((field) => keysOf(field).some((key) => values[key] === OFF));
    const type = plain.recordOf(flatten({ ...values, ...filled(off.flatMap(keysOf), undefined) }), report, known);
    if (!type) return undefined;
    // A load that can be reached through the rear doors can be reached in any other body too.
    const access = values.access === undefined ? 'rear' : type.access;
    return { ...flatten({ ...safeDefaultsOf(type), ...filled(off, undefined) }), ...type, access };
  };

  /** A figure that is still the default follows the payload and the body. A figure typed over "off" turns it on. */
  function implied(type: Row, changes: Values): Values {
    const [was, defaults] = [valuesOf(type), flatten(safeDefaultsOf(type), ['axles'])];
    const isKept = (key: string): boolean => !(key in changes) || changes[key] === was[key];
    const toClear = SAFETY_FIELDS.map(keysOf).flatMap((keys) => {
      if (keys.every((key) => isKept(key) && was[key] === defaults[key])) return keys;
      return keys.every(isKept) ? [] : keys.filter((key) => isKept(key) && was[key] === OFF);
    });
    return filled(toClear, undefined);
  }

  return { ...plain, valuesOf, recordOf, implied };
}

/** The type's own limits take the place of the EU's, and may be longer than those. */
export function warnOfLongDays(type: VehicleType, report: RowReport): void {
  for (const key of ['maxDrivingMin', 'maxShiftMin'] as const) {
    if (type.driverRules && (type[key] ?? 0) > EU_HOURS[key])
      report.warn(key, `is above the EU's ${formatNumber(EU_HOURS[key])} min for an ordinary day; plans will say so`);
  }
}
