import { expect, test } from 'vitest';
import { checkPlan } from '../../../src-main/domain/check/check-plan.ts';
import { sum } from '../../../src-main/domain/collections.ts';
import { realMinutes, slowHoursOn } from '../../../src-main/domain/driving.ts';
import { totalsOf } from '../../../src-main/domain/totals.ts';
import { callAt } from '../../../src-main/solver/problem/dock.ts';
import { surveyScenario, Territory } from '../../../src-main/solver/problem/territory.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { open, smallDay, supplierAt, truck } from '../../support/small-days.ts';

const QUARTER = 15;
const RUNS = 60;

/** Up to four suppliers on a line, visited in turn, perhaps in two trips. Every time is a multiple of `stepMin`. */
function randomRoute(seed, stepMin, { driverRules, slowHours }) {
  const random = new Random(seed);
  const upTo = (minutes) => stepMin * random.below(minutes / stepMin + 1);
  const dayStart = random.pick([240, 300, 720]);
  const suppliers = Array.from({ length: 1 + random.below(4) }, (_, i) => {
    const opens = dayStart + 150 * i + upTo(240);
    const windows = [open(opens, opens + upTo(120)), open(opens + 180, opens + 180 + upTo(60))];
    const fields = { serviceMin: upTo(random.pick([30, 180])), windows: windows.slice(0, 1 + random.below(2)) };
    return supplierAt(`S${i}`, upTo(180), random.below(3) > 0 ? fields : { serviceMin: fields.serviceMin });
  });
  const slow = () => {
    const from = dayStart + upTo(600);
    const sites = random.pick([undefined, undefined, ['PLANT'], ['S0']]);
    return { ...open(from, from + upTo(180)), speedFactor: random.pick([0.5, 0.75]), sites };
  };
  const scenario = smallDay({
    depot: { window: open(dayStart, dayStart + 600 + upTo(300)), reloadMin: upTo(45) },
    suppliers,
    orders: suppliers.map(({ id }) => ({ supplier: id, weightKg: 1 })),
    vehicleTypes: [truck({ driverRules, maxTrips: 2, maxDrivingMin: random.pick([undefined, 720]) })],
    travel: { kind: 'estimate', speedKmh: 60, detourFactor: 1, slowHours: slowHours ? [slow(), slow()] : undefined },
  });
  const territory = new Territory(surveyScenario(scenario));
  const [reload, ...calls] = territory.docks.map((dock) => callAt(dock, 0));
  if (calls.length > 1 && random.below(3) === 0) calls.splice(1 + random.below(calls.length - 1), 0, reload);
  const { minutes, size } = territory.network;
  const sites = [0, ...calls.map(({ site }) => site), 0];
  const legs = sites.slice(1).map((to, from) => minutes[sites[from] * size + to]);
  return { scenario, territory, vehicle: territory.vehicles[0], calls, sites, legs };
}

/**
 * The shortest lawful shift, by playing the day in quarters of an hour: in each the driver may drive, start a break or start
 * service. Any wait can be a break. Of two drivers in one state at one time, the one who left later is kept. Shifts over
 * `limitMin` are not looked for.
 */
function shortestLawfulShift({ vehicle, calls, legs }, limitMin) {
  const workMin = [...legs, ...calls.map((call) => (call.site > 0 ? call.serviceMin : 0))].reduce((a, b) => a + b);
  if (legs.reduce((a, b) => a + b) > vehicle.maxDrivingMin) return Infinity;
  const minutesFrom = (leg) => sum(legs.slice(leg), Number) + sum(calls.slice(leg), (call) => call.serviceMin);
  const ahead = legs.map((_, leg) => minutesFrom(leg));
  const closes = legs.map((_, leg) =>
    Math.min(
      vehicle.close - ahead[leg],
      ...calls.slice(leg).map(({ windows }, i) => windows.at(-1).close - ahead[leg] + ahead[leg + i] - legs[leg + i]),
    ),
  );
  const states = new Map();
  const reach = (now, state) => {
    const { leg, along, driven, worked, hasPart, rested, left } = state;
    if (driven > 270 || worked > 360 || now - along > closes[leg] || now - left + ahead[leg] - along > limitMin) return;
    const flags = 4 * leg + 2 * hasPart + (left < 300);
    const key = [along, driven, worked, rested].reduce((code, minutes) => 32 * code + minutes / QUARTER, flags);
    if (!states.has(now)) states.set(now, new Map());
    if (states.get(now).get(key)?.left >= left) return;
    // A service of no length gives a new state at the same time, which must still be played.
    states.get(now).delete(key);
    states.get(now).set(key, state);
  };
  const afterBreak = (state, minutes) => {
    const isFull = minutes >= (state.hasPart ? 30 : 45);
    const rested = Math.min(45, state.rested + minutes);
    return { ...state, driven: isFull ? 0 : state.driven, hasPart: !isFull, worked: 0, rested };
  };
  let shortest = Infinity;
  for (let now = vehicle.open; now <= vehicle.close; now += QUARTER) {
    reach(now, { leg: 0, along: 0, driven: 0, worked: 0, hasPart: false, rested: 0, left: now });
    for (const state of states.get(now)?.values() ?? []) {
      const { leg, along, driven, worked, rested, left } = state;
      const [call, onward] = [calls[leg], { leg: leg + 1, along: 0 }];
      for (const minutes of [15, 30, 45]) reach(now + minutes, afterBreak(state, minutes));
      if (along < legs[leg]) {
        reach(now + QUARTER, { ...state, along: along + QUARTER, driven: driven + QUARTER, worked: worked + QUARTER });
      } else if (!call) {
        const owedMin = workMin > 540 ? 45 : workMin > 360 ? 30 : 0;
        if (rested >= owedMin && (workMin <= 600 || (left >= 300 && now <= 1440)))
          shortest = Math.min(shortest, now - left);
      } else if (call.site === 0) {
        // The plant's staff reload, so that time is a break, which may be longer.
        if (call.serviceMin === 0) reach(now, { ...state, ...onward });
        for (const minutes of [15, 30, 45].filter((length) => length >= call.serviceMin))
          reach(now + minutes, { ...afterBreak(state, minutes), ...onward });
        for (const minutes of [30, 45])
          if (call.serviceMin <= minutes + 15)
            reach(now + minutes + 15, { ...afterBreak(afterBreak(state, minutes), 15), ...onward });
      } else if (call.windows.some((window) => window.open <= now && now <= window.close)) {
        reach(now + call.serviceMin, { ...state, ...onward, worked: worked + call.serviceMin });
      }
    }
  }
  return shortest;
}

