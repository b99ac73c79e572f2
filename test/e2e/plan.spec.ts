import { fixtureJson, fixturePath } from '../support/fixtures.ts';
import { expect, test } from './support/desk.ts';
import {
  button,
  expectAccessible,
  goTo,
  openSample,
  openScenarioFile,
  pdfText,
  planDay,
  rowsOf,
  runState,
  SAMPLE,
  startEmpty,
  startPlanning,
} from './support/steps.ts';

const curve = (page) => page.getByRole('img', { name: 'The best cost over the time of the run' });

/** A day too large to be proved best, so the run lasts until something ends it. */
async function startLongRun(desk) {
  await startEmpty(desk.page);
  await openScenarioFile(desk, fixturePath('days/office-1.json'));
  await expect(desk.page.getByText('From a file')).toBeVisible();
  await startPlanning(desk.page, '10 min');
  await expect(desk.page.getByRole('region', { name: 'Progress' })).toContainText(/Left behind\s*0 orders/, {
    timeout: 90_000,
  });
  await expect(curve(desk.page)).toBeVisible();
}

test('the sample day is planned, found in history after a restart, and saved as a PDF that names every stop', async ({
  desk,
}) => {
  await openSample(desk.page);
  await planDay(desk.page);
  expect(desk.log).toContain('Started solver-process');
  const totals = desk.page.getByRole('region', { name: 'Totals' });
  await expect(desk.page.getByRole('application', { name: 'Map' })).toContainText(SAMPLE.depot.name);
  const planned = await totals.textContent();
  await expectAccessible(desk.page, 'plan');
  await desk.page.getByRole('tab', { name: 'Details' }).click();
  await expect(desk.page.getByRole('region', { name: 'Views of the plan' })).toContainText('Best in the time');
  await expectAccessible(desk.page, 'plan-details');

  await desk.restart();
  const { page } = desk;
  await goTo(page, 'History');
  await expect(rowsOf(page, 'Runs').first()).toContainText('Planned');
  await expectAccessible(page, 'history');
  await rowsOf(page, 'Runs').first().click();
  await expect(page.getByRole('region', { name: 'Totals' })).toHaveText(planned);

  await button(page, 'Print…').click();
  await expect(page.getByTitle('Preview')).toHaveAttribute('srcdoc', new RegExp(SAMPLE.suppliers[0].name));
  await expectAccessible(page, 'print');
  const text = await pdfText(await desk.savePdf(() => button(page, 'Save as PDF…').click()));
  for (const { name } of SAMPLE.suppliers) expect(text).toContain(name);

  await goTo(page, 'Days');
  await rowsOf(page, 'Orders').first().click();
  await button(page, 'Delete row').click();
  await expectAccessible(page, 'days-planned');
  await page.getByRole('link', { name: 'Run 1', exact: true }).click();
  await expect(page.getByText('have changed since this plan was made')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Totals' })).toHaveText(planned);
});

test('Stop keeps the best plan so far', { tag: '@thorough' }, async ({ desk }) => {
  const { page } = desk;
  await startLongRun(desk);
  await expectAccessible(page, 'plan-busy');
  await button(page, 'Stop').click();
  await expect(runState(page)).toHaveText('Stopped');
  await rowsOf(page, 'Routes').nth(1).click();
  await page.keyboard.press('ArrowDown');
  const vehicle = await rowsOf(page, 'Routes').nth(2).getByRole('gridcell').first().textContent();
  await expect(page.getByRole('heading', { name: `Stops of ${vehicle.trim()}` })).toBeVisible();
  await expectAccessible(page, 'plan-office');
});

test('a solver that is killed fails its run, and the app plans on', { tag: '@thorough' }, async ({ desk }) => {
  const { page } = desk;
  await startLongRun(desk);
  await desk.killProcess('solver-process');
  await expect(runState(page)).toHaveText('Failed');
  await expect(page.getByText('The solver ended unexpectedly')).toBeVisible();
  await expectAccessible(page, 'plan-failed');
  await startPlanning(page, '2 s');
  await expect(runState(page)).toHaveText('Planned');
});

test('a run is marked as interrupted after a crash', { tag: '@thorough' }, async ({ desk }) => {
  await startLongRun(desk);
  await desk.restart('SIGKILL');
  await goTo(desk.page, 'History');
  await expect(rowsOf(desk.page, 'Runs')).toHaveText([/Interrupted/]);
});

test(
  'freight left behind comes with its reason, and names stay text on a map of plane coordinates',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    const name = '<b>Łódź</b>&Söhne';
    const day = fixtureJson('examples/two-suppliers.scenario.json');
    day.depot.location = { x: 0, y: 0 };
    Object.assign(day.suppliers[0], { name, location: { x: 12, y: 16 } });
    day.suppliers[1].windows = [];
    await startEmpty(page);
    await openScenarioFile(desk, desk.writeFile('day.json', JSON.stringify(day)));
    await expect(rowsOf(page, 'Orders').first()).toContainText(name);
    await planDay(page, 2);
    await expect(page.getByRole('region', { name: 'Views of the plan' })).toContainText(
      /B-out · delivery · 1 of 1 pallet.*B is closed/s,
    );
    await expectAccessible(page, 'plan-left-behind');
    await page.getByRole('tab', { name: 'Map' }).click();
    await expect(page.getByRole('application', { name: 'Map' })).toContainText(name);
    await expect(page.getByText('for want of a location: 1 place')).toBeVisible();
    await expectAccessible(page, 'plan-plane');
  },
);
