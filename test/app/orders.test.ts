import { describe, expect, test } from 'vitest';
import { brief, openOrderDesk } from '../support/order-desk.ts';
import { boxes, FRI, MON, THU, TUE, WED } from '../support/orders.ts';

const weekly = (order, ...weekdays) => ({ ...order, weekdays });
const on = (date, order) => ({ ...order, date });
const shown = ({ rows }) =>
  rows.map(({ place, before, after }) => [
    place?.date,
    place?.scenario,
    before && brief(before),
    after && brief(after),
  ]);
const openIds = ({ questions }) => questions.flatMap(({ id, answer }) => (answer ? [] : id));

async function withStanding() {
  const desk = await openOrderDesk();
  await desk.stand([weekly(boxes('A', '0010', 24), 1, 2, 3, 4), weekly(boxes('B', '0010', 12), 5)]);
  return desk;
}

describe('filling a day', () => {
  test("gives a copy of Thursday Friday's 12 in place of Thursday's 24", async () => {
    const desk = await withStanding();
    await desk.stand([weekly(boxes('C', '0020', 5), 4), weekly(boxes('D', '0030', 6), 4, 5)]);
    await desk.fill(THU);
    await desk.call('days.copy', { from: THU, to: FRI });
    expect(shown(await desk.call('standingOrders.previewFill', { into: { date: FRI } }))).toEqual([
      [FRI, 'Main', 'A 0010 24', 'B 0010 12'],
      [FRI, 'Main', 'C 0020 5', undefined],
    ]);
    expect(await desk.fill(FRI)).toEqual({ added: 1, removed: 2, alreadyThere: 1, closed: 0 });
    expect(await desk.briefs(FRI)).toEqual(['B 0010 12', 'D 0030 6']);
    expect(await desk.briefs(THU)).toEqual(['A 0010 24', 'C 0020 5', 'D 0030 6']);
  });

  test('adds nothing after any edit of a filled row, or a new id of its standing order', async () => {
    const desk = await withStanding();
    await desk.fill(MON);
    await desk.type(MON, [boxes('A', '0010', 24, 'KLT-6280')]);
    expect((await desk.fill(MON)).added).toBe(0);
    await desk.type(MON, [boxes('4711', '0020', 3)], [{ from: 'A', to: '4711' }]);
    await desk.stand([weekly(boxes('Z', '0010', 24), 1)], [{ from: 'A', to: 'Z' }]);
    await desk.fill(MON);
    expect(await desk.briefs(MON)).toEqual(['4711 0020 3']);
  });

  test('and importing the same delivery under a number give one order, in either sequence', async () => {
    const desk = await withStanding();
    const lines = [boxes('4711', '0010', 24)];
    await desk.import(MON, 'a.csv', lines);
    await desk.fill(MON);
    await desk.fill(TUE);
    await desk.import(TUE, 'b.csv', lines);
    await desk.type(TUE, [boxes('4711', '0010', 24, 'KLT-6280')]);
    await desk.fill(TUE);
    for (const date of [MON, TUE]) expect(await desk.briefs(date)).toEqual(['4711 0010 24']);
  });

  test('asks where the day has that freight in another amount, and so does an import', async () => {
    const desk = await withStanding();
    await desk.type(MON, [boxes('T', '0010', 5)]);
    await expect(desk.fill(MON)).rejects.toThrow(/has the freight of 1 standing order already/);
    await desk.fill(MON, { amount: 'same' });
    expect(await desk.briefs(MON)).toEqual(['T 0010 5']);
    await desk.fill(MON, { amount: 'further' });
    await desk.fill(MON);
    expect(await desk.briefs(MON)).toEqual(['T 0010 5', 'A 0010 24']);

    await desk.fill(TUE);
    const lines = [boxes('', '0010', 30)];
    await expect(desk.import(TUE, 'a.csv', lines)).rejects.toThrow(/1 row looks like a standing order/);
    await desk.import(TUE, 'a.csv', lines, { 'like standing': 'further' });
    await desk.import(TUE, 'a.csv', lines);
    expect(await desk.briefs(TUE)).toEqual(['A 0010 24', '0010-delivery-KLT-4147 0010 30']);
  });

  test('keeps clear of a number that means something else, and is undone with the day that it opened', async () => {
    const desk = await withStanding();
    await desk.type(MON, [boxes('A', '0020', 1)]);
    for (let times = 0; times < 2; times++) await desk.fill(MON);
    expect(await desk.briefs(MON)).toEqual(['A 0020 1', 'A/2 0010 24']);
    await desk.fill(TUE);
    await desk.undo();
    expect(await desk.mainOf(TUE)).toBeUndefined();
  });

  test('does not double an order whose standing order was deleted and typed anew', async () => {
    const desk = await withStanding();
    await desk.fill(MON);
    await desk.call('standingOrders.delete', { ids: ['A'] });
    await desk.stand([weekly(boxes('New', '0010', 24), 1), weekly(boxes('A', '0020', 7), 1)]);
    await desk.fill(MON);
    expect(await desk.briefs(MON)).toEqual(['A 0010 24', 'A/2 0020 7']);
  });
});