/** The shortest shift with no breaks, over departures on the minute, by the checker's own travel times. */
function shortestSlowShift({ scenario, vehicle, calls, sites, legs }) {
  const stops = sites.slice(1, -1).map((site) => ({ supplier: site === 0 ? 'PLANT' : `S${site - 1}` }));
  const hours = legs.map((_, leg) => slowHoursOn(scenario, { stops }, leg));
  let shortest = Infinity;
  for (let left = vehicle.open; left <= vehicle.close; left++) {
    let [now, drivenMin] = [left, 0];
    for (let leg = 0; leg < legs.length && now < Infinity; leg++) {
      const legMin = realMinutes(hours[leg], now, legs[leg]);
      [now, drivenMin] = [now + legMin, drivenMin + legMin];
      if (leg === calls.length) break;
      const window = calls[leg].windows.find(({ close }) => now <= close + 1e-9);
      now = Math.max(now, window?.open ?? Infinity) + calls[leg].serviceMin;
    }
    if (now <= vehicle.close + 1e-9 && drivenMin <= vehicle.maxDrivingMin) shortest = Math.min(shortest, now - left);
  }
  return shortest;
}

/** The scheduler's shortest shift, after the checker has passed its timetable. */
function checkedShiftMin({ scenario, territory: { scheduler }, vehicle, calls }, label) {
  const shiftMin = scheduler.shiftMin(vehicle, calls);
  scheduler.shiftMinEvenIfLate(vehicle, calls);
  expect(scheduler.lateMin > 0, label).toBe(shiftMin === Infinity);
  if (shiftMin === Infinity) return shiftMin;
  const orders = [...scenario.orders];
  const routes = scheduler.timetable(vehicle, calls).map((trip) => ({
    ...{ ...trip, vehicle: 'Truck', vehicleType: 'TRUCK', km: 0, stowage: [] },
    stops: trip.stops.map((times) => {
      const { id, supplier } = orders.shift();
      return { ...times, supplier, unload: [], load: [], loose: [id] };
    }),
  }));
  const plan = { routes, pallets: [], unassigned: [], totals: totalsOf(scenario, { routes, pallets: [] }) };
  const faults = checkPlan(scenario, plan).filter(({ code }) => code !== 'route-km');
  expect(faults, label).toEqual([]);
  expect(routes.at(-1).returnMin - routes[0].departMin, label).toBeCloseTo(shiftMin, 4);
  return shiftMin;
}

test('under EU hours the shortest shift equals that of a search by quarters of an hour', () => {
  let withBreaks = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const route = randomRoute(seed, QUARTER, { driverRules: 'eu' });
    const shiftMin = checkedShiftMin(route, `seed ${seed}`);
    withBreaks += Number(shiftMin > 360 && shiftMin < Infinity);
    expect(shiftMin, `seed ${seed}`).toBe(shortestLawfulShift(route, Math.min(shiftMin, 780)));
  }
  expect(withBreaks).toBeGreaterThan(RUNS / 6);
});

test('under slow hours no departure on the minute gives a shorter shift', () => {
  let feasible = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const route = randomRoute(seed, 5, { slowHours: true });
    const expected = shortestSlowShift(route);
    feasible += Number(expected < Infinity);
    expect(checkedShiftMin(route, `seed ${seed}`), `seed ${seed}`).toBeLessThanOrEqual(expected + 1e-5);
  }
  expect(feasible).toBeGreaterThan(RUNS / 3);
});

test.each([false, true])('with waits of any length the checker passes each timetable (slow hours: %s)', (slowHours) => {
  const shifts = Array.from({ length: 8 * RUNS }, (_, seed) =>
    checkedShiftMin(randomRoute(seed, 1, { driverRules: 'eu', slowHours }), `seed ${seed}`),
  );
  expect(shifts.filter((minutes) => minutes > 360 && minutes < Infinity).length).toBeGreaterThan(RUNS);
});
