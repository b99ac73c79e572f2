import { expect, test, vi } from 'vitest';
import { checkPlan, findingsOf } from '../../src-main/domain/check/check-plan.ts';
import { asInPlanFile } from '../../src-main/domain/under-way/last-leg.ts';
import { renderSheets } from '../../src-main/sheets/render-sheets.ts';
import { withBareMaps } from '../sheets/every-paper.ts';
import { openPlanned } from '../support/planning-app.ts';
import { body, EUR, open, smallDay, supplierAt, truck } from '../support/small-days.ts';

const date = '2027-01-08';
const pallets = { palletType: 'EUR', heightMm: 1200, weightKg: 100 };
const site = (id, x, from, to) => supplierAt(id, x, { windows: [open(from, to)], serviceMin: 10 });
const wordsOf = (html) => html.replace(/<svg.*?<\/svg>|<style.*?<\/style>|<[^>]+>/gs, ' ').replace(/\s+/g, ' ');

/** T1 leaves at 07:30, is at A from 08:00 to 08:10, reaches B at 08:40 and waits there until 11:00. The body has one lane. */
const dayWith = (orders, fields?) =>
  smallDay({
    date,
    suppliers: [site('A', 30, '08:00', '08:00'), site('B', 60, '11:00', '12:00')],
    vehicleTypes: [
      truck({
        count: 2,
        vehicles: [{ name: 'T1' }, { name: 'T2' }],
        access: 'rear',
        cargo: body(6000, 850, 2000),
        ...fields,
      }),
    ],
    orders,
  });
const pickups = [
  { supplier: 'A', direction: 'pickup', ...pallets, quantity: 3 },
  { supplier: 'B', direction: 'pickup', weightKg: 5 },
];

async function brokenDown(scenario, atMin, fetchNear?) {
  const { desk, first, on, read } = await openPlanned(scenario);
  await withBareMaps(desk).call('company.startEmpty', { name: 'Plant' });
  await on(first, 'releases.add');
  expect(first.plan.routes).toMatchObject([{ vehicle: 'T1' }]);
  const tell = (name, args?) => desk.call(`today.${name}`, { date, nowMin: atMin, ...args });
  async function replanned() {
    const { id } = await tell('replan', { settings: { iterations: 30, threads: 1 } });
    await vi.waitFor(async () => expect(await desk.call('runs.countUnderWay')).toBe(0), 60_000);
    await on(await read(id), 'releases.add');
    return read(id);
  }
  await tell('noteBreakdown', { vehicle: 'T1', atMin, fetchNear });
  const run = await replanned();
  const sheet = async (kind) =>
    wordsOf(await desk.call('sheets.preview', { runId: run.id, kinds: [kind], paper: 'A4' }));
  return { desk, run, sheet, tell, replanned, broken: run.plan.routes[0] };
}

test('stacks that are stranded one behind another are not said to be in the way', async () => {
  const day = dayWith([{ supplier: 'B', ...pallets, heightMm: 900, quantity: 4 }], { cargo: body(2400, 850, 2000) });
  const { run, broken, sheet } = await brokenDown({ ...day, palletTypes: [{ ...EUR, maxTopLoadKg: 500 }] }, 630, 'A');
  expect(broken.undelivered.stowage.filter(({ z }) => z > 0)).toHaveLength(2);
  expect(findingsOf(run.input, run.plan)).toEqual({ toCome: [], recorded: [] });
  const summary = await sheet('summary');
  expect(summary).not.toContain('On record');
  expect(summary).toContain('weight 4% floor 94%');
  expect(summary).not.toContain('floor 0%');
});

test('a stranded delivery balances the pickups beside it on every leg', async () => {
  const orders = [
    { supplier: 'B', ...pallets, quantity: 1 },
    { ...pickups[0], quantity: 1, weightKg: 200 },
  ];
  const { run, broken } = await brokenDown(dayWith(orders, { cargo: body(1200, 1600, 2000) }), 500);
  expect([broken.stowage.length, broken.undelivered.stowage.length]).toEqual([1, 1]);
  // Each pallet stands half way to its wall, so the truck leans by 50 kg to one side and then by 50 kg to the other.
  const limited = (maxImbalanceKg) => ({
    ...run.input,
    vehicleTypes: [{ ...run.input.vehicleTypes[0], maxImbalanceKg }],
  });
  expect(findingsOf(limited(60), run.plan).recorded).toEqual([]);
  expect(findingsOf(limited(40), run.plan).recorded).toMatchObject([{ code: 'side-imbalance' }]);
});

