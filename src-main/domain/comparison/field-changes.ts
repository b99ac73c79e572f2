/** How two records of one kind differ, field by field, in a dispatcher's words. */
import { dequal } from 'dequal';
import { type ClockTime, formatClock, toMinutes, toSpan, type TimeWindow } from '../clock.ts';
import type { Docks } from '../dock-slots.ts';
import { currentLanguage, isMessage, t } from '../language/messages.ts';
import { isRecord } from '../reading/faults.ts';
import { dayFormat } from '../region.ts';
import { formatNumber } from '../units.ts';
import { formatList, formatMinutes, formatSpan } from '../wording.ts';

export interface FieldChange {
  /** As the record spells it. */
  field: string;
  what: string;
  before: string;
  after: string;
}

const UNITS: Record<string, string> = { Mm: 'mm', Kg: 'kg', Min: 'min', Sec: 's', Kmh: 'km/h' };
const UNIT_AT_END = /(Mm|Kg|Min|Sec|Kmh)$/;

/** Where a field's own name, split into words, would not do. */
const LABELS = new Map(
  Object.entries({
    count: 'vehicles available',
    vehicles: 'named vehicles',
    serviceMin: 'service time',
    serviceMinPerPallet: 'service minutes per pallet',
    reloadMin: 'reload time',
    window: 'opening hours',
    week: 'weekly windows',
    available: 'hours available',
    cargo: 'cargo space',
    vertical: 'sides that may stand upright',
    maxLevels: 'most pallets in a stack',
    maxImbalanceKg: 'most side imbalance',
    stacksOn: 'pallet types to stand on',
    minSupport: 'least support',
    finishInWindow: 'service ends within the window',
    driverRules: "drivers' hours",
    maxVehicles: 'vehicles served at once',
    readyAt: 'ready time',
    dueBy: 'due time',
    isArchived: 'archived',
  }),
);

const WHEN_ABSENT = new Map(
  Object.entries({
    finishInWindow: 'no',
    windows: 'always open',
    week: 'always open',
    palletTypes: 'any',
    vehicleTypes: 'any',
    stacksOn: 'any',
    maxLevels: 'no limit',
    maxImbalanceKg: 'no limit',
    headroomMm: '0 mm',
    modular: 'no',
    docks: 'no limit',
    maxVehicles: 'no limit',
  }),
);

/** Their values are words of the format, and no text of the user's. */
const CHOICES = /^(deliveriesBy|pickupsBy|vertical|access|empties|splitVisits)$/;

/** A field that only screens compare needs no message. */
function inWords(english: string): string {
  const message = [`${english}|field`, english].find(isMessage);
  return message ? t(message) : english;
}

const shortWeekday = dayFormat({ weekday: 'short' });

/** The screens are English in any region. 2024 began on a Monday. */
const weekdays = (): string[] =>
  ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'].map((name, at) =>
    currentLanguage() === 'en' ? name : shortWeekday(`2024-01-0${at + 1}`),
  );

export function labelOf(field: string): string {
  const words = field.replace(UNIT_AT_END, '').replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return inWords(LABELS.get(field) ?? words);
}

function describeDocks({ count, numbers, fixedMin = 0, minPerPallet = 0 }: Docks): string {
  const which = numbers?.length ? t(' (no. {numbers})', { numbers: formatList(numbers.map(String)) }) : '';
  return t('{count}{which} at {fixed} a slot and {each} a pallet', {
    count: formatNumber(count),
    which,
    fixed: formatMinutes(fixedMin),
    each: formatMinutes(minPerPallet),
  });
}

/** Equal for values that mean the same: "08:00" and 480, or a list of windows or ids in another order. */
function describe(field: string, value: unknown): string {
  if (value === undefined || value === '') return inWords(WHEN_ABSENT.get(field) ?? 'none');
  if (field === 'readyAt' || field === 'dueBy') return formatClock(toMinutes(value as ClockTime));
  if (field === 'docks') return describeDocks(value as Docks);
  if (typeof value === 'boolean') return t(value ? 'yes' : 'no');
  if (typeof value === 'number') {
    const unit = UNITS[UNIT_AT_END.exec(field)?.[0] ?? ''];
    return [field === 'seed' ? String(value) : formatNumber(value, unit === 'km/h' ? 2 : 6), unit]
      .filter(Boolean)
      .join(' ');
  }
  if (Array.isArray(value)) {
    if (field === 'weekdays')
      return weekdays()
        .filter((_, at) => value.includes(at + 1))
        .join(', ');
    if (value.length === 0) return t(field === 'windows' || field === 'week' ? 'closed' : 'none');
    const texts = value.map((item) => describe(CHOICES.test(field) ? field : '', item));
    // The order of named vehicles decides which is used first.
    if (field === 'vehicles') return texts.join(', ');
    const dayOf = (text: string): number => (field === 'week' ? weekdays().indexOf(text.slice(0, 3)) : 0);
    return texts.sort((a, b) => dayOf(a) - dayOf(b) || (a < b ? -1 : 1)).join(', ');
  }
  if (CHOICES.test(field)) return inWords(String(value));
  if (!isRecord(value)) return field === 'driverRules' ? String(value).toUpperCase() : String(value);
  if ('open' in value) {
    const span = formatSpan(toSpan(value as unknown as TimeWindow));
    if (typeof value.speedFactor === 'number') {
      const around = value.sites ? t(' around {places}', { places: describe('sites', value.sites) }) : '';
      return (
        t('{span} at {percent}% of the speed', { span, percent: formatNumber(100 * value.speedFactor, 1) }) + around
      );
    }
    return typeof value.weekday === 'number' ? `${weekdays()[value.weekday - 1]} ${span}` : span;
  }
  if ('name' in value) return value.driver ? `${value.name} (${value.driver})` : String(value.name);
  const parts = Object.keys(value).filter((key) => value[key] !== undefined);
  return parts
    .sort()
    .map((key) => `${labelOf(key)} ${describe(key, value[key])}`)
    .join(', ');
}

/** Goes by the fields that the records have, so that one added to the format later is compared too. */
export function fieldChanges(before: object, after: object, ignored: readonly string[] = []): FieldChange[] {
  const [old, now] = [before, after] as Record<string, unknown>[];
  return Object.keys({ ...old, ...now })
    .filter((field) => old[field] !== now[field] && !ignored.includes(field))
    .flatMap((field) => {
      const [was, is] = [old[field], now[field]];
      if (dequal(was, is)) return [];
      const change = { field, what: labelOf(field), before: describe(field, was), after: describe(field, is) };
      return change.before === change.after ? [] : [change];
    });
}
