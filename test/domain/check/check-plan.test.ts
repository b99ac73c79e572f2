import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkPlan, planChecker } from '../../../src-main/domain/check/check-plan.ts';
import { VIOLATION_CODES } from '../../../src-main/domain/check/violation.ts';
import { totalsOf } from '../../../src-main/domain/totals.ts';
import { example } from '../../support/example.ts';
import { changeAnywhere } from '../../support/mutations.ts';

/** The violations of the example after `change`, with its totals brought up to date unless `change` sets them. */
function violationsAfter(change) {
  const day = example();
  const { totals } = day.plan;
  change(day);
  if (day.plan.totals === totals) day.plan.totals = totalsOf(day.scenario, day.plan);
  return checkPlan(day.scenario, day.plan);
}

/** A's 40 kg of loose freight go by carrier, for 10 and 0.50 a kilogram. */
function shipLoose({ scenario, plan, atA }, carrier = {}, shipment = {}) {
  scenario.carriers = [{ id: 'POST', rates: [{ maxKg: 40, price: 10, pricePerKg: 0.5 }], ...carrier }];
  plan.shipments = [
    { carrier: 'POST', supplier: 'A', direction: 'pickup', pallets: [], loose: ['A-back'], cost: 30, ...shipment },
  ];
  atA.loose = [];
}

/** B gets a trip of its own: back from A at 492, off again at 500, at B from 540 to 555, home at 595. */
function twoTrips({ plan, route, van, atA, atB, place }) {
  van.maxTrips = 2;
  Object.assign(route, { stops: [atA], stowage: [place.P1], returnMin: 492, km: 42 });
  Object.assign(atB, { arriveMin: 540, startMin: 540, departMin: 555 });
  const stowage = [place.P2, place.P3, place.P4];
  plan.routes.push({ ...route, stops: [atB], stowage, departMin: 500, returnMin: 595, km: 60 });
}

/** P2 (300 kg) rides on P1, so B is served first: 380 + 40 = 420 is too early, so it waits until 480. */
function p2OnP1({ route, atA, atB, place }) {
  Object.assign(place.P2, { x: 0, z: 944 });
  place.P1.x = 0;
  place.P3.x = place.P4.x = 1200;
  Object.assign(atB, { arriveMin: 458 });
  Object.assign(atA, { arriveMin: 519, startMin: 519, departMin: 531 });
  Object.assign(route, { stops: [atB, atA], returnMin: 563, km: 70 });
}

/** Under EU hours, with a way home so leisurely that the day has this much work. Breaks are pairs of start and length. */
function euDay({ scenario, route, van }, workMin, breaks) {
  scenario.depot.window = { open: '04:00', close: '23:00' };
  van.driverRules = 'eu';
  route.breaks = breaks.map(([startMin, minutes]) => ({ startMin, minutes }));
  route.returnMin = route.departMin + workMin + breaks.reduce((total, [, minutes]) => total + minutes, 0);
}

/** 50 minutes are driven before B and 221 after it. */
function longWayHome(day, breaks) {
  day.scenario.travel.minutes[2][0] = 221;
  euDay(day, 298, breaks);
}

/** The shift is as long as before. */
function leaveAt({ route }, minute) {
  route.returnMin += minute - route.departMin;
  route.departMin = minute;
}

function stacked(day) {
  p2OnP1(day);
  day.van.access = 'any';
}

function swapPlaces({ place }) {
  [place.P1.x, place.P2.x] = [0, 1200];
}

function breakOnTheWayHome({ van, route }, startMin, minutes = 45) {
  van.drivingBreak = { afterMin: 60, minutes: 45 };
  route.breaks = [{ startMin, minutes }];
  route.returnMin += minutes;
}

function twoModularCrates({ boxes, crate, scenario, plan }, lowerX, upperX) {
  crate.modular = true;
  boxes.splice(0, 4, { ...boxes[0], x: lowerX }, { ...boxes[2], x: upperX });
  scenario.orders[0].quantity = 2;
  plan.pallets[0].weightKg = 85;
}

