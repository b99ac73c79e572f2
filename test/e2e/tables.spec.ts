import { readFileSync } from 'node:fs';
import { call } from './support/commands.ts';
import { expect, test } from './support/desk.ts';
import { cell, gridOf, type } from './support/grids.ts';
import { button, expectAccessible, goTo, openSample, SAMPLE, startEmpty } from './support/steps.ts';

const nextUndo = (page) => page.getByRole('button', { name: /^Undo/ });
const tab = (page, name) => page.getByRole('tab', { name }).click();

/** Through the real clipboard, by way of a field that stands for Excel. */
async function paste(page, text) {
  await page.evaluate((text) => {
    const focused = document.activeElement;
    const field = Object.assign(document.createElement('textarea'), { value: text });
    (document.querySelector('dialog[open]') ?? document.body).append(field);
    field.select();
    document.execCommand('copy');
    field.remove();
    focused.focus();
  }, text);
  await page.keyboard.press('Control+v');
}

function drop(page, name, text) {
  return page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );
}

test(
  'an empty company is set up from its checklist, by presets, typing and import',
  { tag: '@thorough' },
  async ({ desk }) => {
    let { page } = desk;
    const dialog = page.getByRole('dialog');
    await page.getByLabel('Company name').fill('Test works');
    await button(page, 'Start empty').click();
    await expect(page.getByText('0 of 6 done')).toBeVisible();

    await button(page, 'Open depot').click();
    await page.getByLabel('Coordinates').fill('49,142 9,219');
    await page.getByLabel('Hours').fill('early');
    await page.keyboard.press('Tab');
    await expect(page.getByRole('alert')).toContainText('"early" is not a window');
    await expect(page.getByLabel('Coordinates')).toHaveValue('49.142, 9.219');
    await expectAccessible(page, 'depot');

    await goTo(page, 'Fleet');
    await button(page, 'Choose from presets…').click();
    await dialog.getByLabel('18 t curtain-sider').check();
    await dialog.getByLabel('3.5 t van').check();
    await expectAccessible(page, 'presets');
    await button(dialog, 'Add').click();
    await expect(cell(gridOf(page, 'Vehicle types'), 2, 1)).toHaveText('18T');
    await tab(page, 'Vehicles');
    await button(page, 'Add').click();
    await type(page, 'HN-1\t18 t\tEarly shift\nHN-2\t18T\n');
    await button(page, 'Use them all').click();
    await expect(cell(gridOf(page, 'Vehicles'), 1, 2)).toHaveText('18T 18 t curtain-sider');
    await tab(page, 'Drivers');
    await expect(cell(gridOf(page, 'Drivers'), 1, 1)).toHaveText('Early shift');
    await tab(page, 'Vehicle types');
    await expect(cell(gridOf(page, 'Vehicle types'), 2, 3)).toHaveText('2');
    await expectAccessible(page, 'fleet');

    await goTo(page, 'Packaging');
    await tab(page, 'Box types');
    await drop(page, 'boxes.csv', 'Id;Length mm;Width mm;Height mm;Weight kg\nB1;60;400;300;1,200');
    await expect(dialog.getByRole('grid')).toContainText('is it in centimetres?');
    await expect(button(dialog, 'Import')).toBeDisabled();
    await dialog.getByLabel('1.2 (the comma is the decimal mark)').check();
    await button(dialog, 'Import 1 box type').click();
    await expect(cell(gridOf(page, 'Box types'), 1, 6)).toHaveText('1.2');

    await goTo(page, 'Suppliers');
    const header = 'Supplier list\n\nKreditor;Name;Lat;Lon;Hours\n';
    const rows = Array.from(
      { length: 600 },
      (_, at) => `${String(at + 1).padStart(4, '0')};Works ${at + 1};49,1;9,2;8-16`,
    );
    const bad = desk.writeFile(
      'bad.csv',
      header + rows.with(1, '0002;Two;north;9,2;8-16').with(499, '0001;One;49;9;').join('\n'),
    );
    await button(page, 'Import a spreadsheet…').click();
    await desk.pickFile(bad, () => button(dialog, 'Choose file…').click());
    await expect(dialog.getByRole('grid')).toContainText('there is no column "Id"');
    await dialog.getByLabel('Read Kreditor as').selectOption('Id');
    await expect(dialog.getByRole('grid')).toContainText(
      /5\s*Lat\s*"north" is not a latitude.*503\s*Kreditor\s*"0001" is already in row 4/,
    );
    await expect(button(dialog, 'Import')).toBeDisabled();
    await expectAccessible(page, 'import');
    await paste(page, header + rows.join('\n'));
    await expect(dialog).toContainText('Clipboard');
    await dialog.getByLabel('Read Kreditor as').selectOption('Id');
    await button(dialog, 'Import 600 suppliers').click();
    await expect(page.getByText('600 suppliers', { exact: true })).toBeVisible();
    await nextUndo(page).click();
    await expect(page.getByRole('heading', { name: 'No suppliers yet' })).toBeVisible();
    await page.keyboard.press('Control+y');
    const suppliers = gridOf(page, 'Suppliers');
    await cell(suppliers, 3, 1).click();
    await page.keyboard.press('Control+ArrowDown');
    await expect(cell(suppliers, 600, 1)).toBeInViewport();

    await desk.restart();
    ({ page } = desk);
    await expect(page.getByText('3 of 6 done')).toBeVisible();
    await expectAccessible(page, 'checklist');
    await goTo(page, 'Suppliers');
    await expect(cell(gridOf(page, 'Suppliers'), 1, 1)).toHaveText('0001');
    await drop(page, 'again.csv', header + rows.join('\n'));
    await expect(page.getByRole('dialog')).toContainText('600 already there');
    await expect(button(page, 'Import 600 suppliers')).toBeFocused();
  },
);

