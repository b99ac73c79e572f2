import { expect, test } from 'vitest';
import { lookupsOf } from '../../src-main/domain/lookups.ts';
import { figuresOfRoute } from '../../src-main/domain/route-figures.ts';
import { minutesInHand } from '../../src-main/domain/time-in-hand.ts';
import { example } from '../support/example.ts';

/** The van leaves at 418, serves A from 448 to 460 and B from 480 to 495, and is back at 535. A closes at 540. */
function inHandAfter(change) {
  const day = example();
  day.scenario.suppliers[1].windows = undefined;
  day.scenario.depot.window.close = 1000;
  change(day);
  return minutesInHand(lookupsOf(day.scenario, day.plan), day.plan.routes);
}

/** At B the van waits from 480 to 510, and its shift may end at 575. */
function waitAtB({ route, atB, van }) {
  Object.assign(atB, { startMin: 510, departMin: 525 });
  route.returnMin = 565;
  van.maxShiftMin = 157;
}

function secondTrip({ scenario, plan, route, atA, atB }) {
  scenario.depot.reloadMin = 5;
  scenario.depot.window.close = 600;
  Object.assign(route, { stops: [atA], returnMin: 492 });
  Object.assign(atB, { arriveMin: 540, startMin: 540, departMin: 555 });
  plan.routes.push({ ...route, stops: [atB], departMin: 500, returnMin: 595 });
}

// prettier-ignore
test.each([
  ["the stop's window and the depot's hours", () => {}, [[92, 465]]],
  ['the end of service, where that must lie in the window', ({ a }) => (a.finishInWindow = true), [[80, 465]]],
  ["a later stop's window", ({ scenario }) => (scenario.suppliers[1].windows = [{ open: 480, close: 490 }]), [[10, 10]]],
  ['the shift', ({ van }) => (van.maxShiftMin = 137), [[20, 20]]],
  ['the shift of EU hours', ({ van, scenario }) => { van.driverRules = 'eu'; scenario.depot.window.close = 1400; }, [[92, 663]]],
  ['a later wait, which a delay uses up', waitAtB, [[40, 10]]],
  ['a break in that wait, which it does not', (day) => { waitAtB(day); day.route.breaks = [{ startMin: 480, minutes: 20 }]; }, [[20, 10]]],
  ['slow hours that a delay would run into', ({ van, scenario }) => { van.maxShiftMin = 137; scenario.travel.slowHours = [{ open: 535, close: 600, speedFactor: 0.5 }]; }, [[10, 10]]],
  ['the next trip', secondTrip, [[8], [5]]],
  ['a day that is late already', ({ van }) => (van.maxShiftMin = 100), [[0, 0]]],
])('time in hand heeds %s', (_name, change, expected) => {
  expect(inHandAfter(change)).toEqual(expected);
});

test('a break at the gate is no waiting', () => {
  const day = example();
  waitAtB(day);
  day.route.breaks = [{ startMin: 480, minutes: 20 }];
  expect(figuresOfRoute(lookupsOf(day.scenario, day.plan), day.route).stops[1].waitMin).toBe(10);
});
