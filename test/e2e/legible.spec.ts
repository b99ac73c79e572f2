import { expect, test } from './support/desk.ts';
import { faultsOfLayout } from './support/legibility.ts';
import { planWithLongNames } from './support/long-names.ts';
import { button, goTo, openSample, rowsOf, startEmpty } from './support/steps.ts';
import { cancelFileDialogs, Walk } from './support/walk.ts';

/** The narrowest window that the app allows, and the narrowest common one that has the whole navigation. */
const WINDOWS = [
  { width: 1280, height: 720 },
  { width: 1024, height: 700 },
];

const faultsInEachWindow = (page) => async () => {
  const faults = [];
  for (const size of WINDOWS) {
    await page.setViewportSize(size);
    // Tables learn their new width in one frame, and are laid out for it by the next.
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    faults.push(...(await faultsOfLayout(page)).map((fault) => `at ${size.width} px, ${fault}`));
  }
  return faults;
};

test('with long names, nothing is cut short or overlaps in a small window', { tag: '@thorough' }, async ({ desk }) => {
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
