/** What may happen on a synthetic day, and what must hold after each re-plan. */
import assert from 'node:assert/strict';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { applyOverrides } from '../../src-main/domain/overrides.ts';
import { tripsByVehicle } from '../../src-main/domain/route-figures.ts';
import { runSettingsSchema } from '../../src-main/domain/run.ts';
import { freightOf } from '../../src-main/domain/scenario.ts';
import { dayUnderWay } from '../../src-main/domain/under-way/day-under-way.ts';
import { nearestSupplier } from '../../src-main/domain/under-way/fetching.ts';
import { cargoAboard, whereaboutsOf } from '../../src-main/domain/under-way/freight.ts';
import { progressOf } from '../../src-main/domain/under-way/progress.ts';
import { lateBy, momentsOf } from '../../src-main/domain/under-way/projection.ts';
import { replan } from '../../src-main/solver/editing/replan.ts';

export const NO_LOCKS = { vehicles: [], suppliers: [] };

/** Each takes the day as it stands, and gives an event or a changed scenario, or nothing if it cannot happen now. */
const HAPPENINGS = {
  late: ({ random, released, events, route, nowMin }) =>
    lateBy(released, events, { vehicle: route.vehicle, nowMin, minutes: random.pick([5, 25, 90]) }),
  actual({ random, plan, route, nowMin }) {
    const moments = momentsOf(tripsByVehicle(plan.routes).get(route.vehicle));
    const next = moments.find(({ atMin }) => atMin >= nowMin);
    const isOut = plan.underWay.breakdowns.some(({ vehicle }) => vehicle === route.vehicle);
    return next && !isOut && next.atMin < nowMin + random.pick([10, 40])
      ? { kind: 'time', ...next, atMin: nowMin }
      : undefined;
  },
  repair: ({ random, plan, route, nowMin }) =>
    plan.underWay.breakdowns.some(({ vehicle }) => vehicle === route.vehicle)
      ? undefined
      : { kind: 'breakdown', vehicle: route.vehicle, atMin: nowMin, untilMin: nowMin + random.pick([20, 120]) },
  breakdown({ random, plan, route, nowMin }) {
    if (plan.underWay.breakdowns.some(({ vehicle }) => vehicle === route.vehicle)) return undefined;
    const fetchNear = random.below(2) === 0 ? nearestSupplier(plan, route, nowMin) : undefined;
    return { kind: 'breakdown', vehicle: route.vehicle, atMin: nowMin, fetchNear };
  },
  recount({ random, scenario, nowMin }) {
    const order = random.pick(scenario.orders);
    const ordered = order.quantity ?? order.weightKg;
    const quantity = Math.floor(ordered * random.pick([0, 0.5, 0.5, 1.5]));
    return { kind: 'ready', order: order.id, quantity, restAtMin: random.pick([undefined, nowMin + 60]) };
  },
  lateOrder({ random, scenario }) {
    const order = {
      ...random.pick(scenario.orders),
      id: `Late-${scenario.orders.length}`,
      supplier: random.pick(scenario.suppliers).id,
    };
    return { ...scenario, orders: [...scenario.orders, order] };
  },
  closesEarly({ random, scenario, nowMin }) {
    const { id: supplier } = random.pick(scenario.suppliers);
    return applyOverrides(scenario, [
      { kind: 'windows', supplier, windows: [{ open: 0, close: nowMin + random.pick([1, 60]) }] },
    ]);
  },
};

