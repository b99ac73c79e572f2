import { expect, test } from 'vitest';
import { sum } from '../../../src-main/domain/collections.ts';
import { NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { InsertionScan } from '../../../src-main/solver/evaluation/insertion-scan.ts';
import { ANY_PRICE } from '../../../src-main/solver/evaluation/penalties.ts';
import { Route } from '../../../src-main/solver/evaluation/route.ts';
import { PenaltyManager } from '../../../src-main/solver/search/penalty-manager.ts';
import { dayOf } from '../../support/brute-force.ts';
import { randomDay } from '../../support/random-days.ts';
import { constructed, routesOf } from '../../support/searches.ts';
import { shortRouteDay } from '../../support/short-route-days.ts';
import { open, smallDay, supplierAt, truck } from '../../support/small-days.ts';

function fresh(day, { vehicle, stops }) {
  const route = new Route(vehicle);
  route.assign(vehicle, stops);
  day.evaluator.evaluate(route);
  return route;
}

/** Walks through solutions that break rules, on days with every rule. `look` is called after each ruin, and takes its stops. */
function walk(look) {
  for (let seed = 0; seed < 120; seed++) {
    const rules = {
      handling: seed % 4 === 1,
      timeRules: seed % 4 === 3,
      tariffs: seed % 5 < 2,
      plantRules: seed % 7 < 2,
    };
    const day = dayOf(seed % 6 ? randomDay(seed, rules) : shortRouteDay(25, seed, { windowMin: 90 }));
    const { search, routes, scale } = constructed(day, seed);
    const { solution, ruin, recreate, random } = search;
    new PenaltyManager(day.evaluator.penalties, scale, { overload: 1, lateness: 1 });
    for (let step = 0; step < 25 && routes.length > 0; step++) {
      solution.reprice(false);
      search.ruinAround(random.pick(search.seeds), Infinity);
      look(day, search);
      if (recreate.placeAllWithin(Infinity, NO_CLOCK)) solution.commit();
      else solution.rollBack();
      expect(ruin.removed).toEqual([]);
    }
  }
}

test("each insertion's predicted change equals a fresh evaluation", () => {
  let compared = 0;
  let penalised = 0;
  walk((day, { solution, ruin, recreate }) => {
    for (let insertion; ruin.removed.length > 0 && (insertion = recreate.inserter.find(ruin.removed[0], ANY_PRICE));) {
      const [predicted, before] = [insertion.cost, solution.routes[insertion.route.slot]?.cost];
      const opening = insertion.route.slot < 0;
      const route = solution.routes[solution.insert(insertion, false)];
      ruin.removed.shift();
      // A route of its own has been stowed, and its hours are left out of the trace that decides ties.
      if (opening) expect(route.cost).toBeCloseTo(predicted, 3);
      else expect(fresh(day, route).cost - before).toBeCloseTo(predicted, 5);
      compared++;
      if (!route.isValid) penalised++;
    }
  });
  expect(compared).toBeGreaterThan(3000);
  expect(penalised).toBeGreaterThan(100);
});

test('after any move, the routes that it touched have the figures of a fresh evaluation, and the solution their sum', () => {
  let compared = 0;
  walk((day, { solution }) => {
    for (const route of solution.touched.map((slot) => solution.routes[slot])) {
      const { price, lateMin, overload, trips } = fresh(day, route);
      expect(route).toMatchObject({ price, lateMin, overload, trips });
      compared++;
    }
    const shipped = day.shipping.sites.filter((site) => solution.shipped[site]);
    const total = sum(solution.routes, ({ cost }) => cost) + sum(shipped, (site) => day.shipping.costs[site]);
    if (total < Infinity) expect(solution.cost).toBeCloseTo(total, 5);
  });
  expect(compared).toBeGreaterThan(3000);
});

test('a route has no penalty just if the exact tests pass it, and then has their price', () => {
  const verdicts = new Set();
  walk((day, { solution }) => {
    for (const route of solution.routes.filter(({ stops }) => stops.length > 0).map((one) => fresh(day, one))) {
      day.evaluator.stow(route);
      const price = day.evaluator.priceOf(route.vehicle, route.stops);
      expect(route.lateMin === 0 && route.cost < Infinity).toBe(price < Infinity);
      if (price < Infinity) expect(route.price).toBeCloseTo(price, 5);
      if (route.isValid) expect(day.evaluator.costOf(route.vehicle, route.stops, true)).toBeLessThan(Infinity);
      verdicts.add(route.isValid);
    }
  });
  expect(verdicts.size).toBe(2);
});

test('the scan lists every place at which a stop keeps the rules', () => {
  let valid = 0;
  walk((day, { solution, ruin, random }) => {
    const [stop] = ruin.removed;
    const scan = new InsertionScan(day.evaluator, day.reload, random);
    for (const route of solution.routes) {
      const { vehicle, stops } = route;
      if (!stop?.suits[vehicle.index] || stops.length === 0 || !route.isValid) continue;
      scan.begin(ANY_PRICE, day.evaluator.penalties, false);
      scan.scan(route, stop);
      const listed = scan.found.slice(0, scan.count).flatMap(({ leg, ownTrip }) => (ownTrip ? [] : leg));
      for (let leg = 0; leg <= stops.length; leg++) {
        const besideItself = [stops[leg - 1], stops[leg]].some((other) => other?.site === stop.site);
        if (besideItself || day.evaluator.priceOf(vehicle, stops.toSpliced(leg, 0, stop)) === Infinity) continue;
        expect(listed).toContain(leg);
        valid++;
      }
    }
  });
  expect(valid).toBeGreaterThan(1000);
});

function timed(suppliers, vehicleFields) {
  const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 1 }));
  const day = dayOf(smallDay({ suppliers, orders, vehicleTypes: [truck(vehicleFields)] }));
  const { shiftMin, lateMin } = fresh(day, routesOf(day, day.sites)[0]);
  return { shiftMin, lateMin };
}

test('a later window is taken where an earlier one would mean waiting', () => {
  const suppliers = [
    supplierAt('A', 10, { windows: [open('06:00', '07:00'), open('14:00', '16:00')] }),
    supplierAt('B', 20, { windows: [open('15:00', '16:00')] }),
  ];
  expect(timed(suppliers)).toEqual({ shiftMin: 40, lateMin: 0 });
});

test('a break lies over a wait, and a late arrival counts once, with or without the scheduler', () => {
  const at = (x, time) => supplierAt(`S${x}`, x, { windows: [open(time, time)] });
  const drivingBreak = { afterMin: 270, minutes: 45 };
  expect(timed([at(100, '08:00'), at(150, '10:00')], { drivingBreak })).toEqual({ shiftMin: 370, lateMin: 0 });
  for (const fields of [{}, { drivingBreak }])
    expect(timed([at(100, '08:00'), at(150, '08:20'), at(160, '08:30')], fields).lateMin).toBe(30);
});
