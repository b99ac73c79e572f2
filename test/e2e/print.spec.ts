import { readFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { LONG_NAME, MARKUP_NAME } from '../sheets/awkward-day.ts';
import { fixtureJson, fixturePath } from '../support/fixtures.ts';
import { call, solve } from './support/commands.ts';
import { expect, test } from './support/desk.ts';
import { pdfPages, scanBarcodes } from './support/pdf-pages.ts';
import { button, expectAccessible, goTo, openScenarioFile, pdfText, rowsOf, startEmpty } from './support/steps.ts';

async function planFile(desk, path) {
  await startEmpty(desk.page);
  await openScenarioFile(desk, path);
  await expect(rowsOf(desk.page, 'Orders').first()).toContainText(/delivery|pickup/i);
  return solve(desk.page, Number(/scenario=(\d+)/.exec(desk.page.url())[1]), 50);
}

const savePdf = (desk) => desk.savePdf(() => button(desk.page, 'Save as PDF…').click());
const release = (page, { id, revision }) => call(page, 'releases.add', { runId: id, revision });
const squeezed = (text) => text.replace(/\s/g, '');

test(
  "an office day's PDF holds every supplier, pallet and vehicle, and its barcodes scan",
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    const run = await planFile(desk, fixturePath('days/office-1.json'));
    const { plan, input } = run;
    expect(plan.unassigned).toEqual([]);
    await goTo(page, 'Print');
    const pages = await pdfPages(await savePdf(desk));
    await expect(page.getByText(`${pages.length} pages`)).toBeVisible();
    await expectAccessible(page, 'print-draft');
    for (const { text } of pages)
      expect(text).toMatch(new RegExp(`^DRAFT .*${run.date}.*Plan version 1 Page \\d+ of \\d+`));
    const textOf = (kind, vehicle) =>
      pages
        .filter(({ text }) => new RegExp(`^DRAFT ${kind} ${vehicle}\\b`).test(text))
        .map(({ text }) => text)
        .join(' ');
    const served = new Set();
    for (const { vehicle, stops } of plan.routes) {
      expect(textOf('Day', 'summary')).toContain(vehicle);
      for (const { supplier, unload, load } of stops) {
        served.add(supplier);
        expect(squeezed(textOf('Route sheet', vehicle))).toContain(
          squeezed(input.suppliers.find(({ id }) => id === supplier).name),
        );
        for (const kind of ['Route sheet', 'Loading sheet'])
          expect(textOf(kind, vehicle).split(/[^\w-]+/)).toEqual(expect.arrayContaining([...unload, ...load]));
      }
    }
    expect(served.size).toBe(input.suppliers.length);

    await release(page, run);
    for (const kind of ['Day summary', 'Route sheets', 'Loading sheets']) await page.getByLabel(kind).uncheck();
    await page.getByLabel('Pallet labels').check();
    await page.getByLabel('For', { exact: true }).selectOption({ index: 1 });
    await page.getByLabel('Paper').selectOption('Letter');
    const path = await savePdf(desk);
    const labels = await pdfPages(path);
    const idsOn = ({ pieces }) => pieces.filter(({ size }) => size > 30);
    expect(labels.flatMap(idsOn).map(({ str }) => str)).toEqual(
      ['unload', 'load'].flatMap((kind) => plan.routes[0].stops.flatMap((stop) => stop[kind])),
    );
    expect(labels[0]).toMatchObject({ width: 612, height: 792, text: expect.not.stringContaining('DRAFT') });
    // Each barcode stands under its pallet's id.
    const areas = idsOn(labels[0]).map(({ x, y }) => [x, y + 25, 250, 20]);
    expect(await scanBarcodes(path, 1, areas)).toEqual(
      idsOn(labels[0]).map(({ str }) => `${run.date.replaceAll('-', '')}-${str}`),
    );
  },
);

test(
  'names come out as typed on screen, on paper and in spreadsheets, and run nowhere',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    const trap = '<img src=x onerror="document.title=`ran`">';
    const day = fixtureJson('examples/two-suppliers.scenario.json');
    day.name = trap;
    day.suppliers[0].name = MARKUP_NAME;
    day.suppliers[1].name = LONG_NAME;
    day.vehicleTypes[0].vehicles = [{ name: '=1+1' }];
    const names = [MARKUP_NAME, LONG_NAME, '=1+1'];
    const run = await planFile(desk, desk.writeFile('day.json', JSON.stringify(day)));
    await release(page, run);
    await call(page, 'history.note', { runId: run.id, note: trap });
    const again = await solve(page, run.scenarioId, 60);

    async function expectExported(expected) {
      const save = async (format) => {
        await button(page, 'Export').click();
        return readFileSync(await desk.saveFile(() => page.getByRole('menuitem', { name: format }).click()));
      };
      const sheets = Object.values(read(await save('Excel')).Sheets);
      expect(sheets.flatMap((sheet) => utils.sheet_to_json(sheet, { header: 1 }).flat())).toEqual(
        expect.arrayContaining(expected),
      );
      expect(sheets.flatMap(Object.values).filter((cell) => cell.f)).toEqual([]);
      return save;
    }
    async function expectPrinted(expected) {
      const text = squeezed(await pdfText(await savePdf(desk)));
      for (const name of expected) expect(text).toContain(squeezed(name));
      await expect(page.getByTitle('Preview')).toHaveAttribute('srcdoc', /&lt;/);
      await expect(page.getByTitle('Preview')).not.toHaveAttribute('srcdoc', /<img|<b>Ł/);
    }
    const open = (hash) => page.evaluate((hash) => (location.hash = hash), hash);

    await open(`print?run=${run.id}`);
    for (const kind of ['Pallet sheets', 'Pallet labels', 'Notices to suppliers']) await page.getByLabel(kind).check();
    await expectPrinted([...names, trap]);
    const csv = (await (await expectExported(names))('CSV, with commas')).toString();
    // The apostrophe is what keeps a spreadsheet from working it out.
    for (const field of [MARKUP_NAME, LONG_NAME, "'=1+1"]) expect(csv).toContain(field);

    await goTo(page, 'History');
    await expect(rowsOf(page, 'Runs').last().getByRole('gridcell', { name: trap })).toHaveCount(2);
    await open(`compare?runs=${run.id},${again.id}`);
    await page.getByRole('tab', { name: 'Timeline' }).click();
    for (const name of names) await expect(page.getByRole('tabpanel')).toContainText(name);
    await button(page, 'Print…').click();
    await expectPrinted(['=1+1', trap]);

    await goTo(page, 'Actual times');
    for (const name of names) await expect(page.getByRole('tabpanel')).toContainText(name);
    await goTo(page, 'Trends');
    await page.getByRole('tab', { name: 'By supplier' }).click();
    await expect(rowsOf(page, 'Suppliers')).toContainText([MARKUP_NAME, LONG_NAME]);
    await expectExported(names);
    await button(page, 'Print…').click();
    await expectPrinted(names);
    expect(await page.title()).not.toBe('ran');
  },
);
