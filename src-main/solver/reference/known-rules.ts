/**
 * Which rules each method, proof and bound knows. The rules that exist are read from the scenario's schema, so a field
 * or a choice that is added there is unknown to all of them until it is declared here.
 */
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { Method } from '../../domain/plan.ts';
import { Faults, type Path } from '../../domain/reading/faults.ts';
import { noteUses, usesOf } from '../../domain/reading/rule-fields.ts';
import { METHOD_NAMES } from '../../domain/run.ts';
import { type Scenario, scenarioSchema } from '../../domain/scenario.ts';

const within = (holder: string, ...fields: string[]): string[] => [holder, ...fields.map((one) => `${holder}.${one}`)];
const choices = (field: string, ...values: string[]): string[] => [field, ...values.map((one) => `${field}=${one}`)];

const SITE = ['id', 'name', 'address', ...within('location', 'lat', 'lon', 'x', 'y')];
const FIRM = [
  'id',
  'name',
  'address',
  'contact',
  'rateCard',
  'dieselPercent',
  ...within('waiting', 'freeMin', 'costPerHour'),
];
const SIZE = ['lengthMm', 'widthMm', 'heightMm'];
const hours = (field: string): string[] => within(field, 'open', 'close');

/**
 * Every method and bound knows these rules. Do not add a new rule here. Add it below, to each that was made to obey it.
 */
const BASIC_RULES = [
  ...[...choices('format', 'milkrun-scenario'), ...choices('version', '1'), 'name', 'date'],
  ...within('depot', ...SITE, ...hours('window'), 'reloadMin'),
  ...within('suppliers', ...SITE, 'contact', 'dockNotes', ...hours('windows'), 'serviceMin', 'serviceMinPerPallet'),
  ...within('suppliers', 'palletTypes', 'maxPalletHeightMm', 'vehicleTypes'),
  ...within('boxTypes', 'id', 'name', ...SIZE, 'weightKg', 'maxTopLoadKg'),
  ...within('boxTypes', ...choices('vertical', 'length', 'width', 'height')),
  ...within('palletTypes', 'id', 'name', 'lengthMm', 'widthMm', 'maxHeightMm', 'deckMm', 'tareKg', 'maxLoadKg'),
  ...within('palletTypes', 'cost', 'maxTopLoadKg'),
  ...within('vehicleTypes', 'id', 'name', 'count', ...within('vehicles', 'name', 'driver'), ...SIZE, 'grossKg'),
  ...within('vehicleTypes', 'payloadKg', ...within('cargo', ...SIZE), ...choices('access', 'any', 'side', 'rear')),
  ...within('vehicleTypes', ...within('axles', 'frontXMm', 'rearXMm', 'frontMaxKg', 'rearMaxKg')),
  ...within('vehicleTypes', 'fixedCost', 'costPerKm', 'costPerHour', 'maxTrips', 'maxShiftMin', 'maxDrivingMin'),
  ...within('vehicleTypes', ...hours('available'), ...within('drivingBreak', 'afterMin', 'minutes')),
  ...within('orders', 'id', 'supplier', ...choices('direction', 'delivery', 'pickup'), 'priority'),
  ...within('orders', 'boxType', 'palletType', 'quantity', 'heightMm', 'weightKg'),
  // These are only printed, or tell the office how to make its orders.
  ...within('orders', 'part', 'partName', 'pieces', 'piecesPerBox', 'orderNumber', 'gate'),
  ...choices('orders.empties', 'open', 'folded'),
  ...['boxTypes.emptyKg', 'boxTypes.foldedHeightMm', 'boxTypes.foldedFrom', 'palletTypes.foldedHeightMm'],
  ...within('travel', ...choices('kind', 'matrix', 'estimate'), 'source', 'ids', 'km', 'minutes'),
  // Toll kilometres cost nothing unless a vehicle type has a price for them.
  ...within('travel', 'speedKmh', 'detourFactor', 'tollKm'),
  // Hauliers, dock numbers and notes of accepted lateness are only printed.
  ...['vehicleTypes.haulier', ...within('hauliers', ...FIRM)],
  ...['depot.docks.numbers', ...within('acceptedLate', 'order', 'dueBy', 'note')],
  ...within('rules', 'minSupport', 'bufferMin', ...choices('splitVisits', 'when-needed', 'never')),
];

/**
 * These rules only forbid plans, and every method has its pallets judged by the palletiser and placed by the stower.
 */
const HANDLING_RULES = [
  ...within('vehicleTypes', 'headroomMm', 'maxLevels', 'maxImbalanceKg'),
  'palletTypes.stacksOn',
  'boxTypes.modular',
  ...within('orders', 'palletGroup', 'boxWeightKg'),
];

/** These rules only forbid plans and add time, and every method has its routes timed by the scheduler. */
const DRIVER_RULES = within('vehicleTypes', ...choices('driverRules', 'eu'));

