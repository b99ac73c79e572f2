/** Converts between the form for a change and the override that it makes. */
import { parseWindow, parseWindows } from '../../../src-main/domain/cells/times.ts';
import { InputError } from '../../../src-main/domain/input-error.ts';
import type { Override } from '../../../src-main/domain/overrides.ts';
import type { Direction } from '../../../src-main/domain/scenario.ts';

export const CHANGE_NAMES = {
  off: 'A truck is off the road',
  extra: 'There is an extra truck',
  hours: 'A supplier has other hours',
  closed: 'A supplier is closed',
  admits: 'A supplier admits another vehicle type',
  depot: 'The depot has other hours',
  dock: 'A dock is closed',
  slower: 'Roads are slower',
  more: 'Orders are larger',
  fewer: 'Orders are smaller',
  tariff: 'A haulier or carrier has other prices',
  route: 'A supplier’s freight must go on a route',
  carrier: 'A supplier’s freight must go by carrier',
};

/** These kinds of change are offered only to a company that has hauliers or carriers. */
export const CARRIER_CHANGES: string[] = ['tariff', 'route', 'carrier'];

export interface ChangeForm {
  /** The kind is empty for a what-if that starts as a plain copy. */
  kind: keyof typeof CHANGE_NAMES | '';
  /** Names the vehicle that is off the road. If it is empty, any vehicle of `vehicleType` is meant. */
  vehicle: string;
  vehicleType: string;
  supplier: string;
  direction: Direction | '';
  hours: string;
  carrier: string;
  /** If it is empty, the rate card that is valid on the day is meant. */
  rateCard: string;
  /** This is kept apart from `percent`, since a change of price may be zero or negative. */
  priceChange: number | null;
  /** The dock's number is 0 until the user chooses one. */
  dock: number;
  /** An empty number field gives null. */
  count: number | null;
  percent: number | null;
  note: string;
}

export const PLACES = [
  'vehicle',
  'vehicleType',
  'supplier',
  'carrier',
  'rateCard',
  'windows',
  'dock',
  'change',
  'percent',
  'note',
].map((field) => `override.${field}`);

export const emptyForm = (): ChangeForm => ({
  kind: 'off',
  vehicle: '',
  vehicleType: '',
  supplier: '',
  direction: '',
  hours: '',
  carrier: '',
  rateCard: '',
  priceChange: null,
  dock: 0,
  count: 1,
  percent: 20,
  note: '',
});

function refuse(field: string, cause: string): never {
  throw new InputError([{ place: `override.${field}`, cause }]);
}

function changeOf(form: ChangeForm): Override | undefined {
  const { kind, vehicle, vehicleType, supplier, direction, hours } = form;
  const above0 = (value: number | null, field: string): number =>
    value !== null && value > 0 ? value : refuse(field, 'Enter a number above 0.');
  const count = (): number => above0(form.count, 'change');
  const percent = (): number => above0(form.percent, 'percent');
  const whose = { supplier: supplier || undefined, direction: direction || undefined };
  switch (kind) {
    case '':
      return undefined;
    case 'off':
      return vehicle ? { kind: 'vehicleOff', vehicle } : { kind: 'vehicleCount', vehicleType, change: -count() };
    case 'extra':
      return { kind: 'vehicleCount', vehicleType, change: count() };
    case 'hours': {
      const windows = parseWindows(hours) ?? refuse('windows', 'Write hours such as 08:00-12:00; 13:30-17:00.');
      return { kind: 'windows', supplier, windows };
    }
    case 'closed':
      return { kind: 'windows', supplier, windows: [] };
    case 'admits':
      return { kind: 'admitVehicleType', supplier, vehicleType };
    case 'depot':
      return {
        kind: 'depotWindow',
        window: parseWindow(hours) ?? refuse('windows', 'Write hours such as 05:30-20:00.'),
      };
    case 'dock':
      return { kind: 'dockClosed', dock: form.dock };
    case 'tariff':
      return {
        kind,
        carrier: form.carrier,
        rateCard: form.rateCard || undefined,
        percent: form.priceChange || undefined,
      };
    case 'route':
    case 'carrier':
      return { kind: 'transport', supplier, direction: whose.direction, by: kind };
    case 'slower':
      return { kind: 'drivingTime', percent: percent() };
    case 'more':
      return { kind: 'scaleOrders', percent: percent(), ...whose };
    case 'fewer':
      return { kind: 'scaleOrders', percent: -percent(), ...whose };
  }
}

/** Only the fields of the chosen kind count, whatever was typed in the others. */
export function overrideOf(form: ChangeForm): Override | undefined {
  const change = changeOf(form);
  return change && { ...change, note: form.note.trim() || undefined };
}
