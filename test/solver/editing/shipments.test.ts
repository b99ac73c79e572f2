import { expect, test } from 'vitest';
import { checkPlan } from '../../../src-main/domain/check/check-plan.ts';
import { describeEdit } from '../../../src-main/domain/edit-words.ts';
import { InputError } from '../../../src-main/domain/input-error.ts';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { PlanEditor } from '../../../src-main/solver/editing/plan-editor.ts';
import { replan } from '../../../src-main/solver/editing/replan.ts';
import { randomDay } from '../../support/random-days.ts';
import { planOf, smallDay, supplierAt } from '../../support/small-days.ts';

const pallet = { palletType: 'EUR', quantity: 1, heightMm: 1000, weightKg: 200 };
/** The truck serves A, which has too much for the carrier to be worth it, and B is shipped. */
const scenario = smallDay({
  suppliers: [supplierAt('A', 10), supplierAt('B', 69)],
  orders: [
    { ...pallet, quantity: 5 },
    { ...pallet, direction: 'pickup' },
    { ...pallet, supplier: 'B' },
  ],
  carriers: [{ id: 'POST', rates: [{ maxPallets: 4, price: 42 }] }],
});
const plan = await planOf(scenario);
const editor = new PlanEditor(scenario);
const pickupsByCarrier = { kind: 'move-stop', route: 0, stop: 0, to: { place: 'carrier', direction: 'pickup' } };

async function replanned(day, from, locks) {
  const settings = runSettingsSchema.parse({ iterations: 60 });
  return (await replan(day, { plan: from, locks: { vehicles: [], suppliers: [], ...locks } }, settings)).plan;
}

test('one direction of a stop goes to the carrier and back, and its pallet keeps its id', () => {
  const [id] = plan.routes[0].stops[0].load;
  const { plan: edited, violations } = editor.apply(plan, pickupsByCarrier);
  expect(describeEdit(scenario, plan, pickupsByCarrier)).toBe('Send the pickups of A by carrier');
  expect(violations).toEqual([]);
  expect(edited.shipments).toMatchObject([plan.shipments[0], { supplier: 'A', pallets: [id], cost: 42 }]);
  const back = editor.apply(edited, { kind: 'move-shipment', shipment: 1, to: { place: 'route', route: 0 } }).plan;
  expect(back).toMatchObject({ totals: plan.totals, routes: [{ stops: [{ load: [id] }] }] });
});

test('freight that no rate admits is refused with its size', () => {
  expect(() => editor.apply(plan, { ...pickupsByCarrier, to: { place: 'carrier' } })).toThrow(
    'No carrier has a rate for 5 pallets and 1,000 kg to A.',
  );
});

test('the best place for unassigned freight may be the carrier', () => {
  const { plan: without } = editor.apply(plan, { kind: 'unassign-shipment', shipment: 0 });
  expect(without.unassigned).toMatchObject([{ order: 'O3' }]);
  expect(editor.apply(without, { kind: 'place-freight', supplier: 'B', to: { place: 'best' } }).plan.totals).toEqual(
    plan.totals,
  );
});

test('a shipment follows a new price, and is given up with its carrier', () => {
  const follow = (carriers) => new PlanEditor({ ...scenario, carriers }).apply(plan, { kind: 'follow-scenario' });
  expect(follow([{ id: 'POST', rates: [{ price: 50 }] }])).toMatchObject({
    violations: [],
    plan: { shipments: [{ cost: 50 }] },
  });
  expect(follow([])).toMatchObject({ violations: [], plan: { unassigned: [{ order: 'O3' }] } });
});

test('planning again takes back a shipment that does not pay, unless its supplier is locked', async () => {
  const { plan: edited } = editor.apply(plan, pickupsByCarrier);
  expect((await replanned(scenario, edited)).totals).toEqual(plan.totals);
  expect((await replanned(scenario, edited, { suppliers: ['A'] })).totals).toEqual(edited.totals);
});

test('after its orders have changed, any day with carriers is planned again validly', async () => {
  let shipments = 0;
  for (let seed = 0; seed < 25; seed++) {
    const before = randomDay(seed, { maxScale: 3, tariffs: true });
    if (before.orders.length === 0) continue;
    const first = await planOf(before, { iterations: 20 });
    const day = { ...before, orders: [...before.orders.slice(0, -1), { ...before.orders[0], id: 'LATE' }] };
    const again = await replanned(day, first, { suppliers: seed % 2 ? [before.orders[0].supplier] : [] }).catch(
      (error) => (error instanceof InputError ? undefined : Promise.reject(error)),
    );
    if (again) expect(checkPlan(day, again), day.name).toEqual([]);
    shipments += again?.shipments?.length ?? 0;
  }
  expect(shipments).toBeGreaterThan(10);
});