describe('a corrected list', () => {
  test('without order numbers replaces just the earlier list, as its preview says', async () => {
    const desk = await withStanding();
    const linesOf = async (...rows) =>
      (await desk.read(['Supplier,Direction,Box type,Quantity', ...rows.map((row) => row.replace(' ', ',pickup,'))]))
        .records;
    const kept = ['0020 KLT-4147,2', '0030 KLT-4147,3', '0040 KLT-4147,4', '0050 KLT-4147,5'];
    await desk.fill(MON);
    await desk.type(MON, [boxes('T', '0020', 9)]);
    const first = ['0020 KLT-4147,1', ...kept, '0060 KLT-4147,6', '0070 KLT-4147,7'];
    await desk.import(MON, 'monday.csv', await linesOf(...first));
    const before = await desk.orders(MON);

    const lines = await linesOf('0080 KLT-4147,8', '0060 KLT-4147,60', '0070 KLT-6280,7', ...kept.toReversed());
    await expect(desk.import(MON, 'monday (2).csv', lines)).rejects.toThrow(/“monday.csv” brought 7 orders/);
    const answers = { 'list monday.csv': 'replace' };
    const preview = await desk.preview(MON, 'monday (2).csv', lines, answers);
    expect(preview.unchanged).toBe(4);
    expect(shown(preview)).toEqual([
      [MON, 'Main', undefined, '0080-pickup-KLT-4147 0080 8'],
      [MON, 'Main', '0060-pickup-KLT-4147 0060 6', '0060-pickup-KLT-4147 0060 60'],
      [MON, 'Main', undefined, '0070-pickup-KLT-6280 0070 7'],
      [MON, 'Main', '0020-pickup-KLT-4147 0020 1', undefined],
      [MON, 'Main', '0070-pickup-KLT-4147 0070 7', undefined],
    ]);
    await desk.import(MON, 'monday (2).csv', lines, answers);
    expect((await desk.orders(MON)).map(({ quantity }) => quantity)).toEqual([24, 9, 2, 3, 4, 5, 60, 8, 7]);
    expect((await desk.call('orders.sources', { date: MON })).map(([, source]) => source)).toEqual([
      'Standing order',
      'Typed',
      ...Array(7).fill('monday (2).csv'),
    ]);
    await desk.undo();
    expect(await desk.orders(MON)).toEqual(before);
  });

  test('is presumed only where both its name and most of its orders recur', async () => {
    const desk = await openOrderDesk();
    const lines = [boxes('1', '0010', 1), boxes('2', '0020', 2)];
    await desk.import(MON, 'export.csv', lines);
    expect(await desk.preview(MON, 'export.csv', lines)).toMatchObject({
      questions: [{ answer: 'replace' }],
      rows: [],
      unchanged: 2,
    });
    const other = [boxes('1', '0030', 3)];
    expect(openIds(await desk.preview(MON, 'export.csv', other))).toEqual(['list export.csv']);
    await desk.import(MON, 'export.csv', other, { 'list export.csv': 'keep' });
    expect(await desk.briefs(MON)).toEqual(['1 0010 1', '2 0020 2', '1/2 0030 3']);

    // Two lists of one name are told apart, so that either can be corrected alone.
    const answers = { 'list export.csv': 'keep', 'list export.csv (2)': 'replace' };
    await desk.import(MON, 'export.csv', [boxes('1', '0030', 4)], answers);
    expect(await desk.briefs(MON)).toEqual(['1 0010 1', '2 0020 2', '1/2 0030 4']);
  });

  test('keeps the lines of one order number apart', async () => {
    const desk = await openOrderDesk();
    const header = 'Order,Supplier,Direction,Box type,Quantity,Item';
    const rows = ['KLT-4147,24,10', 'KLT-6280,8,20', 'KLT-6280,8,30'].map((row) => `4711,0010,delivery,${row}`);
    await desk.import(MON, 'a.csv', (await desk.read([header, ...rows])).records);
    expect(await desk.briefs(MON)).toEqual(['4711 0010 24', '4711/2 0010 8', '4711/3 0010 8']);
    await desk.import(MON, 'a.csv', [boxes('4711', '0010', 9, 'KLT-6280'), boxes('4711', '0010', 8, 'KLT-6280')]);
    expect(await desk.briefs(MON)).toEqual(['4711/2 0010 8', '4711/3 0010 9']);
    expect((await desk.read([header, ...rows, rows[0]])).faults).toMatchObject([
      { row: 5, cause: '"4711" is already in row 2 with the same cells; delete one row, or add the two up' },
    ]);
  });

  test("that is the day's own export changes nothing", async () => {
    const desk = await withStanding();
    await desk.fill(MON);
    await desk.type(MON, [boxes('T', '0020', 9)]);
    await desk.import(MON, 'a.csv', [boxes('7', '0030', 1), boxes('7', '0030', 2), boxes('', '0040', 3)]);
    const orders = await desk.orders(MON);
    for (const answer of ['keep', 'replace']) {
      await desk.import(MON, 'Orders.csv', orders, { 'list a.csv': answer });
      expect(await desk.orders(MON)).toEqual(orders);
      await desk.undo();
    }
  });

  test('without a Priority column leaves the priorities that were typed', async () => {
    const desk = await openOrderDesk();
    await desk.type(MON, [{ ...boxes('1', '0010', 1), priority: 5 }]);
    const file = { into: { date: MON }, name: 'a.csv', lines: [boxes('1', '0010', 1)] };
    await desk.call('orders.import', { ...file, hasPriorities: false });
    expect(await desk.orders(MON)).toMatchObject([{ priority: 5 }]);
    await desk.call('orders.import', { ...file, hasPriorities: true });
    expect(await desk.orders(MON)).toMatchObject([{ priority: 0 }]);
  });

  test('replaces a copied list on its own day alone', async () => {
    const desk = await openOrderDesk();
    await desk.import(MON, 'a.csv', [boxes('1', '0010', 1)]);
    await desk.call('days.copy', { from: MON, to: TUE });
    await desk.import(MON, 'a.csv', [boxes('1', '0010', 2)]);
    expect(await desk.briefs(TUE)).toEqual(['1 0010 1']);
    await desk.import(TUE, 'b.csv', [boxes('2', '0010', 3)], { 'list Copy of a.csv': 'replace' });
    expect([await desk.briefs(MON), await desk.briefs(TUE)]).toEqual([['1 0010 2'], ['2 0010 3']]);
  });
});

