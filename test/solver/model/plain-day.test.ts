import { expect, test } from 'vitest';
import { isPlain } from '../../../src-main/solver/problem/plain-day.ts';
import { dayOf } from '../../support/brute-force.ts';
import { open, smallDay, supplierAt, truck } from '../../support/small-days.ts';

test.each([
  [true, 'loose freight in one type of truck', { orders: [{ weightKg: 100 }] }],
  [false, 'freight that needs two trucks', { orders: [{ weightKg: 6000 }, { weightKg: 6000 }] }],
  [false, 'pallets', { orders: [{ palletType: 'EUR', quantity: 1, weightKg: 100, heightMm: 1000 }] }],
  [false, 'paid hours', { orders: [{ weightKg: 100 }], vehicleTypes: [truck({ costPerHour: 20 })] }],
  [false, 'free kilometres', { orders: [{ weightKg: 100 }], vehicleTypes: [truck({ costPerKm: 0 })] }],
  [false, 'two types of truck', { orders: [{ weightKg: 100 }], vehicleTypes: [truck(), truck({ id: 'OTHER' })] }],
  [false, 'second trips', { orders: [{ weightKg: 100 }], vehicleTypes: [truck({ maxTrips: 2 })] }],
  [
    false,
    'a dock that shuts for lunch',
    { orders: [{ weightKg: 100 }], suppliers: [supplierAt('A', 10, { windows: [open(480, 720), open(780, 960)] })] },
  ],
])('a day is plain: %s for %s', (plain, _, fields) => {
  expect(isPlain(dayOf(smallDay(fields)))).toBe(plain);
});
