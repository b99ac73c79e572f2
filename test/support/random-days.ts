/** Synthetic days with every rule of the format in random combination, the awkward ones included. */
import { scenarioSchema } from '../../src-main/domain/scenario.ts';
import { Random } from '../../src-main/solver/random.ts';
import { addRegularRoutes, addTariffs } from './random-tariffs.ts';

const PALLET_TYPES = [
  { id: 'EUR', lengthMm: 1200, widthMm: 800 },
  { id: 'IND', lengthMm: 1200, widthMm: 1000 },
  { id: 'HALF', lengthMm: 800, widthMm: 600 },
];
const BODIES = [
  [2500, 900, 1900],
  [3700, 1300, 1400],
  [4300, 1780, 1900],
  [7300, 2450, 2400],
  [13600, 2450, 2700],
];

class Dice extends Random {
  chance = (share) => this.next() < share;
  between = (low, high) => low + this.below(high - low + 1);
  maybe = (share, make) => (this.chance(share) ? make() : undefined);
  times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  /** Seldom none. */
  someOf = (rows) => rows.filter((_, i) => this.chance(i === 0 ? 0.9 : 0.6)).map(({ id }) => id);
}

/** Spelled either way, and past midnight either way too. */
function windowOf(dice, open, close) {
  if (dice.chance(0.5)) return { open, close };
  const clock = (minutes) => `${Math.floor(minutes / 60) % 24}:${String(minutes % 60).padStart(2, '0')}`;
  return { open: clock(open), close: clock(close) };
}

function vehicleType(dice, id, dayStart) {
  const [lengthMm, widthMm, heightMm] = dice.pick(BODIES);
  const payloadKg = Math.round(lengthMm * dice.pick([0.15, 0.4, 0.8, 1.6]));
  const cargo = dice.maybe(0.95, () => ({ lengthMm, widthMm, heightMm }));
  const from = dayStart + dice.between(0, 240);
  return {
    id,
    count: dice.chance(0.05) ? 0 : dice.between(1, 4),
    payloadKg,
    fixedCost: dice.pick([0, 50, 300]),
    costPerKm: dice.pick([0, 0.5, 1, 1]),
    costPerHour: dice.pick([0, 0, 25]),
    cargo,
    access: dice.pick(['any', 'side', 'rear']),
    maxTrips: dice.pick([1, 1, 2, 3]),
    maxShiftMin: dice.maybe(0.3, () => dice.between(150, 600)),
    maxDrivingMin: dice.maybe(0.25, () => dice.between(100, 400)),
    available: dice.maybe(0.25, () => windowOf(dice, from, from + dice.between(200, 700))),
    drivingBreak: dice.maybe(0.35, () => ({ afterMin: dice.between(40, 200), minutes: dice.pick([15, 45]) })),
    axles: dice.maybe(cargo ? 0.35 : 0, () => ({
      frontXMm: dice.pick([-1000, 0, Math.round(lengthMm * 0.12)]),
      rearXMm: Math.round(lengthMm * 0.7),
      frontMaxKg: Math.round(payloadKg * dice.pick([0.25, 0.4, 0.7])),
      rearMaxKg: Math.round(payloadKg * dice.pick([0.5, 0.75, 1])),
    })),
  };
}

function supplier(dice, id, dayStart, { palletTypes, vehicleTypes }) {
  const window = () => {
    const open = dayStart + dice.between(0, 500);
    return windowOf(dice, open, open + dice.pick([0, 20, 90, 240, 400]));
  };
  return {
    id,
    location: { x: dice.between(-40, 40), y: dice.between(-40, 40) },
    windows: dice.maybe(0.6, () => dice.times(dice.chance(0.03) ? 0 : dice.pick([1, 1, 2, 3]), window)),
    serviceMin: dice.pick([0, 10, 30]),
    serviceMinPerPallet: dice.pick([0, 0, 2.5]),
    palletTypes: dice.maybe(0.25, () => dice.someOf(palletTypes)),
    maxPalletHeightMm: dice.maybe(0.25, () => dice.pick([600, 1200])),
    vehicleTypes: dice.maybe(0.2, () => dice.someOf(vehicleTypes)),
  };
}

