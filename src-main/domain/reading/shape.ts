/** Holds a JSON document against its schema, and says what is wrong in a user's words rather than zod's. */
import { z } from 'zod';
import { InputError } from '../input-error.ts';
import { limits, refuseAbove } from '../limits.ts';
import { didYouMean, nearestName } from '../nearest-name.ts';
import { formatNumber } from '../units.ts';
import { describeValue, Faults, isRecord, quote, valueAt, type Path } from './faults.ts';

const KINDS: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'an object in { }',
};

const TIME = 'a time such as "08:30", or minutes after midnight';

const DATE = 'a date of the calendar, such as "2025-03-31"';

/** What a text must look like, by zod's name for its format. */
const TEXT_FORMATS: Record<string, string> = {
  date: DATE,
  datetime: 'a time in UTC, such as "2025-03-31T14:30:00Z"',
};

/** Fields that may be spelt in more than one way, where naming a single type would mislead. */
const FORMS = new Map<unknown, string>([
  ['open', TIME],
  ['close', TIME],
  ['date', DATE],
  ['location', '{"lat", "lon"} in degrees or {"x", "y"} in km, both numbers'],
  ['kind', '"matrix" or "estimate"'],
]);

function expectation(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return KINDS[issue.expected] ?? issue.expected;
    case 'invalid_value':
      return issue.values.map((value) => JSON.stringify(value)).join(' or ');
    case 'too_small': {
      const least = formatNumber(Number(issue.minimum));
      return issue.inclusive ? `${least} or more` : `more than ${least}`;
    }
    case 'too_big':
      return `${formatNumber(Number(issue.maximum))} or less`;
    case 'invalid_format':
      return TEXT_FORMATS[issue.format] ?? 'in another form';
    default:
      return 'in another form';
  }
}

function causeOf(issue: z.core.$ZodIssue, document: unknown): string {
  const field = issue.path.at(-1);
  const value = valueAt(document, issue.path);
  const wanted = FORMS.get(field) ?? expectation(issue);
  if (issue.code === 'too_big' && issue.origin !== 'number' && issue.origin !== 'int')
    return `is too long; the limit is ${formatNumber(Number(issue.maximum))} ${issue.origin === 'string' ? 'characters' : 'entries'}`;
  if (value === '' && issue.code === 'too_small') return 'is empty';
  if (isRecord(value) && issue.code === 'invalid_union') return `must be ${wanted}`;
  if (value !== undefined) return `must be ${wanted}, but is ${describeValue(value)}`;
  return `is missing; it must be ${wanted}`;
}

/** The fields that a schema knows for this value, through optionals, defaults and unions. */
function partsOf(schema: z.core.$ZodType, value: unknown): z.core.$ZodTypes['_zod']['def'] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if ('innerType' in def) return partsOf(def.innerType, value);
  if (def.type !== 'union' || !isRecord(value)) return def;
  const options = def.options.map((option) => partsOf(option, value));
  const matches = (option: (typeof options)[number]): number =>
    option.type === 'object' ? Object.keys(option.shape).filter((field) => field in value).length : -1;
  return options.reduce((best, option) => (matches(option) > matches(best) ? option : best));
}

/** Notes every field that the schema does not know, with the nearest that it does. */
export function noteUnknownFields(schema: z.core.$ZodType, value: unknown, notes: Faults, path: Path = []): void {
  if (typeof value !== 'object' || value === null) return;
  const parts = partsOf(schema, value);
  if (parts.type === 'array' && Array.isArray(value)) {
    value.forEach((item, at) => isRecord(item) && noteUnknownFields(parts.element, item, notes, [...path, at]));
  } else if (parts.type === 'object' && isRecord(value)) {
    for (const [field, inner] of Object.entries(value)) {
      if (Object.hasOwn(parts.shape, field)) {
        noteUnknownFields(parts.shape[field], inner, notes, [...path, field]);
      } else {
        const unused = (): string[] => Object.keys(parts.shape).filter((known) => !(known in value));
        notes.add([...path, field], () => `is not a known field, and is ignored${didYouMean(field, unused())}`);
      }
    }
  }
}

