import { join } from 'node:path';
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