function freight(dice, { boxTypes, palletTypes }, scale) {
  const kind = dice.pick(boxTypes.length > 0 ? ['boxes', 'boxes', 'pallets', 'loose'] : ['pallets', 'loose']);
  if (kind === 'boxes') return { boxType: dice.pick(boxTypes).id, quantity: dice.between(1, 15 * scale) };
  if (kind === 'loose') return { weightKg: dice.pick([0, 12.345, 80, 150 * scale]) };
  const figures = { heightMm: dice.pick([600, 900, 1300, 1850]), weightKg: dice.pick([0, 60, 200, 450]) };
  return { palletType: dice.pick(palletTypes).id, quantity: dice.between(1, scale), ...figures };
}

function travel(dice, sites) {
  if (dice.chance(0.5)) return { kind: 'estimate', speedKmh: dice.pick([45, 70]), detourFactor: dice.pick([1, 1.3]) };
  const missing = dice.pick([0, 0, 0.15, 0.4]);
  const km = sites.map(({ location: from }, row) =>
    sites.map(({ location: to }, column) => {
      if (row !== column && dice.chance(missing)) return null;
      return Math.round(Math.hypot(from.x - to.x, from.y - to.y) * dice.pick([1, 1.1, 1.4, 2.5]));
    }),
  );
  const minutes = km.map((row) => row.map((cell) => cell && Math.round(cell * dice.pick([0.8, 1, 1.3]))));
  return { kind: 'matrix', ids: sites.map(({ id }) => id), km, minutes };
}

/** It has dice of its own, so that a seed gives the same day otherwise. */
function addHandlingRules(dice, { boxTypes, palletTypes, vehicleTypes }) {
  for (const type of boxTypes) type.modular = dice.chance(0.6);
  for (const type of palletTypes) type.stacksOn = dice.pick([undefined, [type.id], dice.someOf(palletTypes)]);
  for (const type of vehicleTypes) {
    type.headroomMm = dice.pick([undefined, 100, 300]);
    type.maxLevels = dice.pick([undefined, 1, 2]);
    type.maxImbalanceKg = dice.maybe(0.7, () => Math.round(type.payloadKg * dice.pick([0, 0.03, 0.1, 0.25])));
  }
}

/** Its dice are its own, so that a seed's day is otherwise the same. Longer service and slower roads make the rules bite. */
function addTimeRules(dice, day) {
  const { depot, suppliers, vehicleTypes, travel } = day;
  for (const type of vehicleTypes) type.driverRules = dice.maybe(0.8, () => 'eu');
  for (const row of suppliers) {
    row.finishInWindow = dice.chance(0.3);
    row.serviceMin += dice.pick([0, 0, 40, 100]);
  }
  travel.slowHours = dice.maybe(0.6, () =>
    dice.times(dice.between(1, 3), () => {
      const open = dice.between(0, 1439);
      const sites = dice.maybe(0.3, () => dice.someOf([depot, ...suppliers]));
      return { ...windowOf(dice, open, open + dice.pick([60, 180, 600])), speedFactor: dice.pick([0.4, 0.75]), sites };
    }),
  );
  return day;
}

/** With dice of its own too. Few docks and slow loading make queues. */
function addPlantRules(dice, { depot, suppliers, orders }, dayStart) {
  depot.docks = dice.maybe(0.7, () => ({
    count: dice.chance(0.02) ? 0 : dice.pick([1, 1, 2, 3]),
    fixedMin: dice.pick([undefined, 10, 45]),
    minPerPallet: dice.pick([undefined, 1, 6]),
  }));
  for (const row of suppliers) row.maxVehicles = dice.pick([undefined, 1, 1, 2]);
  const [ready, due] = [dice.pick([0, 0.2, 0.6]), dice.pick([0, 0.2, 0.6])];
  const spelled = (minute) => windowOf(dice, minute, minute).open;
  for (const order of orders) {
    order.readyAt = dice.maybe(ready, () => spelled(dayStart + dice.between(0, 400)));
    order.dueBy = dice.maybe(due, () => spelled(dayStart + dice.between(100, 700)));
    if (order.boxType) order.palletGroup = dice.pick([undefined, undefined, 'A', 'B']);
  }
}

