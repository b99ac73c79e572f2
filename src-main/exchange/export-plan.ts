import { clockText, type Moment } from '../domain/cells/cell.ts';
import { lookupsOf, type Lookups } from '../domain/lookups.ts';
import { roundMoney } from '../domain/money.ts';
import { openEndsOf } from '../domain/one-way.ts';
import type { Plan, Route } from '../domain/plan.ts';
import { figuresOfRoute, tripsByVehicle, type RouteFigures } from '../domain/route-figures.ts';
import { unassignedOrders } from '../domain/run-record.ts';
import type { Scenario } from '../domain/scenario.ts';
import { costPartsOf } from '../domain/totals.ts';
import { roundTo } from '../domain/units.ts';
import { dockAndDueSheets } from './export-docks.ts';
import { shipmentSheets } from './export-shipments.ts';
import { tableSheet } from './export-tables.ts';
import type { OutputCell, OutputSheet } from './write-sheets.ts';

interface Trip {
  route: Route;
  /** From 1, in its vehicle's day. */
  number: number;
  figures: RouteFigures;
}

type Line = Record<string, OutputCell>;

const at = (minutes: number): Moment => ({ minutes: Math.round(minutes) });
const rounded = (value: number | undefined, decimals = 1): number | undefined =>
  value === undefined ? undefined : roundTo(value, decimals);

const sheetOf = (name: string, header: string[], lines: Line[]): OutputSheet => ({
  name,
  header,
  rows: lines.map((line) => header.map((heading) => line[heading])),
});

/** The depot at both ends, unless the vehicle is hired one way, and each stop between. */
function stopLines(lookups: Lookups, { route, number, figures }: Trip): Line[] {
  const { scenario, suppliers, orders } = lookups;
  const { depot, date } = scenario;
  const common = { Date: date && { date, minutes: 0 }, Vehicle: route.vehicle, Driver: route.driver, Trip: number };
  const aboard = (leg: number): Line => ({
    'Pallets aboard': figures.legs[leg].load.pallets.length,
    'Aboard kg': rounded(figures.legs[leg].load.kg),
  });
  const atDepot = { ...common, Place: depot.id, Name: depot.name, Address: depot.address };
  const stops = route.stops.map((stop, index): Line => {
    const { window, waitMin, slackMin } = figures.stops[index];
    const loose = (direction: string): string[] => stop.loose.filter((id) => orders.get(id)?.direction === direction);
    return {
      ...common,
      Stop: index + 1,
      Place: stop.supplier,
      Name: suppliers.get(stop.supplier)?.name,
      Address: suppliers.get(stop.supplier)?.address,
      'Leg km': rounded(figures.legs[index].km, 2),
      Window: window && `${clockText(window.open)}-${clockText(window.close)}`,
      'Planned arrival': at(stop.arriveMin),
      'Planned start': at(stop.startMin),
      'Planned departure': at(stop.departMin),
      'Wait min': rounded(waitMin, 0),
      'Slack min': rounded(slackMin, 0),
      Unload: [...stop.unload, ...loose('delivery')].join('; '),
      Load: [...stop.load, ...loose('pickup')].join('; '),
      ...aboard(index + 1),
    };
  });
  const { startsAway, endsAway } = openEndsOf(lookups, route);
  const lines = [
    { ...atDepot, Stop: 0, 'Planned departure': at(route.departMin), ...aboard(0) },
    ...stops,
    {
      ...atDepot,
      Stop: stops.length + 1,
      'Leg km': rounded(figures.legs[stops.length].km, 2),
      'Planned arrival': at(route.returnMin),
    },
  ];
  return lines.slice(startsAway ? 1 : 0, endsAway ? -1 : undefined);
}

const STOP_HEADER = [
  'Date',
  'Vehicle',
  'Driver',
  'Trip',
  'Stop',
  'Place',
  'Name',
  'Address',
  'Leg km',
  'Window',
  'Planned arrival',
  'Planned start',
  'Planned departure',
  'Wait min',
  'Slack min',
  'Unload',
  'Load',
  'Pallets aboard',
  'Aboard kg',
];