function misspellingOf(schema: z.core.$ZodType, document: unknown, path: Path): string | undefined {
  let [value, parts] = [document, partsOf(schema, document)];
  for (const key of path.slice(0, -1)) {
    value = valueAt(value, [key]);
    if (parts.type === 'array') parts = partsOf(parts.element, value);
    else if (parts.type === 'object') parts = partsOf(parts.shape[String(key)], value);
  }
  const field = String(path.at(-1));
  if (parts.type !== 'object' || !isRecord(value) || field in value) return undefined;
  const { shape } = parts;
  return Object.keys(value).find((typed) => !Object.hasOwn(shape, typed) && nearestName(typed, [field]));
}

/** Zod would keep every fault of a document, at a kilobyte each. One with more list entries than this is sifted first. */
const MANY_ENTRIES = 20_000;
const ENOUGH_FAULTS = 1000;

function entriesIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const inner = Array.isArray(value) ? value : Object.values(value);
  let count = lengthOf(value);
  for (let at = 0; at < inner.length && count <= MANY_ENTRIES; at++) count += entriesIn(inner[at]);
  return count;
}

/** Adds to `found` entry by entry, until there are enough. */
function sift(schema: z.core.$ZodType, value: unknown, path: Path, found: z.core.$ZodIssue[]): void {
  const parts = entriesIn(value) > ENOUGH_FAULTS ? partsOf(schema, value) : undefined;
  if (parts?.type === 'array' && Array.isArray(value)) {
    for (let at = 0; at < value.length && found.length < ENOUGH_FAULTS; at++)
      sift(parts.element, value[at], [...path, at], found);
  } else if (parts?.type === 'object' && isRecord(value)) {
    for (const [field, inner] of Object.entries(parts.shape)) sift(inner, value[field], [...path, field], found);
  } else {
    for (const issue of z.safeParse(schema, value).error?.issues ?? [])
      found.push({ ...issue, path: [...path, ...issue.path] });
  }
}

export function parseShape<T>(schema: z.ZodType<T>, document: unknown, faults: Faults): T {
  const sifted: z.core.$ZodIssue[] = [];
  if (entriesIn(document) > MANY_ENTRIES) sift(schema, document, [], sifted);
  const result = sifted.length < ENOUGH_FAULTS ? schema.safeParse(document) : undefined;
  for (const issue of result ? (result.error?.issues ?? []) : sifted) {
    faults.add(issue.path, () => {
      const typed = misspellingOf(schema, document, issue.path);
      return typed === undefined ? causeOf(issue, document) : `is missing; is ${quote(typed)} a misspelling of it?`;
    });
  }
  if (!result) throw new InputError([...faults.list().slice(0, -1), { place: '', cause: 'and many more' }]);
  faults.throwIfAny();
  return result.data as T;
}

/** Comes first, because a file of another kind or a newer version would otherwise show as a heap of wrong fields. */
export function checkHeading(json: unknown, kind: 'scenario' | 'plan'): Record<string, unknown> {
  if (!isRecord(json)) throw new InputError(`A ${kind} must be an object in { }, but this is ${describeValue(json)}`);
  const refuse = (place: string, cause: string): never => {
    throw new InputError([{ place, cause }]);
  };
  const { format, version } = json;
  if (format !== `milkrun-${kind}`) {
    const found = format === undefined ? 'missing' : describeValue(format);
    refuse('format', `must be "milkrun-${kind}", but is ${found}: this is not a ${kind} file`);
  }
  if (typeof version === 'number' && version > 1) {
    refuse('version', `is ${version}, but this Milkrun reads only version 1; the file needs a newer Milkrun`);
  }
  return json;
}

/** Anything but a list counts as empty here, and is then refused by the schema. */
export const listOf = (list: unknown): unknown[] => (Array.isArray(list) ? list : []);

export const lengthOf = (list: unknown): number => listOf(list).length;

/** The lists that a scenario and a company's master data both have. */
export function refuseLongLists(file: Record<string, unknown>): void {
  refuseAbove(limits.suppliers, lengthOf(file.suppliers), 'suppliers', 'suppliers');
  for (const table of ['boxTypes', 'palletTypes', 'vehicleTypes'])
    refuseAbove(limits.types, lengthOf(file[table]), 'types', table);
}