/** `maxScale` bounds an order's size: at 1 it is one ready pallet, or up to 15 boxes. */
export function randomDay(
  seed,
  {
    maxSuppliers = 9,
    maxScale = 8,
    boxes = true,
    handling = false,
    timeRules = false,
    plantRules = false,
    tariffs = false,
    regular = false,
  } = {},
) {
  const dice = new Dice(seed, 7);
  const dayStart = dice.pick([300, 360, 1200]);
  const palletTypes = dice
    .shuffle([...PALLET_TYPES])
    .slice(dice.below(3))
    .map((type) => ({
      ...type,
      maxHeightMm: dice.pick([1000, 1800, 2200]),
      deckMm: dice.pick([0, 144]),
      tareKg: dice.pick([0, 25]),
      maxLoadKg: dice.maybe(0.6, () => dice.pick([200, 1000])),
      cost: dice.pick([0, 3, 4]),
      maxTopLoadKg: dice.pick([0, 250, 1000]),
    }));
  const boxTypes = dice.times(boxes ? dice.between(1, 4) : 0, (i) => ({
    id: `BOX${i}`,
    lengthMm: dice.pick([300, 400, 600, 780, dice.chance(0.1) ? 1300 : 450]),
    widthMm: dice.pick([200, 285, 400]),
    heightMm: dice.pick([147, 280, 500]),
    weightKg: dice.pick([0, 2.5, 12, 30]),
    vertical: dice.pick([['height'], ['height'], ['width', 'height'], ['length', 'width', 'height']]),
    maxTopLoadKg: dice.maybe(0.5, () => dice.pick([0, 20, 200])),
  }));
  const vehicleTypes = dice.times(dice.chance(0.01) ? 0 : dice.between(1, 3), (i) =>
    vehicleType(dice, `TYPE${i}`, dayStart),
  );
  const tables = { palletTypes, boxTypes, vehicleTypes };
  if (handling) addHandlingRules(new Dice(seed, 8), tables);
  const suppliers = dice.times(dice.between(1, maxSuppliers), (i) => supplier(dice, `S${i + 1}`, dayStart, tables));
  const directions = dice.pick([
    ['pickup'],
    ['delivery'],
    ['pickup', 'pickup', 'delivery'],
    ['delivery', 'pickup'],
    ['delivery', 'pickup'],
  ]);
  const [priorities, scale] = [dice.pick([[0], [0], [0, 0, 1, 5]]), dice.between(1, maxScale)];
  const orders = (dice.chance(0.02) ? [] : suppliers).flatMap(({ id }) =>
    dice.times(dice.pick([0, 1, 1, 2, 2, 3]), (i) => ({
      id: `${id}-${i + 1}`,
      supplier: id,
      direction: dice.pick(directions),
      priority: dice.pick(priorities),
      ...freight(dice, tables, scale),
    })),
  );
  const window = windowOf(dice, dayStart, dayStart + dice.pick([480, 720, 900]));
  const depot = { id: 'PLANT', location: { x: 0, y: 0 }, window, reloadMin: dice.pick([0, 20, 60]) };
  const rules = {
    minSupport: dice.pick([0, 0.75, 0.75, 1]),
    bufferMin: dice.pick([0, 0, 15]),
    splitVisits: dice.pick(['when-needed', 'when-needed', 'never']),
  };
  const head = { format: 'milkrun-scenario', version: 1, name: `Synthetic day ${seed}` };
  const day = scenarioSchema.parse({
    ...head,
    depot,
    suppliers,
    ...tables,
    orders,
    travel: travel(dice, [depot, ...suppliers]),
    rules,
  });
  if (plantRules) addPlantRules(new Dice(seed, 12), day, dayStart);
  if (tariffs) addTariffs(new Dice(seed, 13), day, dayStart);
  if (regular) addRegularRoutes(new Dice(seed, 14), day, dayStart);
  return timeRules ? addTimeRules(new Dice(seed, 11), day) : day;
}
