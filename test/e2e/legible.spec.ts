import { join } from 'node:path';
import { CARRIER_DATA, planOn } from '../support/carrier-month.ts';
import { call } from './support/commands.ts';
import { expect, test } from './support/desk.ts';
import { faultsOfLayout } from './support/legibility.ts';
import { planWithLongNames } from './support/long-names.ts';
import { button, goTo, openSample, rowsOf, startEmpty } from './support/steps.ts';
import { cancelFileDialogs, Walk } from './support/walk.ts';

/** A full screen, the narrowest common window that has the whole navigation, and the narrowest that the app allows. */
const WINDOWS = [
  { width: 1920, height: 1080 },
  { width: 1280, height: 720 },
  { width: 1024, height: 700 },
];

const faultsInEachWindow = (page) => async (name) => {
  const faults = [];
  for (const size of WINDOWS) {
    await page.setViewportSize(size);
    // Tables learn their new width in one frame, and are laid out for it by the next.
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const folder = process.env.MILKRUN_SCREENSHOTS;
    if (folder && name) await page.screenshot({ path: join(folder, `${name.replace(/\W+/g, '-')}.${size.width}.png`) });
    faults.push(...(await faultsOfLayout(page)).map((fault) => `at ${size.width} px, ${fault}`));
  }
  return faults;
};

test('with long names, nothing is cut short or overlaps in any window', { tag: '@thorough' }, async ({ desk }) => {
  // It walks through some ninety views.
  test.slow();
  const { page } = desk;
  await cancelFileDialogs(desk);
  await openSample(page);
  await goTo(page, 'History');
  await expect(rowsOf(page, 'Runs').first()).toBeVisible();
  const runIds = await planWithLongNames(page);
  const walk = new Walk(page, faultsInEachWindow(page));
  await walk.everyScreen({ addresses: { '#compare': `#compare?runs=${runIds.join()}` }, isDeep: true });
  expect(walk.faults).toEqual([]);
  expect([...walk.seen]).toEqual(expect.arrayContaining(['days', 'plan Truck', 'compare Stops', 'Release run 4']));
});

const linesOf = async (tabs) => new Set(await tabs.evaluateAll((all) => all.map((tab) => tab.offsetTop))).size;

test('six tabs of a plan keep to one line in every window', { tag: '@thorough' }, async ({ desk }) => {
  const { page } = desk;
  await startEmpty(page);
  await call(page, 'masterData.import', { label: 'Set up', tables: CARRIER_DATA });
  const saves = [{ record: { route: 'R1', supplier: CARRIER_DATA.suppliers[0].id, weekdays: [4] } }];
  await call(page, 'regular.save', { label: 'Set up', saves });
  const run = await planOn((name, args) => call(page, name, args), '2026-04-02', { isReleased: false });
  await page.evaluate((hash) => (location.hash = hash), `plan?run=${run.id}`);
  const tabs = page.getByRole('tablist', { name: 'Views', exact: true }).getByRole('tab');
  await expect(tabs).toHaveCount(6);
  await page.getByRole('tab', { name: 'Left behind' }).click();
  for (const size of WINDOWS) {
    await page.setViewportSize(size);
    await expect.poll(() => linesOf(tabs)).toBe(1);
  }
});

test(
  'a shrinking window keeps the tabs on one line, and refits a map until it is moved',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    await page.setViewportSize(WINDOWS[0]);
    await startEmpty(page);
    await call(page, 'masterData.import', { label: 'Set up', tables: CARRIER_DATA });
    const run = await planOn((name, args) => call(page, name, args), '2026-04-02', { isReleased: false });
    await page.evaluate((hash) => (location.hash = hash), `plan?run=${run.id}`);
    await page.getByRole('tab', { name: 'Map' }).click();
    const map = page.getByRole('application', { name: 'Map' });
    const routesHeight = () =>
      map
        .locator('.leaflet-overlay-pane g')
        .last()
        .evaluate((routes) => routes.getBBox().height);
    const scale = () => map.locator('.leaflet-control-scale-line').evaluate((line) => line.outerHTML);
    await expect.poll(routesHeight).toBeGreaterThan(600);

    await page.setViewportSize(WINDOWS[2]);
    await expect.poll(async () => (await map.boundingBox()).height - (await routesHeight())).toBeGreaterThan(80);
    const tabs = page.getByRole('tablist', { name: 'Views', exact: true }).getByRole('tab');
    await expect(tabs).toHaveCount(5);
    expect(await linesOf(tabs)).toBe(1);

    const fitted = await scale();
    await button(map, 'Zoom in').click();
    await expect.poll(scale).not.toBe(fitted);
    const zoomed = await scale();
    await page.setViewportSize(WINDOWS[0]);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    expect(await scale()).toBe(zoomed);
  },
);

test('a message that stays covers nothing', { tag: '@thorough' }, async ({ desk }) => {
  const { page } = desk;
  await startEmpty(page);
  await desk.pickFile(desk.writeFile('day.json', '{'), () => button(page, 'Open scenario file…').click());
  const message = page.getByRole('complementary', { name: 'Messages' }).getByRole('alert');
  await expect(message).toBeVisible();
  expect(await faultsInEachWindow(page)()).toEqual([]);
  const screen = await page.getByRole('main').boundingBox();
  expect((await message.boundingBox()).y).toBeGreaterThanOrEqual(screen.y + screen.height);
});