test('the sheets say in which order the pallets come off the broken truck', async () => {
  const { broken, sheet } = await brokenDown(dayWith(pickups), 500, 'A');
  const rearFirst = broken.stowage.toSorted((a, b) => b.x - a.x).map(({ pallet }) => pallet);
  for (const kind of ['route', 'notice'])
    expect(await sheet(kind)).toContain(
      `First take these off T1, in this order, and set them on the ground: ${rearFirst.join(', ')} `,
    );
});

test('pallets that nothing blocks go straight across', async () => {
  const { sheet } = await brokenDown(dayWith(pickups, { access: 'side' }), 500, 'A');
  expect(await sheet('route')).toContain('The pallets can go straight across from T1. Load 3 pallets');
});

test('pallets that stand in the way go back in, and a later truck finds only what is left', async () => {
  const { run, broken } = await brokenDown(dayWith(pickups), 500, 'A');
  const [front, middle, rear] = broken.stowage.toSorted((a, b) => a.x - b.x).map(({ pallet }) => pallet);
  const fetcher = run.plan.routes[1];
  const stop = fetcher.stops.find(({ load }) => load.length > 0);
  const twinOf = (id) => run.plan.pallets.find(({ order }) => order === `${id} (fetched)`).id;
  const visit = (vehicle, laterMin, ids) => ({
    ...fetcher,
    vehicle,
    stops: [{ ...stop, startMin: stop.startMin + laterMin, load: ids.map(twinOf) }],
  });
  const routes = [broken, visit('T3', 5, [front, rear]), visit('T2', 0, [middle])];
  const sheetOf = (route) =>
    wordsOf(renderSheets(run.input, { ...run.plan, routes }, { kinds: ['route'], routes: [route] }));
  expect(sheetOf(2)).toContain(`on the ground: ${rear}, ${middle} Load 1 pallet`);
  expect(sheetOf(2)).toContain(`Then put these back into T1: ${rear} `);
  expect(sheetOf(1)).toContain(`on the ground: ${rear}, ${front} Load 2 pallets`);
  expect(sheetOf(1)).not.toContain('back into');
});

test.each([
  ['on its first leg', 470, 20],
  ['at a supplier', 485, 30],
  ['between two stops', 500, 40],
  ['while it waits at a gate', 600, 60],
  ['on its way home', 685, 75],
])('a truck that breaks down %s is charged for the distance that it drove', async (_where, atMin, km) => {
  const { run, broken } = await brokenDown(dayWith(pickups, { count: 1, vehicles: [{ name: 'T1' }] }), atMin);
  expect([broken.km, run.plan.totals.km, run.plan.totals.cost]).toEqual([km, km, 100 + km]);
  expect(checkPlan(run.input, run.plan)).toEqual([]);
});

test("a haulier's statement has the distance driven, also where a one-way truck never made its delivery", async () => {
  const orders = [{ supplier: 'B', ...pallets, quantity: 1 }, pickups[0]];
  const day = dayWith(orders, { count: 1, vehicles: [{ name: 'T1' }], access: 'any', oneWay: true, haulier: 'H' });
  const { desk, sheet } = await brokenDown({ ...day, hauliers: [{ id: 'H' }] }, 500);
  const [{ statement }] = await desk.call('statements.ofMonth', { month: '2027-01' });
  expect(statement).toMatchObject([{ amount: 140 }]);
  expect(await sheet('summary')).toContain('Distance 40 km');
});

test('a plan file counts the leg home, as its format demands', async () => {
  const day = dayWith(pickups, { count: 1, vehicles: [{ name: 'T1' }] });
  day.suppliers[1].location.x = 40;
  const { run } = await brokenDown(day, 600);
  const file = asInPlanFile(run.input, run.plan);
  expect([run.plan.totals.km, file.routes[0].lastLeg, file.routes[0].km, file.totals.cost]).toEqual([
    40,
    undefined,
    60,
    160,
  ]);
  expect(checkPlan(run.input, { ...file, underWay: undefined })).toEqual([]);
});

test('a truck that is repaired after all drives home again', async () => {
  const day = dayWith(pickups, { count: 1, vehicles: [{ name: 'T1' }] });
  const { tell, replanned } = await brokenDown(day, 500);
  await tell('noteBreakdown', { vehicle: 'T1', atMin: 500, untilMin: 560 });
  const [route] = (await replanned()).plan.routes;
  expect([route.lastLeg, route.km]).toEqual([undefined, 120]);
});