/** The rules that only the default method knows, by the names under which the others refuse them. */
const FURTHER_RULES = {
  'finishing within a window': within('suppliers', 'finishInWindow'),
  'slow hours': within('travel', ...hours('slowHours'), 'slowHours.speedFactor', 'slowHours.sites'),
  "vehicle types' own travel times": within('travel.vehicleTables', 'vehicleTypes', 'km', 'minutes', 'tollKm'),
  "drivers' hours on other days": within(
    'driverHours',
    'driver',
    'notBefore',
    'notAfter',
    'maxDrivingMin',
    'maxWorkMin',
  ),
  "the plant's docks": within('depot.docks', 'count', 'fixedMin', 'minPerPallet'),
  'ready times': ['orders.readyAt'],
  'need times': ['orders.dueBy'],
  "a supplier's limit on vehicles at once": ['suppliers.maxVehicles'],
  "hauliers' tariffs": [
    ...within('vehicleTypes', 'includedKm', 'costPerTrip', 'costPerStop', 'costPerTollKm', 'oneWay'),
    ...within('vehicleTypes.overtime', 'afterMin', 'costPerHour'),
  ],
  carriers: [
    ...['deliveriesBy', 'pickupsBy'].flatMap((field) => choices(`suppliers.${field}`, 'route', 'carrier')),
    ...within('carriers', ...FIRM, 'collectsAt', 'arrivesBy'),
    ...within('carriers.rates', 'suppliers', ...choices('direction', 'delivery', 'pickup'), 'maxPallets', 'maxKg'),
    ...within('carriers.rates', 'minimum', 'price', 'pricePerPallet', 'pricePerKg'),
  ],
  'regular routes': [
    ...within('regularRoutes', 'id', 'vehicle', 'driver', ...within('stops', 'supplier', ...hours('slot'))),
    'rules.changeCost',
  ],
};

/**
 * A method knows a rule if its plans obey it, and a proof or a bound if it stays valid under it. Leaving out a rule that
 * only forbids plans or adds cost keeps a bound valid. One that can make a plan cheaper, as a carrier can, does not.
 * The flow model and the enumeration build on the bounds, so they may know no more than those.
 */
export const KNOWN_RULES = {
  auto: [...BASIC_RULES, ...HANDLING_RULES, ...DRIVER_RULES, ...Object.values(FURTHER_RULES).flat()],
  grasp: [...BASIC_RULES, ...HANDLING_RULES, ...DRIVER_RULES],
  exact: [...BASIC_RULES, ...HANDLING_RULES, ...DRIVER_RULES],
  enumeration: [...BASIC_RULES, ...HANDLING_RULES, ...DRIVER_RULES],
  bounds: [...BASIC_RULES, ...HANDLING_RULES, ...DRIVER_RULES],
} satisfies Record<Method | 'enumeration' | 'bounds', string[]>;

/** A field, as `vehicleTypes.access`, or one of its choices, as `vehicleTypes.access=rear`. */
interface Rule {
  name: string;
  field: string;
  /** The rule within which this one lies. */
  parent: string;
  hasEffect(value: unknown): boolean;
}

function rulesWithin(schema: z.core.JSONSchema._JSONSchema, field: string): Rule[] {
  if (typeof schema === 'boolean') return [];
  const values = schema.enum ?? (schema.const === undefined ? [] : [schema.const]);
  const ofChoices = values.map((choice) => ({
    name: `${field}=${choice}`,
    field,
    parent: field,
    hasEffect: (value: unknown) => [value].flat().includes(choice),
  }));
  const ofFields = Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => {
    const name = field ? `${field}.${key}` : key;
    const hasEffect = (value: unknown): boolean =>
      typeof inner === 'boolean' || !isDeepStrictEqual(value, inner.default);
    return [{ name, field: name, parent: field, hasEffect }, ...rulesWithin(inner, name)];
  });
  const forms = [schema.items ?? [], schema.anyOf ?? [], schema.oneOf ?? [], schema.allOf ?? []].flat();
  return [...ofChoices, ...ofFields, ...forms.flatMap((form) => rulesWithin(form, field))];
}

let schemaRules: Rule[] | undefined;

export function rulesOfSchema(): Rule[] {
  return (schemaRules ??= rulesWithin(z.toJSONSchema(scenarioSchema, { io: 'input' }), ''));
}

/** The rules that are not declared, each with the places where the scenario gives it a value other than its default. */
function undeclaredUses(part: keyof typeof KNOWN_RULES, scenario: Scenario): { name: string; uses: Path[] }[] {
  const known = new Set(['', ...KNOWN_RULES[part]]);
  return rulesOfSchema()
    .filter(({ name, parent }) => !known.has(name) && known.has(parent))
    .map(({ name, field, hasEffect }) => ({ name, uses: usesOf(scenario, field, hasEffect) }))
    .filter(({ uses }) => uses.length > 0);
}

export const knowsRulesOf = (part: keyof typeof KNOWN_RULES, scenario: Scenario): boolean =>
  undeclaredUses(part, scenario).length === 0;

/**
 * Tells a dispatcher why the method refuses the day, by the rules' names and not by a file's fields. Returns undefined
 * if the method can plan the day.
 */
export function describeRefusal(method: Method, scenario: Scenario): string | undefined {
  const unknown = undeclaredUses(method, scenario).map(({ name }) => name);
  const used = Object.entries(FURTHER_RULES).filter(([, rules]) => rules.some((rule) => unknown.includes(rule)));
  if (used.length === 0) return undefined;
  const names = new Intl.ListFormat('en-GB').format(used.map(([name]) => name));
  return [
    `The method "${METHOD_NAMES[method]}" cannot plan this day, because it would ignore ${names}.`,
    `Set Method to "${METHOD_NAMES.auto}", which keeps every rule, and plan again.`,
  ].join('\n');
}

/** Throws an InputError that names each rule which the scenario uses and the method does not know. */
export function refuseUnknownRules(method: Method, scenario: Scenario): void {
  const faults = new Faults(scenario);
  const advice = method === 'auto' ? '' : '; the default method does';
  for (const { uses } of undeclaredUses(method, scenario))
    noteUses(uses, `the method "${method}" does not know this rule${advice}`, faults);
  faults.throwIfAny();
}
