import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unpackStored } from '../formats/stored-formats.ts';
import { openOrderDesk } from '../support/order-desk.ts';
import { boxes, MON } from '../support/orders.ts';
import { changeStore } from '../support/store-files.ts';

const OFF = JSON.stringify({ kind: 'vehicleCount', vehicleType: 'RIGID-18T', change: -1 });

/** Main (101), a what-if with its orders (102) and one with orders of its own (103), as store version 10 has them. */
const OLD_DAY = `
  DELETE FROM standing_orders;
  INSERT INTO standing_orders (id, position, weekdays_json, supplier, direction, priority, box_type, quantity)
  VALUES ('A', 1, '[1]', '0010', 'delivery', 0, 'KLT-4147', 24), ('7', 2, '[1]', '0020', 'delivery', 0, 'KLT-4147', 2);
  INSERT INTO days VALUES ('${MON}');
  INSERT INTO scenarios (id, date, name, base_id)
  VALUES (101, '${MON}', 'Main', NULL), (102, '${MON}', 'Same', 101), (103, '${MON}', 'Other', 101);
  INSERT INTO orders (scenario_id, id, position, supplier, direction, priority, box_type, quantity)
  SELECT id, column1, column2, column3, 'delivery', 0, column4, column5 + (id = 103) FROM scenarios, (
    VALUES ('A', 1, '0010', 'KLT-6280', 24), ('7', 2, '0030', 'KLT-4147', 3), ('7-S', 3, '0020', 'KLT-4147', 2),
      ('0040-delivery-KLT-4147', 4, '0040', 'KLT-4147', 4)
  ) WHERE id > 100;
  INSERT INTO overrides (scenario_id, override_json) VALUES (101, '${OFF}'), (102, '${OFF}'), (102, '${OFF}');
`;

test('a day of store version 10 is filled, corrected and followed as if it had always had sources', async () => {
  const desk = await openOrderDesk();
  desk.restart(() => {
    writeFileSync(desk.storePath, unpackStored('store-10.sqlite.gz'));
    changeStore(desk.storePath, OLD_DAY);
  });
  const sources = await desk.call('orders.sources', { date: MON });
  expect(sources.map(([, source]) => source)).toEqual(Array(2).fill(['Standing order', 'Before the upgrade']).flat());
  expect(await desk.fill(MON)).toMatchObject({ added: 0, alreadyThere: 2 });

  const own = await desk.orders(103);
  await desk.import(MON, 'a.csv', [boxes('', '0040', 5)], { 'list Before the upgrade': 'replace' });
  for (const id of [101, 102])
    expect(await desk.briefs(id)).toEqual(['A 0010 24', '7-S 0020 2', '0040-delivery-KLT-4147 0040 5']);
  expect(await desk.orders(103)).toEqual(own);

  const { overrides } = await desk.call('scenarios.changes', { scenarioId: 102 });
  expect(overrides).toMatchObject([{ isInherited: true }, { isInherited: false }]);
});
