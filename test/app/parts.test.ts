import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { describeRounding } from '../../src-main/domain/parts/order-words.ts';
import { TABLES } from '../../src-main/domain/tables/tables.ts';
import { tableSheet } from '../../src-main/exchange/export-tables.ts';
import { writeSheets } from '../../src-main/exchange/write-sheets.ts';
import { renderSheets } from '../../src-main/sheets/render-sheets.ts';
import { CellReader } from '../../src-renderer/ui/grid/cell-reader.ts';
import { callOffs, openSmallPlant } from '../support/plant-desk.ts';

const [MON, TUE] = ['2097-01-07', '2097-01-08'];
const brief = ({ part, pieces, quantity }) => `${part} ${pieces} ${quantity}`;

describe('an order of a part', () => {
  test('takes its supplier, packaging, weight, gate and time from the part, and says that it was rounded up', async () => {
    const desk = await openSmallPlant();
    await desk.importCallOffs(callOffs(`${MON},CLIP,250`, `${MON},hose,40`, `${MON},AXLE,51`));
    const [clip, hose, axle] = await desk.orders(MON);
    expect(clip).toMatchObject({ supplier: 'S1', direction: 'pickup', boxType: 'BOX', quantity: 3, boxWeightKg: 12 });
    expect(hose).toMatchObject({ part: 'HOSE', quantity: 2, gate: 'Gate 2', dueBy: '18:00', palletGroup: 'HOSE' });
    expect(axle).toMatchObject({ palletType: 'GIBO', quantity: 2, weightKg: 700, heightMm: 970 });
    expect([clip, hose].map(describeRounding)).toEqual([
      '250 pcs at 100 a box, rounded up to 3 boxes; the last holds 50',
      undefined,
    ]);
  });

  test.each([
    ['Material;Menge\nCLIP;1200', { pieces: 1200, quantity: 12 }],
    ['Material;Menge;ME\nCLIP;4;KLT', { pieces: 400, quantity: 4 }],
    ['Part,Box type,Quantity\nCLIP,BOX,4', { pieces: 400, quantity: 4 }],
    ['Part,Pieces,Box type,Quantity\nCLIP,90,CARTON,9', { pieces: 90, quantity: 9, boxType: 'CARTON' }],
    ['Part,Pieces,Weight kg\nAXLE,100,1400', { quantity: 2, weightKg: 700 }],
    ['Part,Pieces,Date,Need date,Need time\nCLIP,1,2027-01-04,2027-01-05,06:00', { dueBy: '30:00' }],
    ['Supplier,Direction,Box type,Pieces\nS1,pickup,BOX,4', { quantity: 4 }],
    ['Supplier,Direction,Part,Box type,Stück\nS1,pickup,NEW,BOX,4', { part: 'NEW', quantity: 4 }],
  ])('is read from %j', async (text, expected) => {
    const desk = await openSmallPlant();
    await desk.importCallOffs(text);
    expect(await desk.orders('2027-01-04')).toMatchObject([expected]);
  });

  test('is doubted for the boxes that it fills, and not for its many pieces', async () => {
    const { warnings } = await (await openSmallPlant()).read('orders', 'Material;Menge\nCLIP;21000\nCLIP;2100000');
    expect(warnings.map(({ row, cause }) => `${row} ${cause}`)).toEqual([
      '3 21,000 boxes or pallets are unusually many',
    ]);
  });

  test('is refused in a unit that is neither pieces nor boxes, or without an amount', async () => {
    const { faults } = await (await openSmallPlant()).read('orders', 'Part;Menge;ME\nCLIP;40;KG\nHOSE;;ST\n;4;ST');
    expect(faults.map(({ row, cause }) => `${row} ${cause}`)).toEqual([
      expect.stringMatching(/^2 "KG" is neither pieces nor boxes/),
      '3 is missing, but a part needs it',
      '4 is missing',
      '4 is missing',
    ]);
  });

  test('keeps pieces and boxes in step in the grid, and another part brings its own packaging', async () => {
    const reader = new CellReader(TABLES.orders, await (await openSmallPlant()).call('orders.catalogue'));
    const { record, faults } = reader.read(undefined, { id: '1', part: 'CLIP', pieces: '250' });
    expect(faults).toEqual({});
    const typed = (texts) => reader.read(record, texts).record;
    expect([typed({ pieces: '401' }), typed({ quantity: '7' })].map(brief)).toEqual(['CLIP 401 5', 'CLIP 700 7']);
    expect(typed({ gate: 'Gate 9' })).toEqual({ ...record, gate: 'Gate 9' });
    const axle = typed({ part: 'AXLE' });
    expect(axle).toMatchObject({ supplier: 'S2', palletType: 'GIBO', quantity: 5, partName: 'Axle' });
    expect([axle.boxType, axle.boxWeightKg, axle.gate]).toEqual([undefined, undefined, undefined]);
    expect(reader.read(undefined, { part: 'CLIB', pieces: '1' }).faults.part).toMatch(/no part "CLIB".*CLIP/);
  });

  test('finds its part however many zeros stand before either number', async () => {
    const desk = await openSmallPlant();
    await desk.importTable(
      'parts',
      'Part,Supplier,Packaging,Pieces per box,Gross kg\n004711,S1,BOX,1,2\n815,S1,BOX,1,2',
    );
    await desk.importCallOffs(callOffs(`${MON},4711,1`, `${MON},0000004711,2`, `${MON},00815,3`));
    expect((await desk.orders(MON)).map(brief)).toEqual(['004711 1 1', '004711 2 2', '815 3 3']);
  });

  test("is due at its part's time on the need date, also when either changes", async () => {
    const desk = await openSmallPlant();
    const dueTimes = async () => (await desk.orders(MON)).map(({ dueBy }) => dueBy);
    const neededOn = (date) => desk.importCallOffs(`Part,Pieces,Date,Need date\nHOSE,1,${MON},${date}`);
    await neededOn(TUE);
    expect(await dueTimes()).toEqual(['42:00']);
    await desk.importTable('parts', 'Part,Supplier,Packaging,Pieces per box,Gross kg,Due by\nHOSE,S1,FOLD,20,9,06:00');
    expect(await dueTimes()).toEqual(['30:00']);
    await neededOn(MON);
    expect(await dueTimes()).toEqual(['06:00']);
    await desk.importCallOffs(`Part,Pieces,Date,Need date,Need time\nHOSE,1,${MON},2097-01-11,08:00`);
    expect(await dueTimes()).toEqual([undefined]);
  });

  test("keeps a typed due time that is a whole day after its part's, if the file has no need date", async () => {
    const desk = await openSmallPlant();
    await desk.importCallOffs(callOffs(`${MON},HOSE,20`));
    const [order] = await desk.orders(MON);
    await desk.call('orders.save', { into: { date: MON }, label: 'Edit', orders: [{ ...order, dueBy: '42:00' }] });
    await desk.importCallOffs(callOffs(`${MON},HOSE,40`));
    expect(await desk.orders(MON)).toMatchObject([{ pieces: 40, dueBy: '42:00' }]);
  });

  test("takes a corrected part's gate and time only on its way to the plant, and on the day called for", async () => {
    const desk = await openSmallPlant();
    const record = { route: 'R1', supplier: 'S1', weekdays: [1], stockDays: 2 };
    await desk.call('regular.save', { label: 'Add', saves: [{ record }] });
    await desk.importCallOffs(`Date,Part,Pieces,Direction\n${MON},CLIP,100,delivery\n${TUE},CLIP,200,pickup`);
    await desk.importTable('parts', 'Part,Supplier,Packaging,Pieces per box,Gross kg,Due by\nCLIP,S1,BOX,100,12,10:00');
    const times = async (date) => (await desk.orders(date)).map(({ pieces, dueBy }) => [pieces, dueBy]);
    expect(await times(MON)).toEqual([
      [100, undefined],
      [200, undefined],
    ]);
    const [before] = await desk.call('regular.list');
    const saves = [{ before, record: { ...before, weekdays: [1, 2] } }];
    await desk.call('regular.save', { label: 'Edit', saves });
    await desk.call('regular.moveCallOffs');
    expect(await times(TUE)).toEqual([[200, '10:00']]);
  });

  test("that is a whole unit follows its pallet type's height, unless it has its own", async () => {
    const desk = await openSmallPlant();
    await desk.rule({ rule: 'one for one' });
    await desk.importCallOffs(`Date,Part,Pieces,Height mm\n${MON},AXLE,50,\n${MON},AXLE,100,800`);
    const record = { ...(await desk.call('masterData.get')).palletTypes[1], maxHeightMm: 1200 };
    await desk.call('masterData.save', { table: 'palletTypes', label: 'Edit', saves: [{ was: 'GIBO', record }] });
    expect((await desk.orders(MON)).map(({ heightMm }) => heightMm)).toEqual([1200, 800, 1200]);
  });

  test('follows a corrected or renamed part, but for what it said itself', async () => {
    const desk = await openSmallPlant();
    await desk.importCallOffs(`Date,Part,Pieces,Gate\n${MON},CLIP,250,\n${TUE},CLIP,250,Yard`);
    await desk.rule({ rule: 'one for one' });
    const [clip] = (await desk.call('masterData.get')).parts;
    const record = { ...clip, id: 'CLIP2', boxType: 'FOLD', piecesPerBox: 50, grossKg: 7, gate: 'Gate 3' };
    await desk.call('masterData.save', { table: 'parts', label: 'Edit', saves: [{ was: 'CLIP', record }] });
    const followed = { part: 'CLIP2', boxType: 'FOLD', quantity: 5, boxWeightKg: 7 };
    const empties = { boxType: 'FOLD', quantity: 5, empties: 'folded' };
    expect(await desk.orders(MON)).toMatchObject([{ ...followed, gate: 'Gate 3' }, empties]);
    expect(await desk.orders(TUE)).toMatchObject([{ ...followed, gate: 'Yard' }, empties]);
    expect(await desk.call('masterData.remove', { table: 'parts', ids: ['CLIP2', 'FOAM'] })).toEqual({
      deleted: 1,
      archived: 1,
    });
    expect(await desk.call('masterData.remove', { table: 'suppliers', ids: ['S2'] })).toEqual({
      deleted: 0,
      archived: 1,
    });
  });

  test('shares a pallet only within its gate, or with no other part, and is named on label, notice and sheets', async () => {
    const desk = await openSmallPlant();
    const rows = ['77,CLIP,250,Gate 2', '77,HOSE,40,', '77,CLIP,100,', '78,AXLE,70,'];
    await desk.importCallOffs(['Order,Part,Pieces,Gate', ...rows].join('\n'), { date: MON });
    const { input, plan } = await desk.plan(MON);
    expect(
      plan.pallets
        .filter(({ supplier }) => supplier === 'S1')
        .map(({ boxes }) => boxes.length)
        .sort(),
    ).toEqual([1, 2, 3]);
    const textOf = (kind) =>
      renderSheets(input, plan, { kinds: [kind] })
        .replace(/<[^>]+>/g, ' ')
        .replace(/\s+/g, ' ');
    for (const kind of ['labels', 'notice']) {
      expect(textOf(kind)).toContain('HOSE Hose, 40 pcs 2 × FOLD, order 77 ');
      for (const pieces of [50, 20])
        expect(textOf(kind)).toMatch(new RegExp(`AXLE Axle, ${pieces} pcs [^,]*,? ?order 78`, 'i'));
    }
    expect(textOf('labels')).toContain('To Gate 1');
    expect(textOf('route')).toContain('AXLE, 20 pcs, order 78');
    expect(textOf('pallet')).toContain('HOSE Hose, order 77');
  });
});