/** All that began before now, with the places of the pallets that it moved. A short order may have lost pallets. */
export function assertPastIsKept(before, after) {
  const { nowMin } = before.underWay;
  const close = (a, b, what) => assert.ok(Math.abs(a - b) < 0.001, `${what}: ${a} became ${b}`);
  const [was, is] = [before, after].map(({ routes }) => tripsByVehicle(routes));
  for (const [vehicle, trips] of was) {
    trips.forEach((route, trip) => {
      const { phase, served, isStranded } = progressOf(before, route);
      const kept = is.get(vehicle)?.[trip];
      if (phase === 'planned' || (phase === 'loaded' && (!kept || progressOf(after, kept).phase === 'planned'))) return;
      assert.ok(kept, `${vehicle} has lost trip ${trip}`);
      if (phase !== 'loaded') close(route.departMin, kept.departMin, `${vehicle} left`);
      if (phase === 'back') close(route.returnMin, kept.returnMin, `${vehicle} was back`);
      for (const slot of ['loading', 'unloading'])
        if (route[slot]?.startMin < nowMin) assert.deepEqual(kept[slot], route[slot]);
      route.stops.slice(0, served).forEach((stop, at) => {
        assert.equal(kept.stops[at].supplier, stop.supplier);
        close(stop.startMin, kept.stops[at].startMin, `${vehicle} was served`);
      });
      if (!isStranded && (phase === 'driving' || phase === 'arrived'))
        assert.equal(kept.stops[served]?.supplier, route.stops[served].supplier);
      const places = [...kept.stowage, ...(kept.undelivered?.stowage ?? [])];
      const isShort = before.underWay.recounted?.length > 0;
      for (const { id } of cargoAboard({ orders: [] }, before, route).pallets) {
        const [from, to] = [[...route.stowage, ...(route.undelivered?.stowage ?? [])], places].map((some) =>
          some.find(({ pallet }) => pallet === id),
        );
        if (!to) assert.ok(isShort, `${id} has left ${vehicle}`);
        else assert.deepEqual({ ...to, z: isShort ? from.z : to.z }, from, `${id} has moved in ${vehicle}`);
      }
    });
  }
  const beginningsOf = ({ routes }) =>
    routes.flatMap(({ vehicle, departMin, stops, loading, unloading }) =>
      [departMin, loading?.startMin, unloading?.startMin, ...stops.map(({ startMin }) => startMin)].flatMap((minute) =>
        minute < nowMin - 0.001 ? `${vehicle} at ${minute}` : [],
      ),
    );
  const begun = new Set(beginningsOf(before));
  assert.deepEqual(
    beginningsOf(after).filter((each) => !begun.has(each)),
    [],
    'Something begins in the past',
  );
}

function assertAccountedFor(scenario, plan) {
  const found = whereaboutsOf(scenario, plan);
  for (const order of scenario.orders) {
    const counts = Object.values(found.get(order.id));
    assert.ok(
      counts.every((count) => count >= 0),
      `${order.id}: ${counts}`,
    );
    assert.equal(counts[0] + counts[1] + counts[2], freightOf(order).quantity, order.id);
  }
}

/** Plays a released plan through with events, and re-plans after each. Gives the names of those that happened. */
export async function playDay(day, first, random, rounds = 3) {
  const [events, happened, owners] = [[], [], new Map()];
  let [scenario, released] = [day, first];
  const [fromMin, untilMin] = [
    Math.min(...first.routes.map((route) => route.departMin)),
    Math.max(...first.routes.map((route) => route.returnMin)),
  ];
  const times = Array.from({ length: rounds }, () =>
    Math.round(fromMin - 10 + random.next() * (untilMin - fromMin)),
  ).sort((a, b) => a - b);
  for (const nowMin of times) {
    const { plan } = dayUnderWay(scenario, released, events, nowMin);
    const route = random.pick(plan.routes.filter(({ returnMin }) => returnMin > nowMin));
    const name = random.pick(Object.keys(HAPPENINGS));
    const news = route && HAPPENINGS[name]({ random, scenario, released, plan, events, route, nowMin });
    if (!news) continue;
    if (news.kind) events.push(news);
    else scenario = news;
    happened.push(name);
    const now = dayUnderWay(scenario, released, events, nowMin);
    try {
      released = (
        await replan(now.scenario, { plan: now.plan, locks: NO_LOCKS }, runSettingsSchema.parse({ iterations: 30 }))
      ).plan;
      assert.deepEqual(checkPlan(now.scenario, released), []);
      assertPastIsKept(now.plan, released);
      assertAccountedFor(now.scenario, released);
      // Once it is released, the same events must leave it as it is.
      const again = dayUnderWay(scenario, released, events, nowMin);
      assert.deepEqual(checkPlan(again.scenario, again.plan), [], 'The same events spoil the new plan');
      for (const { id, supplier, direction } of [...first.pallets, ...released.pallets]) {
        assert.equal(owners.get(id) ?? `${direction} ${supplier}`, `${direction} ${supplier}`, `${id} is used twice`);
        owners.set(id, `${direction} ${supplier}`);
      }
    } catch (error) {
      error.message = `${day.name}, after ${happened.join(', ')} at ${nowMin}: ${error.message}`;
      throw Object.assign(error, { now, events });
    }
  }
  return happened;
}