describe('a list with dates', () => {
  const week = [MON, TUE, WED, THU, FRI];

  test('puts each row on its own day, in one step', async () => {
    const desk = await openOrderDesk();
    const header = 'Auftrag;Lieferant;Richtung;Behälter;Menge;Abholdatum';
    const rows = week.map((_, at) => `55;0010;Lieferung;KLT-4147;${at + 1};0${5 + at}.01.2099`);
    const { records } = await desk.read([header, ...rows]);
    const { today, days } = await desk.call('days.list');
    expect((await desk.preview(today, 'week.csv', records)).places.map(({ date }) => date)).toEqual(week);
    expect(await desk.import(today, 'week.csv', records)).toEqual(week);
    for (const [at, date] of week.entries()) expect(await desk.briefs(date)).toEqual([`55 0010 ${at + 1}`]);
    expect(await desk.orders(today)).toHaveLength(days[0].orders);
    await desk.undo();
    expect((await desk.call('days.list')).days).toEqual(days);

    expect((await desk.read([header, rows[0], '56;0010;Lieferung;KLT-4147;1;'])).faults).toMatchObject([
      { row: 3, cause: 'is empty, but other rows have a date' },
    ]);
  });

  test('asks about a day that the correction lacks, unless that day is past', async () => {
    const desk = await openOrderDesk();
    const past = '2001-01-01';
    const lines = [past, MON, TUE].map((date, at) => on(date, boxes(`${at}`, '0010', 1)));
    await desk.import(MON, 'week.csv', lines);
    const { questions } = await desk.preview(MON, 'week.csv', [lines[1]]);
    expect(questions[1].question).toBe(`The earlier list also has 1 order on ${TUE}, and this file has none.`);
    await desk.import(MON, 'week.csv', [lines[1]], { 'other days': 'keep' });
    expect(await desk.briefs(TUE)).toEqual(['2 0010 1']);
    await desk.import(MON, 'week.csv', [lines[1], on(WED, lines[2])], { 'other days': 'remove' });
    const briefs = await Promise.all([past, MON, TUE, WED].map(desk.briefs));
    expect(briefs).toEqual([['0 0010 1'], ['1 0010 1'], [], ['2 0010 1']]);
  });

  test('holds each day to the limits, and the list to its limit on days', async () => {
    const desk = await openOrderDesk();
    const faultsOf = async (dates, quantity) => {
      const rows = dates.map((date) => `0010,pickup,KLT-4147,${quantity},${date}`);
      return (await desk.read(['Supplier,Direction,Box type,Quantity,Date', ...rows])).faults;
    };
    expect(await faultsOf([MON, TUE], 600_000)).toEqual([]);
    expect(await faultsOf([MON, TUE, MON], 600_000)).toMatchObject([{ row: 4 }]);
    const dates = Array.from({ length: 401 }, (_, at) => new Date(Date.UTC(2099, 0, at)).toISOString().slice(0, 10));
    expect(await faultsOf(dates, 1)).toMatchObject([{ row: 402, cause: 'takes the list past the limit of 400 days' }]);
  });

  test('goes to a what-if only when asked to, and then with that day alone', async () => {
    const desk = await openOrderDesk();
    await desk.type(MON, [boxes('T', '0020', 9)]);
    const { id } = await desk.call('scenarios.copy', { scenarioId: await desk.mainOf(MON), name: 'Snow' });
    const lines = [on(MON, boxes('1', '0010', 1)), on(TUE, boxes('2', '0010', 2))];
    expect(openIds(await desk.preview(id, 'a.csv', lines))).toEqual(['scenario']);
    expect((await desk.preview(id, 'a.csv', lines, { scenario: 'only' })).rows).toMatchObject([
      { isLeftOut: true, place: { date: TUE } },
      { place: { date: MON, scenario: 'Snow' } },
    ]);
    await desk.import(id, 'a.csv', lines, { scenario: 'only' });
    expect(await Promise.all([id, MON, TUE].map(desk.briefs))).toEqual([['T 0020 9', '1 0010 1'], ['T 0020 9'], []]);
  });
});

