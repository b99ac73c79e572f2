import { smallDay, supplierAt, truck } from './small-days.ts';

const boxes = (supplier, fields) => ({ supplier, direction: 'pickup', boxType: 'KLT', quantity: 4, ...fields });

/**
 * Three docks with slots of 20 minutes, and a supplier an hour away on either side. O2 can be unloaded at 07:20 at the
 * earliest, which is 20 minutes too late.
 */
export const plantDay = () =>
  smallDay({
    date: '2027-01-04',
    depot: { docks: { count: 3, fixedMin: 20 } },
    suppliers: [supplierAt('East', 60), supplierAt('West', -60)],
    boxTypes: [{ id: 'KLT', lengthMm: 600, widthMm: 400, heightMm: 280, weightKg: 10 }],
    vehicleTypes: [truck({ count: 2, maxTrips: 2 })],
    orders: [
      boxes('East', { dueBy: '08:30' }),
      boxes('West', { dueBy: '07:00' }),
      boxes('East', { direction: 'delivery' }),
    ],
  });
