import { SAMPLE_ROADS, signedSampleRoads } from '../travel/sample-roads.ts';
import { expect, test } from './support/desk.ts';
import { cell, gridOf, type } from './support/grids.ts';
import { confirm, preview } from './support/plant.ts';
import {
  button,
  expectAccessible,
  goTo,
  openSample,
  pdfText,
  planDay,
  rowsOf,
  runState,
  SAMPLE,
  startPlanning,
} from './support/steps.ts';

const tab = (page, name) => page.getByRole('tab', { name }).click();
const roads = (page) => page.getByRole('region', { name: 'Roads' });
const rowOf = (page, table, name) => rowsOf(page, table).filter({ hasText: name });
const [first, second] = SAMPLE.suppliers;

async function openTravel({ page }) {
  await openSample(page);
  await goTo(page, 'Travel');
}

function importExtract(desk, name, bytes) {
  return desk.pickFile(desk.writeFile(name, bytes), () => button(desk.page, 'Import extract…').click());
}

/** The most corners that any drawn route has. */
const mostCorners = (page) =>
  page
    .locator('path.route-line')
    .evaluateAll((lines) => Math.max(...lines.map((line) => line.getAttribute('d').split('L').length)));

test(
  'an extract is imported, a supplier is placed on the map, and the planned routes follow the roads',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    await openTravel(desk);
    await expect(page.getByText('Made with Natural Earth')).toBeVisible();
    await expect(page.locator('canvas')).toBeVisible();
    await expectAccessible(page, 'travel-empty');

    await importExtract(desk, 'region.osm.pbf', SAMPLE_ROADS);
    await expect(roads(page)).toContainText('region.osm.pbf');
    await expect(page.getByText('© OpenStreetMap contributors')).toBeVisible();
    expect(desk.log).toContain('Started roads-process');

    await importExtract(desk, 'short.osm.pbf', SAMPLE_ROADS.subarray(0, -200));
    await expect(page.getByText('short.osm.pbf: is cut short')).toBeVisible();
    await expect(roads(page)).toContainText('region.osm.pbf');
    await desk.page.getByRole('button', { name: 'Dismiss' }).last().click();

    await tab(page, 'Places');
    await rowOf(page, 'Places', first.name).click();
    await page.getByRole('combobox').fill('testh');
    await expect(page.getByRole('option').first()).toContainText('Testhausen');
    await expectAccessible(page, 'travel-search');
    await page.getByRole('combobox').press('Enter');
    await expect(page.getByText('Now at 49.05000, 9.05000')).toBeVisible();
    await page.getByRole('application').click({ position: { x: 200, y: 120 } });
    await button(page, 'Save location').click();
    await expect(rowOf(page, 'Places', first.name)).toContainText(/49\.0[6-9]\d+, (9\.0[0-4]|8\.9)\d+/);

    await goTo(page, 'Days');
    await planDay(page);
    await tab(page, 'Map');
    await expect(page.getByText(/^OpenStreetMap roads for a truck of/)).toBeVisible();
    // Straight lines between the stops would have a corner for each.
    await expect.poll(() => mostCorners(page)).toBeGreaterThan(SAMPLE.suppliers.length + 2);
    await expect(page.getByText('drawn straight')).toBeHidden();
    await expectAccessible(page, 'travel-plan');

    await goTo(page, 'Print');
    const printed = await pdfText(await desk.savePdf(() => page.getByRole('button', { name: 'PDF' }).click()));
    expect(printed).toContain('© OpenStreetMap contributors');
    expect(printed).toContain('OpenStreetMap roads for a truck of');
  },
);

test(
  'pasted coordinates are understood, a swap is offered, and a place off the extract is warned of',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    await openTravel(desk);
    await importExtract(desk, 'region.osm.pbf', SAMPLE_ROADS);
    await expect(roads(page)).toContainText('towns from OpenStreetMap');
    await tab(page, 'Places');
    await rowOf(page, 'Places', second.name).click();
    await page.getByRole('combobox').fill('9,3 49,2');
    await page.getByRole('option', { name: 'swapped' }).click();
    await expect(page.getByText('Now at 49.20000, 9.30000')).toBeVisible();

    await page.getByRole('combobox').fill(`48°08'15"N 11°34'30"E`);
    await page.getByRole('combobox').press('Enter');
    await button(page, 'Save location').click();
    await expect(rowOf(page, 'Places', second.name)).toContainText('48.13750, 11.57500');
    await expect(page.getByText(`${second.name} lies outside the extract`)).toBeVisible();

    await page.getByRole('application').press('ArrowLeft');
    await page.getByRole('application').press('Enter');
    await expect(button(page, 'Put back')).toBeVisible();
  },
);

