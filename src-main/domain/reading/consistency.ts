/** What a scenario's rows must agree on. A day that merely cannot be served is not at fault. */
import { limits } from '../limits.ts';
import { didYouMean } from '../nearest-name.ts';
import type { Order, Scenario } from '../scenario.ts';
import { formatNumber } from '../units.ts';
import { isRecord, quote, type Faults, type Path } from './faults.ts';

type Table = 'suppliers' | 'boxTypes' | 'palletTypes' | 'vehicleTypes' | 'orders';

const TABLES: readonly Table[] = ['suppliers', 'boxTypes', 'palletTypes', 'vehicleTypes', 'orders'];

function checkIds(scenario: Scenario, faults: Faults): void {
  for (const table of TABLES) {
    const holders = new Map<string, string>(table === 'suppliers' ? [[scenario.depot.id, 'the depot']] : []);
    scenario[table].forEach(({ id }, at) => {
      if (holders.has(id)) faults.add([table, at, 'id'], `is a duplicate: ${holders.get(id)} has the same id`);
      else holders.set(id, `${table}[${at}]`);
    });
  }
  for (const table of ['hauliers', 'carriers', 'regularRoutes'] as const) {
    const firstAt = new Map<string, number>();
    scenario[table]?.forEach(({ id }, at) => {
      if (!firstAt.has(id)) firstAt.set(id, at);
      else faults.add([table, at, 'id'], `is a duplicate: ${table}[${firstAt.get(id)}] has the same id`);
    });
  }
}

function checkReferences(scenario: Scenario, faults: Faults): void {
  const ids = new Map(TABLES.map((table) => [table, new Set(scenario[table].map((row) => row.id))]));
  function refer(path: Path, id: string | undefined, table: Table): void {
    const known = ids.get(table) ?? new Set();
    if (id === undefined || known.has(id)) return;
    faults.add(path, () => `${quote(id)} is unknown: it is not among the ${table}${didYouMean(id, known)}`);
  }
  scenario.suppliers.forEach((supplier, at) => {
    for (const table of ['palletTypes', 'vehicleTypes'] as const) {
      supplier[table]?.forEach((id, item) => refer(['suppliers', at, table, item], id, table));
    }
  });
  scenario.palletTypes.forEach(({ stacksOn }, at) => {
    stacksOn?.forEach((id, item) => refer(['palletTypes', at, 'stacksOn', item], id, 'palletTypes'));
  });
  scenario.travel.slowHours?.forEach(({ sites }, at) =>
    sites?.forEach((id, item) => {
      if (id !== scenario.depot.id) refer(['travel', 'slowHours', at, 'sites', item], id, 'suppliers');
    }),
  );
  scenario.carriers?.forEach(({ rates }, at) =>
    rates.forEach(({ suppliers }, rate) =>
      suppliers?.forEach((id, item) => refer(['carriers', at, 'rates', rate, 'suppliers', item], id, 'suppliers')),
    ),
  );
  scenario.regularRoutes?.forEach(({ stops }, at) =>
    stops.forEach(({ supplier }, stop) =>
      refer(['regularRoutes', at, 'stops', stop, 'supplier'], supplier, 'suppliers'),
    ),
  );
  scenario.orders.forEach((order, at) => {
    refer(['orders', at, 'supplier'], order.supplier, 'suppliers');
    refer(['orders', at, 'boxType'], order.boxType, 'boxTypes');
    refer(['orders', at, 'palletType'], order.palletType, 'palletTypes');
  });
}

function checkOrderKind(order: Order, at: number, faults: Faults): void {
  const fault = (field: keyof Order, cause: string): void => faults.add(['orders', at, field], cause);
  const given = (field: keyof Order): boolean => order[field] !== undefined;
  if (given('boxWeightKg') && !given('boxType'))
    fault('boxWeightKg', 'needs a boxType; ready pallets and loose freight give their weight as weightKg');
  if (given('boxType')) {
    if (!given('quantity')) fault('quantity', 'is missing; an order of boxes needs it');
    for (const field of (['palletType', 'heightMm', 'weightKg'] as const).filter(given)) {
      fault(field, 'cannot stand beside boxType: an order is of boxes, of ready pallets or of loose freight');
    }
  } else if (given('palletType')) {
    for (const field of ['quantity', 'heightMm', 'weightKg'] as const) {
      if (!given(field)) fault(field, 'is missing; an order of ready pallets needs it');
    }
  } else if (!given('weightKg')) {
    faults.add(['orders', at], 'names no freight: it needs a boxType, a palletType or, if loose, a weightKg');
  } else if (given('heightMm') || (order.quantity ?? 1) !== 1) {
    fault(
      given('heightMm') ? 'heightMm' : 'quantity',
      'needs a boxType or a palletType; loose freight has only a weight',
    );
  }
}

function checkVehicleTypes({ vehicleTypes }: Scenario, faults: Faults): void {
  const names = new Set<string>();
  vehicleTypes.forEach(({ axles, cargo, vehicles }, at) => {
    if (axles && !cargo)
      faults.add(['vehicleTypes', at, 'axles'], 'needs cargo, the body that axles are measured from');
    if (axles && axles.rearXMm <= axles.frontXMm) {
      const cause = `must be behind frontXMm, so more than ${axles.frontXMm}, but is ${axles.rearXMm}`;
      faults.add(['vehicleTypes', at, 'axles', 'rearXMm'], cause);
    }
    vehicles?.forEach(({ name }, item) => {
      if (names.has(name))
        faults.add(['vehicleTypes', at, 'vehicles', item, 'name'], `${quote(name)} names two vehicles`);
      names.add(name);
    });
  });
}

function checkDocks({ depot: { docks } }: Scenario, faults: Faults): void {
  if (docks && docks.count > limits.docks)
    faults.add(
      ['depot', 'docks', 'count'],
      `is ${formatNumber(docks.count)}; the limit is ${formatNumber(limits.docks)}`,
    );
  if (docks?.numbers && (docks.numbers.length !== docks.count || new Set(docks.numbers).size !== docks.count))
    faults.add(['depot', 'docks', 'numbers'], `must hold ${docks.count} different numbers, one for each dock`);
}

function checkDriverHours({ driverHours }: Scenario, faults: Faults): void {
  const drivers = new Set<string>();
  driverHours?.forEach(({ driver }, at) => {
    if (drivers.has(driver))
      faults.add(['driverHours', at, 'driver'], `is a duplicate: ${quote(driver)} is listed twice`);
    drivers.add(driver);
  });
}

function checkMagnitudes(value: unknown, path: Path, faults: Faults): void {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of isRecord(value) ? Object.entries(value) : (value as unknown[]).entries()) {
    if (typeof inner === 'object') checkMagnitudes(inner, [...path, key], faults);
    else if (typeof inner === 'number' && Math.abs(inner) > limits.figure) {
      faults.add([...path, key], `is ${inner}; the limit for any figure is ${formatNumber(limits.figure)}`);
    }
  }
}

export function checkConsistency(scenario: Scenario, faults: Faults): void {
  checkIds(scenario, faults);
  checkReferences(scenario, faults);
  scenario.orders.forEach((order, at) => checkOrderKind(order, at, faults));
  checkVehicleTypes(scenario, faults);
  checkDriverHours(scenario, faults);
  checkDocks(scenario, faults);
  checkMagnitudes(scenario, [], faults);
}
