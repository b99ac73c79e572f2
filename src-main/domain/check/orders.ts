/** All freight travels once, to or from its own supplier, or is listed as unassigned. */
import { nameIn, type Lookups } from '../lookups.ts';
import type { Plan } from '../plan.ts';
import { freightOf, type Direction } from '../scenario.ts';
import { formatCount, formatNumber } from '../units.ts';
import type { Surveyor } from './pallets.ts';
import type { Place, Report } from './violation.ts';

class Tally extends Map<string, number> {
  add(id: string, count = 1): void {
    this.set(id, this.of(id) + count);
  }

  of(id: string): number {
    return this.get(id) ?? 0;
  }
}

interface Visit extends Place {
  vehicle: string;
  supplier: string;
}

function checkMovedPallet(lookups: Lookups, visit: Visit, id: string, direction: Direction, report: Report): void {
  const pallet = lookups.pallets.get(id);
  if (pallet?.supplier === visit.supplier && pallet.direction === direction) return;
  const verb = direction === 'delivery' ? 'unloads' : 'loads';
  const move = `${visit.vehicle} ${verb} pallet ${id} at ${nameIn(lookups.suppliers, visit.supplier)}`;
  const place = { ...visit, pallet: id };
  if (!pallet) return report('unknown-id', place, `${move}, but the plan has no such pallet.`);
  const owner = nameIn(lookups.suppliers, pallet.supplier);
  report('wrong-freight', place, `${move}, but it is a ${pallet.direction} of ${owner}.`);
}

function checkLooseOrder(lookups: Lookups, visit: Visit, id: string, report: Report): void {
  const order = lookups.orders.get(id);
  const move = `${visit.vehicle} has order ${id} as loose freight at ${nameIn(lookups.suppliers, visit.supplier)}`;
  const place = { ...visit, order: id };
  if (!order) {
    report('unknown-id', place, `${move}, but the scenario has no such order.`);
  } else if (freightOf(order).kind !== 'loose') {
    report('wrong-freight', place, `${move}, but it travels on pallets.`);
  } else if (order.supplier !== visit.supplier) {
    report('wrong-freight', place, `${move}, but it belongs to ${nameIn(lookups.suppliers, order.supplier)}.`);
  }
}

function checkStops(lookups: Lookups, plan: Plan, report: Report): void {
  const rides = new Tally();
  const visits = new Tally();
  plan.routes.forEach(({ vehicle, stops }, route) => {
    if (stops.length === 0) report('empty-route', { vehicle, route }, `${vehicle} has a route with no stop.`);
    stops.forEach(({ supplier, unload, load, loose }, stop) => {
      const visit = { vehicle, route, stop, supplier };
      if (!lookups.suppliers.has(supplier)) {
        report('unknown-id', visit, `${vehicle} stops at ${supplier}, which is not a supplier of the scenario.`);
      }
      visits.add(supplier);
      if (visits.of(supplier) === 2 && lookups.scenario.rules.splitVisits === 'never') {
        const name = nameIn(lookups.suppliers, supplier);
        report('repeat-visit', visit, `${name} gets a second visit, by ${vehicle}; the rules allow only one.`);
      }
      for (const id of unload) checkMovedPallet(lookups, visit, id, 'delivery', report);
      for (const id of load) checkMovedPallet(lookups, visit, id, 'pickup', report);
      for (const id of [...unload, ...load]) rides.add(id);
      for (const id of loose) checkLooseOrder(lookups, visit, id, report);
    });
  });
  for (const id of plan.shipments?.flatMap(({ pallets }) => pallets) ?? []) rides.add(id);
  for (const { id, supplier } of lookups.pallets.values()) {
    if (rides.of(id) === 1) continue;
    const fault = rides.of(id) === 0 ? 'is on no route' : `is moved ${rides.of(id)} times`;
    report('pallet-rides', { pallet: id, supplier }, `Pallet ${id} (${nameIn(lookups.suppliers, supplier)}) ${fault}.`);
  }
}

function countCarried(plan: Plan, surveyOf: Surveyor): Tally {
  const carried = new Tally();
  for (const { boxes, order } of plan.pallets) {
    if (order !== undefined) carried.add(order);
    else if (boxes) for (const [id, count] of surveyOf(boxes).countByOrder) carried.add(id, count);
  }
  for (const id of plan.routes.flatMap((route) => route.stops.flatMap((stop) => stop.loose))) carried.add(id);
  for (const id of plan.shipments?.flatMap(({ loose }) => loose) ?? []) carried.add(id);
  return carried;
}

function countUnassigned(lookups: Lookups, plan: Plan, report: Report): Tally {
  const left = new Tally();
  for (const { order, quantity } of plan.unassigned) {
    if (!lookups.orders.has(order)) {
      report('unknown-id', { order }, `Order ${order} is listed as unassigned, but the scenario has no such order.`);
    } else if (!Number.isInteger(quantity) || quantity < 0) {
      report('order-quantity', { order }, `Order ${order} is listed as unassigned with a quantity of ${quantity}.`);
    } else {
      left.add(order, quantity);
    }
  }
  return left;
}

export function checkOrders(lookups: Lookups, plan: Plan, surveyOf: Surveyor, report: Report): void {
  checkStops(lookups, plan, report);
  const carried = countCarried(plan, surveyOf);
  const left = countUnassigned(lookups, plan, report);
  for (const order of lookups.scenario.orders) {
    const { id, supplier } = order;
    const { kind, quantity } = freightOf(order);
    if (carried.of(id) + left.of(id) === quantity) continue;
    const asked = {
      boxes: formatCount(quantity, 'box', 'boxes'),
      pallets: formatCount(quantity, 'pallet'),
      loose: 'one lot of loose freight',
    }[kind];
    const planned = `carries ${formatNumber(carried.of(id))} and lists ${formatNumber(left.of(id))} as unassigned`;
    const name = nameIn(lookups.suppliers, supplier);
    report('order-quantity', { order: id, supplier }, `Order ${id} (${name}) is for ${asked}; the plan ${planned}.`);
  }
}