test(
  "the office's table and a correction outlive new roads, new speeds and a restart",
  { tag: '@thorough' },
  async ({ desk }) => {
    await openTravel(desk);
    const { page } = desk;
    const square = `km;PLANT;${first.id};${second.id}\nPLANT;0;31,5;70\n${first.id};;0;44\n${second.id};;;0\n`;
    await desk.pickFile(desk.writeFile('distances.csv', square), () => button(page, 'Import table…').click());
    await page.getByLabel('Yes, use it both ways').check();
    await expect(page.getByRole('dialog')).toContainText('a square table: 6 legs between 3 places');
    await expect(page.getByRole('table', { name: 'The first legs' })).toContainText(first.name);
    await expectAccessible(page, 'travel-table');
    await button(page, 'Import').click();

    await tab(page, 'Legs');
    await expect(rowOf(page, 'Legs', first.name)).toContainText(/31\.5.*Office's table/);
    await rowOf(page, 'Legs', second.name).dblclick();
    await button(page, 'Save').click();
    await expect(page.getByRole('dialog')).toContainText('Give a distance, a time or toll kilometres.');
    await page.getByLabel('Time min').fill('95');
    await page.getByLabel('Note').fill('Roadworks until spring');
    await button(page, 'Save').click();

    await tab(page, 'Sources');
    await importExtract(desk, 'region.osm.pbf', SAMPLE_ROADS);
    await button(page, 'Speeds…').click();
    await page.getByLabel('Main road').fill('0');
    await button(page, 'Save').click();
    await expect(page.getByRole('dialog')).toContainText('From 1 to 150.');
    await page.getByLabel('Main road').fill('50');
    await button(page, 'Save').click();
    await expect(page.getByRole('dialog')).toBeHidden();

    await desk.restart();
    await goTo(desk.page, 'Travel');
    await tab(desk.page, 'Legs');
    await expect(rowOf(desk.page, 'Legs', SAMPLE.suppliers[2].name)).toContainText('Roads');
    await expect(rowOf(desk.page, 'Legs', first.name)).toContainText(/31\.5.*Office's table/);
    await expect(rowOf(desk.page, 'Legs', second.name)).toContainText(/70\.0.*95\.0.*By hand/);
    await expect(rowsOf(desk.page, 'Corrections')).toContainText('Roadworks until spring');
    await expectAccessible(desk.page, 'travel-legs');
  },
);

test(
  'slow hours are typed and drawn on the timeline, and each size of truck has its own legs',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    await openTravel(desk);
    await tab(page, 'Slow hours');
    await expect(page.getByText('No slow hours yet')).toBeVisible();
    await expect(page.getByText('Reading the returned sheets')).toBeHidden({ timeout: 30_000 });
    const grid = gridOf(page, 'Slow hours');
    await cell(grid, 1, 0).click();
    await type(page, `Morning rush\t\t7-9\t60%\t\nTown centre\tMon-Fri\t15:30-18\t75\t${first.id}\n`);
    await expect(grid).toContainText(/Morning rush.*07:00.09:00.*60/);
    await expectAccessible(page, 'slow-hours');

    await preview(desk, desk.writeFile('slow-hours.csv', 'Name,Hours,Speed %\nMorning rush,07:00-09:00,55'));
    await confirm(page);
    await expect(grid).toContainText(/Morning rush.*07:00.09:00.*55/);

    await tab(page, 'Sources');
    await importExtract(desk, 'region.osm.pbf', signedSampleRoads());
    await expect(roads(page)).toContainText('These have times of their own', { timeout: 30_000 });
    await tab(page, 'Legs');
    await expect(page.getByRole('columnheader', { name: 'Toll km' })).toBeVisible();
    await expectAccessible(page, 'travel-legs-by-size');
    await page.getByLabel('For', { exact: true }).selectOption({ index: 1 });
    await expect(page.getByRole('columnheader', { name: 'Toll km' })).toBeHidden();

    await goTo(page, 'Days');
    // On these roads, a busy machine may not find a place for all the freight in the time.
    await startPlanning(page, '2 s');
    await expect(runState(page)).toHaveText('Planned', { timeout: 90_000 });
    await tab(page, 'Timeline');
    await expect(page.getByText('Slow hours', { exact: true })).toBeVisible();
    await expectAccessible(page, 'slow-hours-timeline');
    await tab(page, 'Map');
    await expect(page.getByText("OpenStreetMap roads for each vehicle's size")).toBeVisible();
    await expect.poll(() => mostCorners(page)).toBeGreaterThan(SAMPLE.suppliers.length + 2);
    await expect(page.getByText('drawn straight')).toBeHidden();
  },
);
