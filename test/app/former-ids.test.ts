/** Another system's exports go on using an id that has been changed here. */
import { expect, test } from 'vitest';
import { limits } from '../../src-main/domain/limits.ts';
import { previewTravel } from '../../src-main/exchange/travel-table.ts';
import { described, preview } from '../exchange/office.ts';
import { masterFileOf, open } from '../support/history-files.ts';
import { add, edit, openExampleOffice } from '../support/renaming.ts';

async function withNewIds() {
  const desk = await openExampleOffice();
  await edit(desk, 'suppliers', 'A', { id: '0042' });
  await edit(desk, 'suppliers', '0042', { id: 'Z' });
  await edit(desk, 'boxTypes', 'CRATE', { id: 'BIN' });
  return desk;
}

test('orders and a travel table may use any former id, until another supplier has it', async () => {
  const desk = await withNewIds();
  const list = 'Supplier,Direction,Box type,Quantity\nA,pickup,CRATE,1\n42,pickup,BIN,2';
  const read = async () => preview(list, 'orders', { known: await desk.call('orders.catalogue') });
  expect((await read()).records).toMatchObject(Array(2).fill({ supplier: 'Z', boxType: 'BIN' }));
  const table = Buffer.from('From,To,Distance km,Time min\nA,B,5,7');
  const { legs } = await previewTravel(table, await desk.call('masterData.get'));
  expect(legs[0]).toMatchObject({ from: 'Z', to: 'B', km: 5 });

  await add(desk, 'suppliers', { id: 'A', serviceMin: 5 });
  expect((await read()).records).toMatchObject([{ supplier: 'A' }, { supplier: 'Z' }]);
  await edit(desk, 'suppliers', 'A', { id: 'Y' });
  expect((await read()).faults).toMatchObject([{ cause: expect.stringMatching('could be the supplier "Z" or "Y"') }]);
});

test('a row of suppliers with a former id updates that supplier, and says so', async () => {
  const known = await (await withNewIds()).call('masterData.get');
  const { records, warnings } = await preview('Id,Service min\nA,33', 'suppliers', { known });
  expect(records).toEqual([{ ...known.suppliers.find(({ id }) => id === 'Z'), serviceMin: 33 }]);
  expect(described(warnings)).toEqual([expect.stringContaining('"A" is now "Z", which this row updates')]);
});

test('the preview of a merge counts a renamed supplier once, and refuses one past the limit', async () => {
  const [here, there] = [await openExampleOffice(), await withNewIds()];
  const room = limits.suppliers - (await here.call('masterData.get')).suppliers.length;
  const suppliers = Array.from({ length: room }, (_, at) => ({ id: `N${at}`, serviceMin: 5 }));
  await here.call('masterData.import', { label: 'Fill', tables: { suppliers } });
  expect((await open(here, await masterFileOf(there))).conflicts).not.toEqual([]);
  await add(there, 'suppliers', { id: 'ONE-MORE', serviceMin: 5 });
  await expect(open(here, await masterFileOf(there))).rejects.toThrow('5,001 suppliers; the limit is 5,000');
});