test("an archived supplier's orders are asked about in an import, and left out of a fill and a copy", async () => {
  const desk = await withStanding();
  await desk.archive('0010');
  const lines = [boxes('1', '0010', 1), boxes('2', '0020', 2)];
  await expect(desk.import(MON, 'a.csv', lines)).rejects.toThrow(
    '1 row is for the archived supplier Ludwigsburg Fasteners.',
  );
  await desk.import(MON, 'a.csv', lines, { archived: 'leave' });
  expect(await desk.briefs(MON)).toEqual(['2 0020 2']);
  await desk.import(MON, 'a.csv', lines, { archived: 'take' });
  expect(await desk.briefs(MON)).toEqual(['2 0020 2', '1 0010 1']);

  expect(await desk.call('days.archivedOrders', { date: MON })).toMatch(/^1 order for the archived supplier/);
  await desk.call('days.copy', { from: MON, to: TUE });
  expect((await desk.fill(TUE)).closed).toBe(1);
  expect(await desk.briefs(TUE)).toEqual(['2 0020 2']);
});

test('a corrected list of standing orders without numbers keeps each order with its weekdays', async () => {
  const desk = await openOrderDesk();
  const importRows = async (rows, answers) => {
    const { records } = await desk.read(['Supplier;Direction;Box type;Quantity;Weekdays', ...rows], 'standingOrders');
    await desk.call('standingOrders.import', { lines: records, answers });
    return (await desk.call('standingOrders.list')).map((order) => `${brief(order)} ${order.weekdays}`);
  };
  const [early, late] = ['24;Mon-Thu', '12;Fri'].map((row) => `0010;pickup;KLT-4147;${row}`);
  await importRows([early, late, '0020;pickup;KLT-4147;1;Mon']);
  await desk.fill(FRI);
  const corrected = [late.replace(';12', ';14'), early];
  await expect(importRows(corrected)).rejects.toThrow('No row of this file matches 1 standing order that you have.');
  expect(await importRows(corrected, { others: 'remove' })).toEqual([
    '0010-pickup-KLT-4147 0010 24 1,2,3,4',
    '0010-pickup-KLT-4147-2 0010 14 5',
  ]);
  expect(await desk.fill(FRI)).toMatchObject({ added: 0, alreadyThere: 1 });
});
