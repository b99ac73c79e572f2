import { workbook } from '../exchange/office.ts';
import { expect, test } from './support/desk.ts';
import { button, expectAccessible, goTo, openSample } from './support/steps.ts';

test('the preview takes another encoding, and asks about hidden rows', { tag: '@thorough' }, async ({ desk }) => {
  const { page } = desk;
  const dialog = page.getByRole('dialog');
  await openSample(page);
  await goTo(page, 'Suppliers');
  await button(page, 'Import…').click();
  const list = desk.writeFile('list.csv', Buffer.from('Id;Name;Street;Town\nN1;M\x81ller;Ringweg 5;K\x94ln', 'latin1'));
  await desk.pickFile(list, () => button(dialog, 'Choose file…').click());
  await dialog.getByLabel('Encoding').selectOption('Western European (DOS 850)');
  await expect(dialog.getByRole('cell', { name: 'Müller' })).toBeVisible();
  await expectAccessible(page, 'import-encoding');
  await button(dialog, 'Import 1 supplier').click();
  await expect(page.getByText('Ringweg 5, Köln')).toBeAttached();

  await button(page, 'Import…').click();
  const unclear = desk.writeFile('short.csv', Buffer.from('Id;Name\nN5;\xa3\xf3d\x9f', 'latin1'));
  await desk.pickFile(unclear, () => button(dialog, 'Choose file…').click());
  await dialog.getByLabel('"Łódź", Central European').check();
  await expect(dialog.getByRole('cell', { name: 'Łódź' })).toBeVisible();
  await expect(button(dialog, 'Import 1 supplier')).toBeEnabled();
  const rows = [
    ['Id', 'Service min'],
    ['N2', 10],
    ['N3', 10],
    ['N4', 10],
  ];
  const filtered = desk.writeFile('filtered.xlsx', workbook([{ rows, hiddenRows: [3, 4] }]));
  await desk.pickFile(filtered, () => button(dialog, 'Another file…').click());
  await expect(button(dialog, 'Import')).toBeDisabled();
  await expectAccessible(page, 'import-hidden-rows');
  await dialog.getByLabel('Yes, import them').check();
  await expect(button(dialog, 'Import 3 suppliers')).toBeEnabled();
  await dialog.getByLabel('No, leave them out').check();
  await expect(button(dialog, 'Import 1 supplier')).toBeEnabled();
});
