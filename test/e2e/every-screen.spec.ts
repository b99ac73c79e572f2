import { call, solve } from './support/commands.ts';
import { expect, test } from './support/desk.ts';
import { faultsByKeyboard } from './support/keyboard.ts';
import { expectAccessible, goTo, openSample, rowsOf, startEmpty } from './support/steps.ts';
import { cancelFileDialogs, Walk } from './support/walk.ts';

const accessFaultsIn = (page, company) => async (name, scope) => [
  ...(await expectAccessible(page, `${company}-${name}`.replace(/\W+/g, '-')).then(
    () => [],
    ({ message }) => [message],
  )),
  ...(await faultsByKeyboard(page, scope)),
];

async function expectNavigationByKeyboard(page) {
  await page.reload();
  expect(await faultsByKeyboard(page, page.getByRole('navigation', { name: 'Screens' }))).toEqual([]);
}

test('every screen of an empty company works by keyboard and passes axe', { tag: '@thorough' }, async ({ desk }) => {
  const { page } = desk;
  await cancelFileDialogs(desk);
  await expectAccessible(page, 'welcome');
  expect(await faultsByKeyboard(page, page.getByRole('main'))).toEqual([]);
  await startEmpty(page);
  await expectNavigationByKeyboard(page);
  const walk = new Walk(page, accessFaultsIn(page, 'empty'));
  await walk.everyScreen();
  expect(walk.faults).toEqual([]);
  expect([...walk.seen]).toEqual(expect.arrayContaining(['start', 'plan', 'suppliers', 'history']));
});

test('every screen, view and dialog of a planned day does too', { tag: '@thorough' }, async ({ desk }) => {
  // It walks through some ninety views.
  test.slow();
  const { page } = desk;
  await cancelFileDialogs(desk);
  await openSample(page);
  // The sample gets its past when History is first opened.
  await goTo(page, 'History');
  await expect(rowsOf(page, 'Runs').first()).toBeVisible();
  // A draft that breaks a rule and leaves freight behind has every view.
  const { id: runId, revision, plan } = await solve(page, 1);
  const edit = { kind: 'unassign-stop', route: 0, stop: 0 };
  const draft = await call(page, 'edits.apply', { runId, revision, edit });
  const override = {
    kind: 'windows',
    supplier: plan.routes[1].stops[0].supplier,
    windows: [{ open: '06:00', close: '06:10' }],
  };
  await call(page, 'edits.override', { runId: draft.runId, revision: draft.revision, override });

  await expectNavigationByKeyboard(page);
  const walk = new Walk(page, accessFaultsIn(page, 'sample'));
  await walk.everyScreen({ addresses: { '#compare': `#compare?runs=${runId},${draft.runId}` }, isDeep: true });
  expect(walk.faults).toEqual([]);
  expect([...walk.seen]).toEqual(expect.arrayContaining(['plan Timeline', 'plan Truck', 'plan Map', 'Release run 2']));
});