/** Two docks, where the van's two pallets each way take 14 minutes. It leaves at 418 and is back at 535. */
function atDocks({ scenario, route }, loading, unloading) {
  scenario.depot.docks = { count: 2, fixedMin: 10, minPerPallet: 2 };
  route.loading = { dock: 1, startMin: 404, endMin: 418, ...loading };
  route.unloading = { dock: 2, startMin: 535, endMin: 549, ...unloading };
}

/** The two trips, with slots of four minutes at dock 1: 414 and 492 for the first, 496 and 595 for the second. */
function twoTripsAtDocks(day) {
  twoTrips(day);
  day.scenario.depot.docks = { count: 2, fixedMin: 4 };
  const slot = (startMin) => ({ dock: 1, startMin, endMin: startMin + 4 });
  for (const trip of day.plan.routes)
    Object.assign(trip, { loading: slot(trip.departMin - 4), unloading: slot(trip.returnMin) });
  return day.plan.routes;
}

/** A second van collects A's loose freight, and is served for 10 minutes from then. The first is served from 448 to 460. */
function secondVanAtA({ plan, route, van, a, atA }, startMin) {
  van.count = 2;
  a.maxVehicles = 1;
  const stop = { ...atA, unload: [], arriveMin: startMin, startMin, departMin: startMin + 10 };
  atA.loose = [];
  const times = { departMin: startMin - 30, returnMin: startMin + 42 };
  plan.routes.push({ ...route, ...times, vehicle: 'VAN-2', stops: [stop], stowage: [], km: 42 });
}

/** The two upper crates on P1 are of another order. */
function twoOrdersOnP1({ scenario, boxes }, lower, upper) {
  const [order] = scenario.orders;
  order.quantity = 2;
  scenario.orders.push({ ...order, id: 'A-more', ...upper });
  Object.assign(order, lower);
  boxes[2].order = boxes[3].order = 'A-more';
}

const AXLES = { frontXMm: 0, rearXMm: 2000, frontMaxKg: 1000, rearMaxKg: 1000 };

