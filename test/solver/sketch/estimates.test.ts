import { expect, test } from 'vitest';
import { Random } from '../../../src-main/solver/random.ts';
import { Calls, RELOAD } from '../../../src-main/solver/sketch/calls.ts';
import { FloorGauge } from '../../../src-main/solver/sketch/floor-gauge.ts';
import { tableByCall } from '../../../src-main/solver/sketch/floor-table.ts';
import { MARK, RoughClock } from '../../../src-main/solver/sketch/rough-clock.ts';
import { dayOf } from '../../support/brute-force.ts';
import { EUR, open, smallDay, supplierAt, truck } from '../../support/small-days.ts';

/** One route through all the day's suppliers, in their order. */
function routeOf(scenario) {
  const day = dayOf(scenario);
  const [vehicle] = day.territory.vehicles;
  const stops = day.sites.map((site) => day.options[site][0]);
  const calls = new Calls(day, [{ vehicle, stops }]);
  return { day, vehicle, stops, calls, list: Int32Array.from([...stops.map((stop) => calls.callOf(stop)), RELOAD]) };
}

/** Each stop is the EUR pallets that come off and go on, in a body for 18. */
function gauged(access, stops, { heightMm = 1500, maxTopLoadKg = 0 } = {}) {
  const suppliers = stops.map((_, i) => supplierAt(`S${i}`, 10 + i));
  const orders = stops.flatMap((counts, i) =>
    ['delivery', 'pickup'].map((direction, flow) => {
      return { supplier: `S${i}`, direction, palletType: 'EUR', quantity: counts[flow], heightMm, weightKg: 100 };
    }),
  );
  const { calls, vehicle, list } = routeOf(
    smallDay({ suppliers, orders, palletTypes: [{ ...EUR, maxTopLoadKg }], vehicleTypes: [truck({ access })] }),
  );
  return new FloorGauge(tableByCall(calls, vehicle)).read(list, 0, stops.length);
}

// prettier-ignore
test.each([
  ['pickups take the places that deliveries leave', 'any', [[4, 4], [14, 0]], 1],
  ['one pickup too many', 'any', [[4, 5], [14, 0]], 19 / 18],
  ['a rear door with half the width for each flow', 'rear', [[9, 9], [9, 0]], 1],
  ['a rear door with two lanes and one', 'rear', [[6, 6], [12, 0]], 1],
  ['a rear door with no lane left for a pickup', 'rear', [[1, 1], [13, 0]], 13 / 12],
])('the gauge reads %s', (_, access, stops, fullness) => {
  expect(gauged(access, stops)).toBeCloseTo(fullness, 3);
});

test("the gauge lets a stop's pallets top up the stacks of the one before", () => {
  const threeEach = new Array(2).fill([0, 3]);
  expect(gauged('any', threeEach, { heightMm: 1100, maxTopLoadKg: 500 })).toBeCloseTo(3 / 18, 3);
});

function timed(suppliers, vehicleFields) {
  const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 1 }));
  const { day, vehicle, stops, calls, list } = routeOf(
    smallDay({ suppliers, orders, vehicleTypes: [truck(vehicleFields)] }),
  );
  const clock = new RoughClock(calls);
  clock.mark(vehicle, list, stops.length, day.kmOf(stops), new Float64Array(MARK * list.length));
  return {
    shiftMin: clock.shiftMin,
    lateMin: clock.lateMin,
    exactMin: day.territory.scheduler.shiftMin(vehicle, stops),
  };
}

test('with one window a dock and no breaks, the rough clock agrees with the scheduler', () => {
  const verdicts = new Set();
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const suppliers = Array.from({ length: 1 + random.below(5) }, (_, i) => {
      const opens = 400 + 70 * i + random.below(150);
      const windows = [open(opens, opens + 20 + random.below(150))];
      return supplierAt(`S${i}`, random.below(60), { serviceMin: random.below(30), windows });
    });
    const { shiftMin, lateMin, exactMin } = timed(suppliers, { maxShiftMin: 420 });
    expect(lateMin > 0 ? Infinity : shiftMin, `seed ${seed}`).toBeCloseTo(exactMin, 6);
    verdicts.add(lateMin > 0);
  }
  expect(verdicts.size).toBe(2);
});

test('the rough clock takes a later window where an earlier one would mean waiting', () => {
  const suppliers = [
    supplierAt('A', 10, { windows: [open('06:00', '07:00'), open('14:00', '16:00')] }),
    supplierAt('B', 20, { windows: [open('15:00', '16:00')] }),
  ];
  expect(timed(suppliers)).toEqual({ shiftMin: 40, lateMin: 0, exactMin: 40 });
});

test('the rough clock lays a break over a wait, and measures lateness once', () => {
  const at = (x, time) => supplierAt(`S${x}`, x, { windows: [open(time, time)] });
  const drivingBreak = { afterMin: 270, minutes: 45 };
  expect(timed([at(100, '08:00'), at(150, '10:00')], { drivingBreak })).toEqual({
    shiftMin: 370,
    lateMin: 0,
    exactMin: 370,
  });
  expect(timed([at(100, '08:00'), at(150, '08:20'), at(160, '08:30')])).toMatchObject({ lateMin: 30 });
});