test('the workbook of all master data imports whole, in one step', { tag: '@thorough' }, async ({ desk }) => {
  const { page } = desk;
  const dialog = page.getByRole('dialog');
  const tables = async () => ({ ...(await call(page, 'masterData.get')), company: undefined });
  await openSample(page);
  await call(page, 'masterData.save', {
    table: 'drivers',
    label: 'Add',
    saves: [{ record: { name: 'Late shift', phone: '0711 42' } }],
  });
  const sample = await tables();
  await goTo(page, 'Suppliers');
  await button(page, 'Export suppliers').click();
  const workbook = await desk.saveFile(() => page.getByRole('menuitem', { name: 'Export all master data…' }).click());
  await call(page, 'company.leaveSample');
  await startEmpty(page);
  const empty = await tables();

  await goTo(page, 'Fleet');
  await button(page, 'Import…').click();
  await desk.pickFile(workbook, () => button(dialog, 'Choose file…').click());
  await expect(dialog.getByRole('row', { name: /^Suppliers/ })).toContainText('15 new');
  await expectAccessible(page, 'import-workbook');
  await button(dialog, 'Import 8 tables').click();
  await expect(button(page, 'Import…')).toBeFocused();
  expect(await tables()).toEqual(sample);
  await nextUndo(page).click();
  await expect.poll(tables).toEqual(empty);
});