// prettier-ignore
const BROKEN = [
  ['driver-rest', 'is free only from 09:00', ({ scenario, route }) => { route.driver = 'Driver 1'; scenario.driverHours = [{ driver: 'Driver 1', notBefore: '09:00' }]; }],
  ['driver-week', 'the weekly limits leave 30 min', ({ scenario, route }) => { route.driver = 'Driver 1'; scenario.driverHours = [{ driver: 'Driver 1', maxDrivingMin: 30 }]; }],
  ['vehicle-unknown', 'VAN-1 has a route, but is off the road', ({ van }) => Object.assign(van, { count: 1, vehicles: [{ name: 'Van 2' }] })],
  ['vehicle-unknown', 'Van 1 has a route, but is off the road', ({ van, route }) => { Object.assign(van, { count: 2, vehicles: [{ name: 'Van 2' }] }); route.vehicle = 'Van 1'; }],
  ['driver-twice', 'Driver 1 is to drive both VAN-1 (', (day) => { twoTrips(day); day.van.count = 2; Object.assign(day.plan.routes[1], { vehicle: 'VAN-2', departMin: 480 }); for (const route of day.plan.routes) route.driver = 'Driver 1'; }],
  ['driver-twice', 'which makes a shift of', (day) => { twoTrips(day); Object.assign(day.van, { count: 2, maxShiftMin: 120 }); day.plan.routes[1].vehicle = 'VAN-2'; for (const route of day.plan.routes) route.driver = 'Driver 1'; }],
  ['vehicle-broken-down', 'VAN-1 broke down at 07:50, and cannot call at', ({ plan }) => (plan.underWay = { nowMin: 470, breakdowns: [{ vehicle: 'VAN-1', atMin: 470 }] })],
  ['order-short', 'carries 1 more of order A-out', ({ plan }) => (plan.underWay = { nowMin: 0, notReady: [{ order: 'A-out', quantity: 1 }] })],
  ['pallet-groups', 'mixes order A-out (no group) with order A-more (group "Gate 2")', (day) => twoOrdersOnP1(day, {}, { palletGroup: 'Gate 2' })],
  ['pallet-figures', 'is listed at 145 kg, but weighs 105 kg', (day) => twoOrdersOnP1(day, {}, { boxWeightKg: 10 })],
  ['box-crushed', 'carries 50 kg; it bears 40 kg', (day) => { twoOrdersOnP1(day, { boxWeightKg: 10 }, { boxWeightKg: 50 }); day.crate.maxTopLoadKg = 40; }],
  ['order-not-ready', 'takes order A-out (A) at 06:58, 2 min too early', ({ scenario }) => (scenario.orders[0].readyAt = '07:00')],
  ['order-not-ready', 'takes order B-out (B) at 06:44', (day) => { atDocks(day); day.scenario.orders[2].readyAt = '06:50'; }],
  ['order-not-ready', 'takes order A-back (A) at 07:28', ({ scenario }) => (scenario.orders[1].readyAt = 450)],
  ['order-late', 'brings order B-out (B) at 08:00, 5 min too late: it is due by 08:10, and 15 min', ({ scenario }) => { scenario.orders[2].dueBy = '08:10'; scenario.rules.bufferMin = 15; }],
  ['order-late', 'brings order B-back (B) at 08:55', ({ scenario }) => (scenario.orders[3].dueBy = 534)],
  ['order-late', 'brings order B-back (B) at 09:09', (day) => { atDocks(day); day.scenario.orders[3].dueBy = '09:00'; }],
  ['order-late', 'order A-more', (day) => twoOrdersOnP1(day, {}, { dueBy: '07:00' })],
  ['supplier-busy', 'VAN-2 at A: service starts at 07:39, but it takes 1 vehicle at a time, and serves VAN-1 until 07:40', (day) => secondVanAtA(day, 459)],
  ['dock-slot-missing', 'no dock slot for unloading', (day) => { atDocks(day); delete day.route.unloading; }],
  ['dock-unknown', 'at dock 3, 06:44–06:58, but the plant has 2 docks', (day) => atDocks(day, { dock: 3 })],
  ['dock-unknown', 'at dock 0', (day) => atDocks(day, {}, { dock: 0 })],
  ['dock-slot-time', 'loading takes 14 min', (day) => atDocks(day, { startMin: 405 })],
  ['dock-slot-time', 'leaves 2 min before that ends', (day) => atDocks(day, { endMin: 420 })],
  ['dock-slot-time', 'returns 5 min after that begins', (day) => atDocks(day, {}, { startMin: 530 })],
  ['dock-slot-time', 'is loaded from 08:14, but is unloaded until 08:16', (day) => Object.assign(twoTripsAtDocks(day)[1].loading, { dock: 2, startMin: 494 })],
  ['depot-hours', 'is unloaded at dock 2, 08:55–09:09, but the depot is open', (day) => { atDocks(day); day.scenario.depot.window.close = '09:00'; }],
  ['dock-taken', 'Dock 1 is booked twice: VAN-1 is unloaded 08:12–08:16, and VAN-2 is loaded 08:14–08:20', (day) => { const [, second] = twoTripsAtDocks(day); day.van.count = 2; second.vehicle = 'VAN-2'; second.loading.startMin = 494; }],
  ['unknown-id', 'no such order', ({ plan }) => plan.unassigned.push({ order: 'X', quantity: 1, reason: '' })],
  ['unknown-id', 'of type BUS', ({ route }) => (route.vehicleType = 'BUS')],
  ['duplicate-id', 'Pallet P4 (B) shares its id', ({ plan, scenario }) => { plan.pallets.push({ ...plan.pallets[3] }); scenario.orders[3].quantity = 3; }],
  ['not-whole-mm', 'pallet P1 is placed at a fraction', ({ place }) => (place.P1.y = 0.5)],
  ['order-quantity', 'is for 5 boxes; the plan carries 4 and lists 0', ({ scenario }) => (scenario.orders[0].quantity = 5)],
  ['order-quantity', 'carries 2 and lists 0', ({ atA }) => atA.loose.push('A-back')],
  ['order-quantity', 'a quantity of -1', ({ plan }) => plan.unassigned.push({ order: 'A-out', quantity: -1, reason: '' })],
  ['wrong-freight', 'belongs to A', ({ atA, atB }) => atB.loose.push(atA.loose.pop())],
  ['wrong-freight', 'a pickup of A', ({ scenario }) => (scenario.orders[0].direction = 'pickup')],
  ['pallet-rides', 'Pallet P4 (B) is on no route', ({ atB, route }) => { atB.load.pop(); route.stowage.pop(); }],
  ['repeat-visit', 'B gets a second visit', ({ scenario, route, atB }) => {
    scenario.rules.splitVisits = 'never';
    route.stops.push({ ...atB, arriveMin: 495, startMin: 495, departMin: 510, unload: [], load: [] });
    route.returnMin = 550;
  }],
  ['empty-route', 'VAN-2 has a route with no stop', ({ plan, route, van }) => { van.count = 2; plan.routes.push({ ...route, vehicle: 'VAN-2', stops: [], stowage: [], km: 0 }); }],
  ['pallet-contents', 'holds nothing', ({ boxes, scenario }) => (boxes.length = scenario.orders[0].quantity = 0)],
  ['pallet-figures', 'listed at 145.02 kg, but weighs 145 kg', ({ plan }) => (plan.pallets[0].weightKg = 145.02)],
  ['pallet-figures', 'listed as 899 mm high, but is 900 mm', ({ plan }) => (plan.pallets[1].heightMm = 899)],
  ['pallet-type-refused', 'built on EUR', ({ a }) => (a.palletTypes = [])],
  ['pallet-too-high', '944 mm high; the supplier allows 943 mm', ({ a }) => (a.maxPalletHeightMm = 943)],
  ['pallet-too-high', 'EUR allows 900 mm', ({ eur }) => (eur.maxHeightMm = 900)],
  ['pallet-too-heavy', 'holds 120 kg; EUR takes 119 kg', ({ eur }) => (eur.maxLoadKg = 119)],
  ['box-orientation', 'box 1 (CRATE) stands 600 × 800 mm', ({ crate }) => (crate.vertical = ['length', 'width'])],
  ['box-overhang', '10 mm outside its deck', ({ boxes }) => (boxes[3].x += 10)],
  ['box-overlap', 'box 4 (CRATE) overlaps box 3', ({ boxes }) => (boxes[3].x -= 1)],
  ['box-unsupported', 'rests on 50% of its base; it needs 75%', ({ boxes, scenario, plan }) => {
    boxes.splice(0, 4, boxes[0], { ...boxes[2], x: 300 });
    scenario.orders[0].quantity = 2;
    plan.pallets[0].weightKg = 85;
  }],
  ['box-crushed', 'carries 30 kg; it bears 29 kg', ({ crate }) => (crate.maxTopLoadKg = 29)],
  ['box-off-grid', 'stands 50 and 0 mm from the deck\'s edges', (day) => twoModularCrates(day, 50, 50)],
  ['box-not-nested', 'is modular, and stands across an edge of box 1', ({ boxes, crate, scenario, plan }) => {
    crate.modular = true;
    boxes.splice(2, 2, { ...boxes[2], x: 300 });
    scenario.orders[0].quantity = 3;
    plan.pallets[0].weightKg = 115;
  }],
  ['no-headroom', 'P4 has 99 mm under the roof; lifting it takes 100 mm', ({ van }) => { van.cargo.heightMm = 1699; van.headroomMm = 100; }],
  ['stack-too-many-levels', 'P4 is on level 2 of its stack; the vehicle allows 1', ({ van }) => (van.maxLevels = 1)],
  ['stack-wrong-type', 'but EUR may not stand on EUR', ({ eur }) => (eur.stacksOn = [])],
  // From B: 500 kg of pallets stand 400 mm left of the middle, which is 800 mm from the wall.
  ['side-imbalance', 'leaves B with 250 kg more on one side', ({ van }) => { van.cargo.widthMm = 1600; van.maxImbalanceKg = 249; }],
  ['no-cargo-body', 'VAN has no body', ({ van }) => delete van.cargo],
  ['stowage-list', 'pallet P4 has no place', ({ route }) => route.stowage.pop()],
  ['stowage-list', 'pallet P1 has two places', ({ route, place }) => route.stowage.push(place.P1)],
  ['stowage-footprint', 'a place of 1100 × 800 mm', ({ place }) => (place.P1.dx = 1100)],
  ['outside-body', 'passes the rear end by 1 mm', ({ place }) => (place.P1.x = 1301)],
  ['outside-body', 'pallet P4 passes the roof by 100 mm', ({ van }) => (van.cargo.heightMm = 1500)],
  ['pallet-overlap', 'pallet P2 is to stand where pallet P1 is', ({ place }) => (place.P1.x = 1199)],
  ['stack-unsupported', 'not wholly on one pallet', ({ place }) => (place.P4.y = 1)],
  // One crate on top covers half of the deck.
  ['stack-not-level', 'cover only 50% of it; 75% is needed', (day) => {
    stacked(day);
    day.boxes.pop();
    day.scenario.orders[0].quantity = 3;
    day.plan.pallets[0].weightKg = 115;
    day.crate.maxTopLoadKg = 400;
  }],
  ['stack-too-heavy', 'has 250 kg stacked on it; EUR bears 249 kg', ({ eur }) => (eur.maxTopLoadKg = 249)],
  ['stack-too-heavy', 'nothing may be stacked on EUR', ({ eur }) => (eur.maxTopLoadKg = 0)],
  // Each lower crate carries the 30 kg crate above and half of what is stacked: 2 x (179 - 30) = 298.
  ['stack-too-heavy', 'has 300 kg stacked on it; its boxes bear 298 kg', (day) => { stacked(day); day.crate.maxTopLoadKg = 179; }],
  ['pallet-buried', 'at A: pallet P1 cannot be unloaded: pallet P2 is on top', ({ place }) => Object.assign(place.P2, { x: 1200, z: 944 })],
  ['lane-blocked', 'pallet P2 blocks the way to the rear', swapPlaces],
  ['lane-blocked', 'P1 cannot be unloaded: pallet P3 blocks', p2OnP1],
  ['payload', 'leaves B with 540 kg aboard, 1 kg over', ({ van }) => (van.payloadKg = 539)],
  // From the plant: (300 x 600 + 145 x 1,800) / 2,000 = 220.5 kg on the rear axle.
  ['axle-load', 'leaves PLANT with 220.5 kg of cargo on the rear axle', ({ van }) => (van.axles = { ...AXLES, rearMaxKg: 219 })],
  // From B: 540 - (500 x 600 + 40 x 1,250) / 2,000 = 365 kg on the front axle.
  ['axle-load', 'leaves B with 365 kg of cargo on the front axle', ({ van }) => (van.axles = { ...AXLES, frontMaxKg: 364 })],
  ['vehicle-refused', 'does not admit VAN', ({ a }) => (a.vehicleTypes = [])],
  ['vehicle-type-changes', 'both as VAN and as BUS', (day) => {
    twoTrips(day);
    day.scenario.vehicleTypes.push({ ...day.van, id: 'BUS' });
    day.plan.routes[1].vehicleType = 'BUS';
  }],
  ['fleet-size', '1 vehicle of type VAN; the fleet has 0', ({ van }) => (van.count = 0)],
  ['too-many-trips', 'makes 2 trips; it may make 1', (day) => { twoTrips(day); day.van.maxTrips = 1; }],
  ['no-road', 'from A to B', ({ scenario }) => (scenario.travel.minutes[1][2] = null)],
  ['route-km', 'listed as 65.02 km, but is 65 km', ({ route }) => (route.km = 65.02)],
  ['travel-time', 'has 39.97 min to get from B to PLANT; it takes 40 min', ({ route }) => (route.returnMin -= 0.03)],
  ['travel-time', 'and a break of 10 min', ({ route }) => (route.breaks = [{ startMin: 500, minutes: 10 }])],
  ['service-time', 'service takes 13 min', ({ a }) => (a.serviceMinPerPallet = 3)],
  ['service-time', 'starts 1 min before the vehicle arrives', ({ atA }) => (atA.startMin -= 1)],
  ['window-missed', '07:28, 8 min too late', ({ a }) => (a.windows = [{ open: '07:00', close: '07:20' }, { open: '09:00', close: '10:00' }])],
  ['window-missed', '2 min too early', ({ a }) => (a.windows[0].open = '07:30')],
  ['window-missed', '100 min must be kept in hand', ({ scenario }) => (scenario.rules.bufferMin = 100)],
  ['window-missed', 'is closed', ({ a }) => (a.windows = [])],
  ['depot-hours', 'leaves at 06:58, 2 min too early', ({ scenario }) => (scenario.depot.window.open = '07:00')],
  ['vehicle-hours', 'returns at 08:55, 5 min too late', ({ van }) => (van.available = { open: '06:00', close: '08:50' })],
  ['reload-time', 'back at 08:12 and leaves again at 08:20', (day) => { twoTrips(day); day.scenario.depot.reloadMin = 9; }],
  ['shift-too-long', 'a shift of 2 h 57 min', (day) => { twoTrips(day); day.van.maxShiftMin = 176; }],
  ['driving-too-long', 'drives for 2 h 22 min', (day) => { twoTrips(day); day.van.maxDrivingMin = 141; }],
  // 50 minutes are driven before B, so the break is due 10 minutes after leaving it, at 505.
  ['break-missing', 'drives 1 h 01 min without a break', (day) => breakOnTheWayHome(day, 506)],
  ['break-missing', 'drives 1 h 30 min without a break', (day) => breakOnTheWayHome(day, 505, 44)],
  ['break-misplaced', 'does not lie within one leg', ({ route }) => (route.breaks = [{ startMin: 450, minutes: 5 }])],
  ['window-missed', 'ends 1 min too late: it must be finished within 07:00–07:39', ({ a }) => { a.finishInWindow = true; a.windows[0].close = '07:39'; }],
  ['travel-time', 'it takes 45 min in slow hours', ({ scenario }) => (scenario.travel.slowHours = [{ open: '08:20', close: '08:30', speedFactor: 0.5, sites: ['B'] }])],
  ['driving-too-long', 'drives for 1 h 35 min', ({ scenario, route, van }) => { scenario.travel.slowHours = [{ open: 500, close: 510, speedFactor: 0.5 }]; route.returnMin += 5; van.maxDrivingMin = 94; }],
  ['break-missing', 'works 6 h 01 min without a break', (day) => euDay(day, 361, [[779, 30]])],
  ['break-missing', 'works 6 h 06 min without a break', (day) => euDay(day, 400, [[600, 14], [798, 30]])],
  ['break-missing', 'drives 4 h 31 min without a break', (day) => longWayHome(day, [[500, 30], [600, 15]])],
  ['breaks-too-short', 'works 6 h 01 min with 29 min of breaks', (day) => euDay(day, 361, [[600, 29]])],
  ['breaks-too-short', 'must total 45 min', (day) => euDay(day, 541, [[700, 44]])],
  ['night-work', 'works 10 h 01 min, some of it between 00:00 and 05:00', (day) => { euDay(day, 601, [[600, 45]]); leaveAt(day, 299); }],
  ['shift-too-long', 'its limit is 13 h', (day) => euDay(day, 721, [[700, 30], [1000, 30]])],
  ['totals', 'cost is listed as 114.56, but comes to 114.5', ({ plan }) => (plan.totals = { ...plan.totals, cost: 114.56 })],
  ['no-rate', 'The shipment from A by POST has 40 kg', (day) => shipLoose(day, { rates: [{ maxKg: 39 }, { direction: 'delivery' }, { suppliers: ['B'] }] })],
  ['shipment-cost', 'is listed at 30.00, but costs 35.00', (day) => shipLoose(day, { rates: [{ minimum: 35, price: 10 }, { price: 36 }] })],
  ['empty-shipment', 'holds nothing', (day) => { shipLoose(day, {}, { loose: [], cost: 10 }); day.atA.loose = ['A-back']; }],
  ['wrong-freight', 'holds order A-back, a pickup of A', (day) => shipLoose(day, {}, { direction: 'delivery' })],
  ['unknown-id', 'names a carrier that is not', (day) => shipLoose(day, { id: 'OTHER' })],
  ['order-quantity', 'the plan carries 2', (day) => { shipLoose(day); day.atA.loose = ['A-back']; }],
  ['order-not-ready', 'POST takes order A-back (A) at 09:00', (day) => { shipLoose(day, { collectsAt: '09:00' }); day.scenario.orders[1].readyAt = '09:01'; }],
  ['order-late', 'POST brings order A-back (A) at 18:00', (day) => { shipLoose(day, { arrivesBy: '18:00' }); day.scenario.orders[1].dueBy = '17:59'; }],
  ['order-late', 'POST promises no time of arrival', (day) => { shipLoose(day); day.scenario.orders[1].dueBy = '23:00'; }],
  ['wrong-transport', 'is set to go on a route', (day) => { shipLoose(day); day.a.pickupsBy = 'route'; }],
  ['wrong-transport', 'has a delivery of A, which is set to go by carrier', ({ a }) => (a.deliveriesBy = 'carrier')],
  ['regular-route-twice', 'R1, which VAN-1 has driven already', (day) => { twoTrips(day); day.scenario.regularRoutes = [{ id: 'R1', stops: [] }]; for (const route of day.plan.routes) route.regularRoute = 'R1'; }],
  ['totals', 'changes to the regular routes is missing, but comes to 1', ({ scenario, plan, route }) => {
    scenario.regularRoutes = [{ id: 'R1', stops: [{ supplier: 'A', slot: { open: 440, close: 448 } }, { supplier: 'B', slot: { open: 400, close: 479 } }] }];
    route.regularRoute = 'R1';
    plan.totals = { ...plan.totals };
  }],
  ['proof', 'none can cost less than 115', ({ plan }) => (plan.proof = { lowerBound: 115, optimal: false })],
  ['proof', 'its lower bound is only 114', ({ plan }) => (plan.proof = { lowerBound: 114, optimal: true })],
];

