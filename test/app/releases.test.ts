import { expect, test, vi } from 'vitest';
import { roundsOf, twoRounds } from '../solver/editing/two-rounds.ts';
import { moveBehind, openPlanned, stopOf, vehicleOf } from '../support/planning-app.ts';

const changesIn = ({ succession }) =>
  Object.fromEntries(succession.changes.map(({ vehicle, change, details }) => [vehicle, [change, ...details]]));

test('a draft that breaks a rule cannot be released', async () => {
  const { desk, first, change, on } = await openPlanned(twoRounds);
  const late = await change(first, 'edits.apply', moveBehind(first, 'W1', 'E1'));
  await expect(on(late, 'releases.add')).rejects.toThrow(/cannot be released\.\n.*W1.*too late/);
  expect(await desk.call('releases.list', { date: first.date })).toEqual([]);
});

test('a later release supersedes the earlier, and both outlast a restart', async () => {
  const { desk, first, change, on, read } = await openPlanned(twoRounds);
  expect((await on(first, 'releases.review')).succession).toBeUndefined();
  await on(first, 'releases.add');
  await on(first, 'releases.add');
  const moved = await change(first, 'edits.apply', moveBehind(first, 'W2', 'E1'));
  const changes = {
    [vehicleOf(first, 'E1')]: ['changed', 'Adds W2'],
    [vehicleOf(first, 'W1')]: ['changed', 'Drops W2'],
  };
  expect(changesIn(await on(moved, 'releases.review'))).toEqual(changes);
  await on(moved, 'releases.add');

  const next = await change(moved, 'edits.apply', moveBehind(moved, 'W2', 'W1'));
  expect([next.number, roundsOf((await read(moved.id)).plan)]).toEqual([3, roundsOf(moved.plan)]);
  desk.restart();
  const releases = await desk.call('releases.list', { date: first.date });
  expect(releases.map(({ runNumber, supersededAt }) => [runNumber, Boolean(supersededAt)])).toEqual([
    [2, false],
    [1, true],
  ]);
  const runs = await desk.call('runs.list', { limit: 9 });
  expect(runs.map(({ release }) => release)).toEqual([undefined, 'current', 'superseded']);
  expect(changesIn(await on(moved, 'releases.review'))).toEqual(changes);
});

const sheetsOf = async (desk, run, choice = {}) =>
  JSON.stringify(await desk.call('sheets.preview', { runId: run.id, kinds: ['route'], paper: 'A4', ...choice }));
const versionOf = async (desk, run) => /Plan version ([^<]*)/.exec(await sheetsOf(desk, run))[1];
const idsAt = ({ plan }, supplier) => plan.pallets.flatMap((pallet) => (pallet.supplier === supplier ? pallet.id : []));

test('undo takes back neither a release nor the edits that it holds, and no two plans print as one version', async () => {
  const { desk, first, change, on, read } = await openPlanned(twoRounds);
  await on(first, 'releases.add');
  const undone = await change(first, 'edits.apply', { edit: { kind: 'unassign-stop', ...stopOf(first, 'E2') } });
  const versions = [await versionOf(desk, undone)];
  await desk.call('undo.take', { direction: 'undo' });
  let second = await change(first, 'edits.apply', moveBehind(first, 'W2', 'E1'));
  versions.push(await versionOf(desk, second));
  second = await change(second, 'edits.apply', { edit: { kind: 'unassign-stop', ...stopOf(second, 'E2') } });
  await on(second, 'releases.add');
  await desk.call('undo.take', { direction: 'undo' });
  expect(await read(second.id)).toMatchObject({ release: 'current', revision: second.revision });

  const third = await change(second, 'edits.apply', moveBehind(second, 'W2', 'W1'));
  await on(third, 'releases.add');
  expect((await on(third, 'releases.review')).succession.release.runId).toBe(second.id);
  for (const run of [first, second, third]) versions.push(await versionOf(desk, run));
  expect([new Set(versions).size, versions.slice(2)]).toEqual([5, ['1', '2', '3']]);
});

test('a withdrawn release stays on record, and marks its sheets', async () => {
  const { desk, first, on, read } = await openPlanned(twoRounds);
  await on(first, 'releases.add');
  await on(first, 'releases.withdraw', { date: first.date });
  await expect(on(first, 'releases.withdraw', { date: first.date })).rejects.toThrow(/no longer/);
  desk.restart();
  expect((await read(first.id)).release).toBe('withdrawn');
  expect((await desk.call('days.get', { date: first.date })).release).toBeUndefined();
  expect(await sheetsOf(desk, first)).toContain('WITHDRAWN');
  await on(first, 'releases.add');
  expect((await read(first.id)).release).toBe('current');
  expect(await desk.call('releases.list', { date: first.date })).toMatchObject([{}, { isWithdrawn: true }]);
});

