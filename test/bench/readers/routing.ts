/** Readers for the public routing sets. Each gives a scenario whose cost is that set's own objective. */
import { groupBy } from '../../../src-main/domain/collections.ts';
import { scenarioSchema } from '../../../src-main/domain/scenario.ts';

/** The literature ranks by vehicles first, then distance. This fixed cost is its usual way to say so in one figure. */
export const VEHICLE_COST = 2000;

export const figuresOf = (line) =>
  line
    .trim()
    .split(/[\s,]+/)
    .map(Number);

/** TSPLIB's layout: `KEY : value` lines, and rows of figures under `NAME_SECTION` lines. */
function parseTsplib(text) {
  const [keys, sections] = [{}, {}];
  let rows = [];
  for (const line of text.split('\n').map((raw) => raw.trim())) {
    const [key, value] = line.split(':').map((part) => part.trim());
    if (value !== undefined) keys[key] = Number(value);
    else if (line.endsWith('_SECTION')) rows = sections[line.slice(0, -'_SECTION'.length)] = [];
    else if (/^[\d-]/.test(line)) rows.push(figuresOf(line));
  }
  return { keys, sections };
}

/** `nodes[0]` is the depot. Without `tables`, distance and time are both Euclidean. */
export function routingScenario(name, [depot, ...customers], vehicle, tables) {
  const suppliers = customers.map(({ location, open, close, serviceMin }, i) => ({
    id: `S${i + 1}`,
    location,
    windows: [{ open, close }],
    serviceMin,
  }));
  const orders = customers.flatMap(({ delivery = 0, pickup = 0 }, i) => {
    const order = (direction, weightKg) => ({
      id: `S${i + 1}-${direction}`,
      supplier: `S${i + 1}`,
      direction,
      weightKg,
    });
    // A customer with no demand must be visited all the same.
    return [
      ...(delivery > 0 || pickup === 0 ? [order('delivery', delivery)] : []),
      ...(pickup > 0 ? [order('pickup', pickup)] : []),
    ];
  });
  return scenarioSchema.parse({
    format: 'milkrun-scenario',
    version: 1,
    name,
    depot: { id: 'DEPOT', location: depot.location, window: { open: depot.open, close: depot.close } },
    suppliers,
    vehicleTypes: [{ id: 'TRUCK', count: customers.length, ...vehicle }],
    orders,
    travel: tables
      ? { kind: 'matrix', ids: ['DEPOT', ...suppliers.map(({ id }) => id)], ...tables }
      : { kind: 'estimate', speedKmh: 60, detourFactor: 1 },
    rules: { splitVisits: 'never' },
  });
}

/** Wang and Chen (2012), in LKH-3's layout. Its `VEHICLES` is no part of the problem. */
export function readWangChen(name, text) {
  const { keys, sections } = parseTsplib(text);
  const nodes = sections.PICKUP_AND_DELIVERY.map((row, i) => {
    const [, x, y] = sections.NODE_COORD[i];
    return { location: { x, y }, open: row[2], close: row[3], serviceMin: row[4], pickup: row[5], delivery: row[6] };
  });
  return routingScenario(name, nodes, { payloadKg: keys.CAPACITY, fixedCost: VEHICLE_COST });
}

/** Dethloff (2001), in LKH-3's layout: distances scaled by 10,000, loads in grams here, and no windows to speak of. */
export function readDethloff(name, text) {
  const { keys, sections } = parseTsplib(text);
  const km = sections.EDGE_WEIGHT.map((row) => row.map((cell) => cell / 1e4));
  const nodes = sections.PICKUP_AND_DELIVERY.map((row) => ({
    open: 0,
    close: 2880,
    pickup: row[5] / 1e3,
    delivery: row[6] / 1e3,
  }));
  return routingScenario(name, nodes, { payloadKg: keys.CAPACITY / 1e3, count: keys.VEHICLES }, { km, minutes: km });
}

/** JD Logistics' real days (Liu, Tang and Yao), in tonnes and metres. */
export function readJdLogistics(name, text) {
  const { keys, sections } = parseTsplib(text);
  const toKg = (tonnes) => Number((tonnes * 1e3).toFixed(3));
  const nodes = sections.NODE.map((row) => ({
    delivery: toKg(row[1]),
    pickup: toKg(row[2]),
    open: row[3],
    close: row[4],
    serviceMin: row[5],
  }));
  const square = () => nodes.map(() => new Array(nodes.length).fill(0));
  const tables = { km: square(), minutes: square() };
  for (const [from, to, metres, minutes] of sections.DISTANCETIME) {
    tables.km[from][to] = metres / 1e3;
    tables.minutes[from][to] = minutes;
  }
  return routingScenario(
    name,
    nodes,
    { payloadKg: toKg(keys.CAPACITY), fixedCost: keys.DISPATCHINGCOST, costPerKm: keys.UNITCOST * 1e3 },
    tables,
  );
}