// prettier-ignore
const VALID = [
  ['a shipment by a carrier with no time to collect, whenever it is ready', (day) => { shipLoose(day); day.scenario.orders[1].readyAt = '23:00'; }],
  ['the example', () => {}],
  ['two trips', twoTrips],
  ['handling rules that are just kept', ({ van, eur, crate }) => {
    Object.assign(van.cargo, { widthMm: 1600, heightMm: 1700 });
    Object.assign(van, { headroomMm: 100, maxLevels: 2, maxImbalanceKg: 250 });
    eur.stacksOn = ['EUR'];
    crate.modular = true;
  }],
  ['service that ends as the window closes', ({ a }) => { a.finishInWindow = true; a.windows[0].close = '07:40'; }],
  ['slow hours around another site', ({ scenario }) => (scenario.travel.slowHours = [{ open: '08:20', close: '08:30', speedFactor: 0.5, sites: ['A'] }])],
  ['slow hours spent in a break', ({ scenario, route }) => { scenario.travel.slowHours = [{ open: 500, close: 510, speedFactor: 0.5 }]; route.breaks = [{ startMin: 500, minutes: 10 }]; route.returnMin += 10; }],
  ['six hours of work with no break', (day) => euDay(day, 360, [])],
  ['a break from driving in two parts', (day) => longWayHome(day, [[500, 15], [600, 30]])],
  ['over ten hours of work that start at 05:00', (day) => { euDay(day, 601, [[600, 45]]); leaveAt(day, 300); }],
  ['a box over a gap, where minSupport is 0', ({ scenario, plan, boxes }) => { scenario.rules.minSupport = 0; boxes[3].z += 10; plan.pallets[0].heightMm += 10; }],
  ['a stack on crates that just bear it', (day) => { stacked(day); day.crate.maxTopLoadKg = 180; }],
  ['two orders of one group on a pallet', (day) => twoOrdersOnP1(day, { palletGroup: 'G' }, { palletGroup: 'G' })],
  ['times kept to the minute', (day) => { atDocks(day); Object.assign(day.scenario.orders[0], { readyAt: 404, dueBy: 448 }); Object.assign(day.scenario.orders[3], { readyAt: 480, dueBy: 549 }); }],
  ['a due time after midnight', ({ scenario }) => { scenario.depot.window.close = '03:00'; scenario.orders[3].dueBy = '02:00'; }],
  ['slots that follow each other at one dock', twoTripsAtDocks],
  ['a vehicle that is served as another leaves', (day) => secondVanAtA(day, 460)],
  ['a trip without deliveries, which needs no loading', (day) => { atDocks(day); secondVanAtA(day, 460); Object.assign(day.plan.routes[1], { loading: undefined, unloading: { dock: 1, startMin: 502, endMin: 512 } }); }],
  ['a pallet taken out sideways', (day) => { swapPlaces(day); day.van.access = 'side'; }],
  ['a break at the last moment', (day) => breakOnTheWayHome(day, 505)],
  ['a wait used as the break', (day) => { stacked(day); day.van.drivingBreak = { afterMin: 56, minutes: 22 }; day.route.breaks = [{ startMin: 458, minutes: 22 }]; }],
  ['a break between trips', (day) => { twoTrips(day); day.van.drivingBreak = { afterMin: 80, minutes: 8 }; day.route.breaks = [{ startMin: 492, minutes: 8 }]; }],
  ['service that starts in a window and ends after it', ({ a }) => (a.windows[0].close = '07:28')],
  ['the opening of a window shorter than the buffer', ({ a, scenario }) => { a.windows = [{ open: 448, close: 450 }]; scenario.rules.bufferMin = 10; }],
  ['a night shift, whose morning windows are the next day\'s', ({ scenario, route }) => {
    scenario.depot.window = { open: '22:00', close: '13:00' };
    for (const times of [route, ...route.stops]) for (const field of Object.keys(times)) if (field.endsWith('Min')) times[field] += 1440;
  }],
  ['a ready pallet above the height limits', ({ scenario }) => (scenario.suppliers[1].maxPalletHeightMm = 500)],
  ['freight listed as unassigned', ({ scenario, plan }) => { scenario.orders[0].quantity = 6; plan.unassigned.push({ order: 'A-out', quantity: 2, reason: '' }); }],
  ['figures within the tolerances', ({ route, plan, van }) => { route.returnMin -= 0.019; route.km += 0.009; plan.pallets[0].weightKg += 0.009; van.payloadKg = 539.9991; }],
];