test('a table edits like a spreadsheet, and every step can be undone', { tag: '@thorough' }, async ({ desk }) => {
  const { page } = desk;
  const { keyboard } = page;
  await openSample(page);
  await goTo(page, 'Suppliers');
  const grid = gridOf(page, 'Suppliers');

  await cell(grid, 1, 1).click();
  await type(page, 'A-1\tRenamed\t\tnorth\n');
  await expect(cell(grid, 1, 4)).toHaveAttribute('aria-invalid', 'true');
  await expect(cell(grid, 1, 4)).toHaveText('north');
  await expect(page.getByText('1 row not saved')).toBeVisible();
  await button(page, 'Show').click();
  await expect(page.getByText('Latitude: "north" is not a latitude')).toBeVisible();
  await expectAccessible(page, 'suppliers');
  await keyboard.press('Control+z');
  await expect(cell(grid, 1, 4)).toHaveText('48.8970');
  await keyboard.press('Control+z');
  await expect(cell(grid, 1, 2)).toHaveText('Ludwigsburg Fasteners');
  await keyboard.press('Enter');
  await expect(nextUndo(page)).toHaveAccessibleName('Undo Edit supplier A-1');

  await cell(grid, 1, 6).click();
  await keyboard.press('F2');
  await type(page, ', gate 2\n');
  await keyboard.press('ArrowUp');
  await keyboard.press('Shift+ArrowDown');
  await keyboard.press('Shift+ArrowDown');
  await keyboard.press('Control+d');
  await expect(cell(grid, 3, 6)).toHaveText('Goods in, gate 2');
  await keyboard.press('Control+x');
  await keyboard.press('ArrowRight');
  await keyboard.press('Control+v');
  await expect(cell(grid, 3, 6)).toHaveText('');
  await expect(cell(grid, 3, 7)).toHaveText('Goods in, gate 2');

  await button(page, 'Add').click();
  await paste(page, 'N1\tNew one\t"Lane 1\nTown"\t49,1\t9,3\r\nN2\tNew two\t\t49,2\t\r\nN3\tNew three\r\n');
  await expect(nextUndo(page)).toHaveAccessibleName('Undo Paste 2 suppliers');
  await expect(cell(grid, 17, 5)).toHaveAttribute('aria-invalid', 'true');
  await cell(grid, 17, 4).click();
  await type(page, '49.2, 9.4\n');
  await expect(cell(grid, 17, 5)).toHaveText('9.4000');
  await expect(nextUndo(page)).toHaveAccessibleName('Undo Add supplier N2');

  await tab(page, 'Hours');
  await button(page, 'Set hours…').click();
  await page.getByLabel('Open', { exact: true }).fill('8-12; 13-16');
  await keyboard.press('Enter');
  await expect(cell(grid, 18, 3)).toHaveText('08:00-12:00; 13:00-16:00');
  await expect(cell(grid, 18, 8)).toHaveText('closed');
  await tab(page, 'Handling');
  await cell(grid, 16, 7).click();
  await type(page, 'r');
  await expect(page.getByRole('option', { selected: true })).toContainText('RIGID-18T');
  await expectAccessible(page, 'choices');
  await keyboard.press('Enter');
  await expect(cell(grid, 16, 7)).toHaveText('RIGID-18T');

  await keyboard.press('Control+f');
  await type(page, 'new t\n');
  await expect(page.getByText('3 of 18 suppliers')).toBeVisible();
  await grid.getByRole('columnheader', { name: 'Name' }).click();
  await expect(cell(grid, 2, 2)).toHaveText('New three');
  await page.getByLabel('Filter Suppliers').fill('');
  await grid.getByRole('columnheader', { name: 'Id' }).click();
  await cell(grid, 15, 0).click();
  await cell(grid, 16, 0).click({ modifiers: ['Shift'] });
  await keyboard.press('Delete');
  await expect(page.getByText('1 supplier deleted, 1 supplier archived')).toBeVisible();
  await page.getByLabel('Show 1 archived').check();
  await expect(cell(grid, 15, 1)).toHaveText('A-1');
  await button(page, 'Restore').click();
  await expect(page.getByLabel('Show 1 archived')).toBeHidden();

  await button(page, 'Export suppliers').click();
  const exported = await desk.saveFile(() => page.getByRole('menuitem', { name: 'Export for Excel…' }).click());
  expect(readFileSync(exported, 'latin1').slice(0, 2)).toBe('PK');
  await button(page, 'Import…').click();
  await desk.pickFile(exported, () => button(page, 'Choose file…').click());
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('17 already there');
  await keyboard.press('Escape');
  await goTo(page, 'Packaging');
  await expect(cell(gridOf(page, 'Pallet types'), 1, 1)).toHaveText('EUR');
  await expectAccessible(page, 'packaging');
});

test(
  '20,000 orders are imported, walked through and undone, with only those in view drawn',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    await openSample(page);
    const rows = Array.from({ length: 20_000 }, (_, at) => `N${at + 1},10,pickup,1`);
    await drop(page, 'orders.csv', ['Order,Supplier,Direction,Weight kg', ...rows].join('\n'));
    await page.getByLabel('Replace that list').check();
    await button(page, 'Import 20,000 orders').click();
    const grid = gridOf(page, 'Orders');
    await expect(grid).toHaveAttribute('aria-rowcount', '20002');
    await cell(grid, 1, 1).click();
    await page.keyboard.press('Control+Shift+ArrowDown');
    await expect(cell(grid, 20_000, 1)).toHaveText('N20000');
    await expect(button(page, 'Delete 20,000 rows')).toBeVisible();
    expect(await grid.getByRole('row').count()).toBeLessThan(40);
    await page.keyboard.press('Control+z');
    await expect(grid).toHaveAttribute('aria-rowcount', String(SAMPLE.orders.length + 2));
  },
);