describe('an export of call-offs', () => {
  test('replaces the earlier one under any name, shows what changed and names the released day', async () => {
    const desk = await openSmallPlant();
    await desk.importCallOffs(callOffs(`${MON},CLIP,200`, `${MON},HOSE,40`, `${TUE},CLIP,100`, `${TUE},AXLE,50`));
    await desk.release(MON);
    const next = [
      callOffs(`${MON},HOSE,40`, `${MON},CLIP,300`, `${TUE},CLIP,100`, `${TUE},FOAM,5`),
      { name: 'later.csv' },
    ];
    const { rows, places, unchanged, questions } = await desk.previewCallOffs(...next);
    expect(questions.map(({ answer }) => answer)).toEqual(['replace']);
    expect(rows.map(({ before, after }) => [before, after].map((order) => order && brief(order)))).toEqual([
      ['CLIP 200 2', 'CLIP 300 3'],
      [undefined, 'FOAM 5 1'],
      ['AXLE 50 1', undefined],
    ]);
    expect([unchanged, ...places.map(({ isReleased }) => isReleased)]).toEqual([2, true, false]);
    await desk.importCallOffs(...next);
    expect((await desk.orders(TUE)).map(brief)).toEqual(['CLIP 100 1', 'FOAM 5 1']);
  });

  test('leaves a typed time that it has no column for', async () => {
    const desk = await openSmallPlant();
    await desk.importCallOffs(callOffs(`${MON},CLIP,200`));
    const orders = [{ ...(await desk.orders(MON))[0], dueBy: '09:30' }];
    await desk.call('orders.save', { into: { date: MON }, label: 'Edit', orders });
    await desk.importCallOffs(callOffs(`${MON},CLIP,300`));
    expect(await desk.orders(MON)).toMatchObject([{ pieces: 300, dueBy: '09:30' }]);
  });

  test('lists its unknown parts, and goes in once they are added', async () => {
    const desk = await openSmallPlant();
    const text = 'Supplier,Part,Pieces\nS1,CLIP,5\nS2,NUT,500';
    expect((await desk.read('orders', text)).unknownParts).toEqual([{ id: 'NUT', supplier: 'S2' }]);
    await desk.importTable('parts', 'Part,Supplier,Packaging,Pieces per box,Gross kg\nNUT,S2,BOX,400,14');
    await desk.importCallOffs(text, { date: MON });
    expect((await desk.orders(MON)).map(brief)).toEqual(['CLIP 5 1', 'NUT 500 2']);
  });

  test("that is the day's own, with its empties, changes nothing", async () => {
    const desk = await openSmallPlant();
    await desk.rule({ rule: 'one for one' });
    await desk.importCallOffs('Order,Part,Pieces\n7,CLIP,250\n7,HOSE,30\n8,AXLE,70', { date: MON });
    const orders = await desk.orders(MON);
    const file = await writeSheets([tableSheet('orders', orders)], 'csv');
    expect((await desk.previewCallOffs(file, { date: MON, name: 'own.csv' })).rows).toEqual([]);
    await desk.importCallOffs(file, { date: MON, name: 'own.csv' });
    expect(await desk.orders(MON)).toEqual(orders);
  });

  test('that is long is written in slices as one step, and another write waits for it', async () => {
    const desk = await openSmallPlant();
    const dayOf = (at) => `2097-0${1 + (at % 3)}-${10 + (at % 17)}`;
    const request = await desk.requestOf(
      callOffs(...Array.from({ length: 6000 }, (_, at) => `${dayOf(at)},CLIP,${1 + at}`)),
    );
    const { rows, unlisted } = await desk.call('orders.previewImport', request);
    expect([rows.length, unlisted]).toEqual([5000, { Added: 1000 }]);

    const shares = [];
    desk.app.subscribe(({ name, data }) => name === 'imports.progress' && shares.push(data.share));
    const importing = desk.call('orders.import', request);
    expect((await desk.call('undo.next')).undo).toBe('Import');
    await desk.call('company.change', { label: 'Rename', name: 'Other' });
    expect(await importing).toHaveLength(51);
    expect(shares[0]).toBeLessThan(1);
    await desk.undo();
    expect((await desk.call('undo.next')).undo).toBe('Import 6,000 orders');
    await desk.undo();
    expect(await desk.orders(dayOf(0))).toEqual([]);
  });
});

test('a command that comes while an import is being undone sees none of that import', async () => {
  const desk = await openSmallPlant();
  await desk.importCallOffs(callOffs('2097-01-07,CLIP,100'));
  // By this clock each batch of rows takes a whole slice, whatever the machine.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  onTestFinished(() => clock.mockRestore());
  const date = '2097-01-07';
  const [, scenarios, orders] = await Promise.all([
    desk.undo(),
    desk.call('scenarios.list', { date }),
    desk.orders(date),
  ]);
  expect([scenarios, orders]).toEqual([[], []]);
});