describe('checkPlan', () => {
  test.each(VALID)('accepts %s', (_name, change) => {
    expect(violationsAfter(change)).toEqual([]);
  });

  test.each(BROKEN)('finds %s and nothing else: %s', (code, words, change) => {
    expect(violationsAfter(change)).toMatchObject([{ code, message: expect.stringContaining(words) }]);
  });

  test('wants the whole base of a modular box supported', () => {
    const [{ message }] = violationsAfter((day) => twoModularCrates(day, 0, 100));
    expect(message).toContain('rests on 83.3% of its base; it needs 100%');
  });

  test('has a case above for every code', () => {
    expect(new Set(BROKEN.map(([code]) => code))).toEqual(new Set(VIOLATION_CODES));
  });

  test('says where a violation is', () => {
    const [{ place }] = violationsAfter(swapPlaces);
    expect(place).toEqual({ vehicle: 'VAN-1', route: 0, stop: 0, supplier: 'A', pallet: 'P1' });
  });

  test('gives a verdict on any plan that parses, and the same one from a checker that has seen others', () => {
    const { scenario, plan } = example();
    const check = planChecker(scenario);
    const property = fc.property(changeAnywhere(plan, 'same-type'), (changed) => {
      check(plan);
      const violations = check(changed);
      expect(violations).toEqual(checkPlan(scenario, changed));
      expect(violations.map(({ message }) => message).join()).not.toMatch(/undefined|NaN/);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
