import { expect, test } from 'vitest';
import { Random } from '../../../src-main/solver/random.ts';
import { districtAround, districtsOf, idleBeside } from '../../../src-main/solver/solution/districts.ts';
import { toDraft } from '../../../src-main/solver/solution/draft.ts';
import { dayOf } from '../../support/brute-force.ts';
import { routesOf } from '../../support/searches.ts';
import { smallDay, supplierAt, truck } from '../../support/small-days.ts';

/** Sites 1 to 8 lie in four pairs along a line, and a truck takes each pair. */
const suppliers = [10, 11, 20, 21, -10, -11, -20, -21].map((x) => supplierAt(`S${x}`, x));
const orders = suppliers.map(({ id }) => ({ supplier: id, weightKg: 1 }));
const day = dayOf(smallDay({ suppliers, orders, vehicleTypes: [truck({ count: 7, payloadKg: 2 })] }));
const { routes } = toDraft(day, routesOf(day, [1, 2], [3, 4], [5, 6], [7, 8]));

test('districts share out all routes evenly', () => {
  for (let seed = 0; seed < 10; seed++) {
    const districts = districtsOf(day, routes, 2, new Random(seed));
    expect(districts.map(({ length }) => length)).toEqual([2, 2]);
    expect(new Set(districts.flat())).toEqual(new Set(routes));
  }
  expect(idleBeside(day, routes)).toEqual([3]);
});

test('a district around a supplier has its route and the nearest', () => {
  expect(districtAround(day, routes, 3, 4, new Random(1))).toEqual([routes[1], routes[0]]);
});