test('a released pallet keeps its id, which no other freight gets', async () => {
  const { desk, first, change, on, read, scenarioId } = await openPlanned(twoRounds);
  await on(first, 'releases.add');
  const released = first.plan.pallets.map(({ id }) => id);
  const { supplier } = first.plan.pallets.at(-1);
  let draft = await change(first, 'edits.apply', { edit: { kind: 'unassign-stop', ...stopOf(first, supplier) } });
  const other = supplier === 'E2' ? 'W2' : 'E2';
  const order = { supplier: other, direction: 'pickup', palletType: 'EUR', quantity: 1, heightMm: 900, weightKg: 9 };
  draft = await change(draft, 'edits.addOrder', { order });
  expect(released).not.toContain(draft.plan.pallets.find((pallet) => pallet.order === 'Late-1').id);
  draft = await change(draft, 'edits.apply', { edit: { kind: 'place-freight', supplier, to: { place: 'best' } } });
  expect(idsAt(draft, supplier).sort()).toEqual(idsAt(first, supplier).sort());

  const { id } = await desk.call('runs.start', { scenarioId, settings: { iterations: 100, seed: 5 } });
  await vi.waitFor(async () => expect(await desk.call('runs.countUnderWay')).toBe(0), 20_000);
  const freight = ({ plan }) => Object.fromEntries(plan.pallets.map((pallet) => [pallet.id, pallet.order]));
  expect(freight(await read(id))).toMatchObject(freight(first));
});

test('a plan that was made before a release takes its pallet ids when it is released itself', async () => {
  const { desk, first, on, read, scenarioId } = await openPlanned(twoRounds);
  const override = { kind: 'scaleOrders', percent: -100, supplier: first.plan.pallets[0].supplier };
  await desk.call('scenarios.override', { scenarioId, override });
  const { id } = await desk.call('runs.start', { scenarioId, settings: { iterations: 100 } });
  await vi.waitFor(async () => expect(await desk.call('runs.countUnderWay')).toBe(0), 20_000);
  await on(first, 'releases.add');
  await on(await read(id), 'releases.add');
  const freight = ({ plan }) => plan.pallets.map((pallet) => `${pallet.id} ${pallet.order}`);
  expect(freight(first)).toEqual(expect.arrayContaining(freight(await read(id))));
});

test("a label's barcode holds its day", async () => {
  const { desk, first } = await openPlanned({ ...twoRounds, date: '2027-01-11' });
  expect(await sheetsOf(desk, first, { kinds: ['labels'] })).toContain('Barcode of 20270111-P1');
});

test('the review says what a what-if changes', async () => {
  const { desk, first, on, read, scenarioId } = await openPlanned(twoRounds);
  expect((await on(first, 'releases.review')).departures).toBeUndefined();
  const whatIf = await desk.call('scenarios.copy', { scenarioId, name: 'Half' });
  await desk.call('scenarios.override', { scenarioId: whatIf.id, override: { kind: 'scaleOrders', percent: -50 } });
  const { id } = await desk.call('runs.start', { scenarioId: whatIf.id, settings: { iterations: 100 } });
  await vi.waitFor(async () => expect(await desk.call('runs.countUnderWay')).toBe(0), 20_000);
  expect((await on(await read(id), 'releases.review')).departures).toEqual({
    whatIfOf: first.scenarioName,
    changes: ['Orders are 50% smaller.'],
  });
});

test('the review lists the suppliers to tell, and only what changed can be printed', async () => {
  const { desk, first, change, on } = await openPlanned(twoRounds);
  await on(first, 'releases.add');
  const draft = await change(first, 'edits.apply', { edit: { kind: 'unassign-stop', ...stopOf(first, 'W2') } });
  await on(draft, 'releases.add');
  const { notices } = (await on(draft, 'releases.review')).succession;
  expect(notices.find(({ supplier }) => supplier === 'W2').details).toEqual([
    expect.stringMatching(/^No longer expect .* at \d\d:\d\d$/),
    'Some freight does not travel today',
  ]);
  expect(notices.filter(({ supplier }) => supplier.startsWith('E'))).toEqual([]);
  const sheets = await sheetsOf(desk, draft, { kinds: ['route', 'notice'], isChangedOnly: true });
  expect(['W1', 'W2', 'E1', 'E2'].filter((name) => sheets.includes(`>${name}<`))).toEqual(['W1', 'W2']);
});

test('the review names only the sheets that differ, and warns of freight left behind and of changed inputs', async () => {
  const { desk, first, change, on, scenarioId } = await openPlanned(twoRounds);
  const [east, west] = [vehicleOf(first, 'E1'), vehicleOf(first, 'W1')];
  await on(first, 'releases.add');
  let draft = await change(first, 'edits.apply', { edit: { kind: 'change-driver', vehicle: east, driver: 'Relief' } });
  expect(changesIn(await on(draft, 'releases.review'))).toEqual({
    [east]: ['changed', 'Now has a driver'],
    [west]: ['same'],
  });

  draft = await change(draft, 'edits.apply', { edit: { kind: 'unassign-stop', ...stopOf(draft, 'W2') } });
  draft = await change(draft, 'edits.apply', { edit: { kind: 'change-vehicle', vehicle: west, vehicleType: 'VAN' } });
  await desk.call('scenarios.override', { scenarioId, override: { kind: 'drivingTime', percent: 10 } });
  const review = await on(draft, 'releases.review');
  expect(review).toMatchObject({ violations: [], unassigned: 1, isOutdated: true });
  expect(changesIn(review)).toMatchObject({ [west]: ['withdrawn'], 'V-1': ['new'] });
});