function routesSheet(trips: Trip[]): OutputSheet {
  const header = [
    'Vehicle',
    'Vehicle type',
    'Driver',
    'Trip',
    'Leaves',
    'Returns',
    'Stops',
    'Distance km',
    'Driving min',
    'Waiting min',
    'Service min',
    'Breaks',
    'Most kg',
    'Payload %',
    'Floor %',
  ];
  const rows = trips.map(({ route, number, figures: { drivingMin, waitMin, serviceMin, peak } }) => [
    ...[route.vehicle, route.vehicleType, route.driver, number, at(route.departMin), at(route.returnMin)],
    ...[
      route.stops.length,
      rounded(route.km, 2),
      ...[drivingMin, waitMin, serviceMin].map((minutes) => rounded(minutes, 0)),
    ],
    route.breaks?.map(({ startMin, minutes }) => `${clockText(startMin)}-${clockText(startMin + minutes)}`).join('; '),
    ...[peak.kg, peak.payloadShare * 100, peak.floorShare * 100].map((figure) => rounded(figure)),
  ]);
  return { name: 'Routes', header, rows };
}

function palletsSheet(plan: Plan, trips: Trip[]): OutputSheet {
  const places = new Map(
    trips.flatMap((trip) => trip.route.stowage.map((place) => [place.pallet, { trip, place }] as const)),
  );
  const header = [
    'Pallet',
    'Supplier',
    'Direction',
    'Pallet type',
    'Height mm',
    'Weight kg',
    'Boxes',
    'Orders',
    'Vehicle',
    'Trip',
    'From front mm',
    'From left mm',
    'Above floor mm',
    ...(plan.shipments?.length ? ['Carrier'] : []),
  ];
  const carrierOf = new Map(plan.shipments?.flatMap(({ pallets, carrier }) => pallets.map((id) => [id, carrier])));
  const rows = plan.pallets.map(({ id, supplier, direction, palletType, heightMm, weightKg, boxes, order }) => {
    const { trip, place } = places.get(id) ?? {};
    const orders = order ?? [...new Set(boxes?.map((box) => box.order))].join('; ');
    return [
      id,
      supplier,
      direction,
      palletType,
      heightMm,
      rounded(weightKg, 2),
      boxes?.length,
      orders,
      trip?.route.vehicle,
      trip?.number,
      place?.x,
      place?.y,
      place?.z,
      carrierOf.get(id),
    ];
  });
  return { name: 'Pallets', header, rows };
}

function unassignedSheet({ orders }: Lookups, plan: Plan): OutputSheet {
  const rows = plan.unassigned.map(({ order, quantity, reason }) => [
    order,
    orders.get(order)?.supplier,
    quantity,
    reason,
  ]);
  return { name: 'Unassigned', header: ['Order', 'Supplier', 'Quantity', 'Reason'], rows };
}

function summarySheet(scenario: Scenario, plan: Plan): OutputSheet {
  const { totals } = plan;
  const parts = Object.entries(costPartsOf(scenario, plan)).map(([part, cost]) => [`Cost of ${part}`, cost]);
  const rows = [
    ['Scenario', scenario.name],
    ['Date', scenario.date],
    ['Vehicles', totals.vehicles],
    ['Distance km', rounded(totals.km, 2)],
    ['Pallets', totals.pallets],
    ['Orders with freight unassigned', unassignedOrders(plan)],
    ['Cost', roundMoney(totals.cost)],
    ...parts,
  ];
  return { name: 'Summary', header: ['Figure', 'Value'], rows };
}

/** The stops come first. */
export function planSheets(scenario: Scenario, plan: Plan): OutputSheet[] {
  const lookups = lookupsOf(scenario, plan);
  const trips = [...tripsByVehicle(plan.routes).values()].flatMap((routes) =>
    routes.map((route, index) => ({ route, number: index + 1, figures: figuresOfRoute(lookups, route) })),
  );
  return [
    sheetOf(
      'Stops',
      STOP_HEADER,
      trips.flatMap((trip) => stopLines(lookups, trip)),
    ),
    routesSheet(trips),
    ...shipmentSheets(lookups, plan),
    palletsSheet(plan, trips),
    ...dockAndDueSheets(lookups, plan),
    unassignedSheet(lookups, plan),
    summarySheet(scenario, plan),
    tableSheet('orders', scenario.orders),
  ];
}