/** Solomon's layout, which Gehring and Homberger (1999) kept. */
export function readSolomon(name, text) {
  const rows = text
    .split('\n')
    .map(figuresOf)
    .filter((row) => row.length > 1 && row.every(Number.isFinite));
  const nodes = rows.slice(1).map((row) => ({
    location: { x: row[1], y: row[2] },
    delivery: row[3],
    open: row[4],
    close: row[5],
    serviceMin: row[6],
  }));
  return routingScenario(name, nodes, { payloadKg: rows[0][1], fixedCost: VEHICLE_COST });
}

/** PyVRP's instances with windows and one kind of vehicle. Each leg is cut to one decimal, as in their best-known solutions. */
function withCutLegs(name, { keys, sections }, vehicleFields) {
  const nodes = sections.NODE_COORD.map(([, x, y], row) => {
    const [, open, close] = sections.TIME_WINDOW[row];
    return { location: { x, y }, open, close, delivery: sections.DEMAND[row][1], serviceMin: keys.SERVICE_TIME };
  });
  const km = nodes.map(({ location: a }) =>
    nodes.map(({ location: b }) => Math.floor(Math.hypot(a.x - b.x, a.y - b.y) * 10) / 10),
  );
  const vehicle = { count: keys.VEHICLES, payloadKg: keys.CAPACITY, ...vehicleFields };
  return routingScenario(name, nodes, vehicle, { km, minutes: km });
}

/** The instances of Yang (2023) set no limit on trips. A vehicle type needs one. */
const MOST_TRIPS = 10;

/** Several trips, with the release times of Cattaruzza, Absi and Feillet (2016). Each customer has one delivery. */
export function readMultiTrip(name, text) {
  const file = parseTsplib(text);
  const day = withCutLegs(name, file, { maxTrips: MOST_TRIPS });
  const orders = day.orders.map((order, i) => ({
    ...order,
    readyAt: file.sections.RELEASE_TIME[i + 1][1] || undefined,
  }));
  return { ...day, orders };
}

/** PyVRP's prize-collecting instances, made from those of Gehring and Homberger (1999). A prize is read as a carrier's price. */
export function readCarrierOrOwn(name, text) {
  const { keys, sections } = parseTsplib(text);
  const day = withCutLegs(name, { keys, sections });
  const rates = day.suppliers.map(({ id }, i) => ({ suppliers: [id], price: sections.PRIZE[i + 1][1] }));
  return { ...day, carriers: [{ id: 'CARRIER', rates }] };
}

/** Instances without windows have no times at all. At this speed each of their routes fits into the two days given. */
const UNTIMED = { window: [0, 2880], speedKmh: 1000 };

/**
 * PyVRP's VRPLIB dialect, for the mixed fleets of Pessoa, Sadykov and Uchoa (2018) and the site-dependent instances of
 * Cordeau and Laporte (2001). It has a row for each vehicle, with costs times 100. Equal vehicles become one type.
 */
export function readMixedFleet(name, text) {
  const { keys, sections } = parseTsplib(text);
  const cellsOf = (section, row) => sections[section]?.[row].slice(1);
  const nodes = sections.NODE_COORD.map(([, x, y], row) => {
    const [open, close] = cellsOf('TIME_WINDOW', row) ?? UNTIMED.window;
    const [[delivery], [serviceMin]] = [cellsOf('DEMAND', row), cellsOf('SERVICE_TIME', row) ?? [0]];
    return { location: { x, y }, open, close, delivery, serviceMin };
  });
  const vehicles = sections.CAPACITY.map(([, payloadKg], row) => ({
    payloadKg,
    fixedCost: (cellsOf('VEHICLES_FIXED_COST', row)?.[0] ?? 0) / 100,
    costPerKm: (cellsOf('VEHICLES_UNIT_DISTANCE_COST', row)?.[0] ?? 100) / 100,
    maxShiftMin: keys.VEHICLES_MAX_DURATION,
    allowedNodes: cellsOf('VEHICLES_ALLOWED_CLIENTS', row),
  }));
  const vehicleTypes = [...groupBy(vehicles, (vehicle) => JSON.stringify(vehicle)).values()].map((equal, i) => ({
    id: `TYPE-${i + 1}`,
    count: equal.length,
    ...equal[0],
  }));
  const typesAdmittedAt = (node) =>
    sections.VEHICLES_ALLOWED_CLIENTS &&
    vehicleTypes.filter(({ allowedNodes }) => allowedNodes.includes(node)).map(({ id }) => id);
  const day = routingScenario(name, nodes, { payloadKg: 0 });
  return scenarioSchema.parse({
    ...day,
    // The file counts nodes from 1, which is the depot.
    suppliers: day.suppliers.map((supplier, i) => ({ ...supplier, vehicleTypes: typesAdmittedAt(i + 2) })),
    vehicleTypes,
    travel: sections.TIME_WINDOW ? day.travel : { ...day.travel, speedKmh: UNTIMED.speedKmh },
  });
}
