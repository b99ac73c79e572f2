import { afterEach, expect, test, vi } from 'vitest';
import { described, office, preview, STYLE, workbook } from './office.ts';

afterEach(() => vi.unstubAllEnvs());

const on = (weekdays, ...windows) =>
  weekdays.flatMap((weekday) => windows.map(([open, close]) => ({ weekday, open, close })));
const WEEK = [1, 2, 3, 4, 5, 6, 7];

test('a question is answered by the caller, and the preview is plain data', async () => {
  const content = 'Supplier;Direction;Weight kg\nS2;pickup;40\nS2;pickup;1,200';
  const first = await preview(content);
  expect(JSON.parse(JSON.stringify(first))).toEqual(first);
  expect(first.questions).toMatchObject([
    {
      id: 'weightKg',
      row: 3,
      column: 2,
      options: [{ answer: 'point', label: '1200 (the point is the decimal mark)' }, { answer: 'comma' }],
    },
  ]);
  const second = await preview(content, 'orders', { answers: { weightKg: 'comma' } });
  expect(second).toMatchObject({ questions: [], recordRows: [2, 3], records: [{ weightKg: 40 }, { weightKg: 1.2 }] });
});

test("a mapping made by hand is found again by the header's signature, under other titles", async () => {
  const first = await preview('Export 1\nLIFNR;BWART;BRGEW;WERKS\nS2;pickup;40;1');
  expect(first).toMatchObject({ headerRow: 2, mapping: [null, null, null, null], records: [] });
  const remembered = { [first.signature]: ['supplier', 'direction', 'weightKg', null] };
  const next = await preview('Export 2\nTuesday\n\nlifnr;bwart;brgew;werks\n42;delivery;7;1', 'orders', { remembered });
  expect(next).toMatchObject({ headerRow: 4, faults: [], warnings: [], records: [{ supplier: '0042', weightKg: 7 }] });
});

test('a line of units and a line of dashes are left out, but other units are not', async () => {
  const under = (unit) => preview(`Supplier,Direction,Weight\n,,${unit}\n---,---,---\nS2,pickup,4`);
  expect(await under('[kg]')).toMatchObject({ faults: [], recordRows: [4] });
  expect((await under('t')).faults).not.toEqual([]);
});

test('rows pasted without a header are read by a mapping', async () => {
  const { records } = await preview('S2\tpickup\t40\n', 'orders', {
    headerRow: 0,
    mapping: ['supplier', 'direction', 'weightKg'],
  });
  expect(records).toMatchObject([{ supplier: 'S2', weightKg: 40 }]);
});

test('the sheet that is named for the table wins, and another can be chosen', async () => {
  const sheet = (name, kg) => ({
    name,
    rows: [
      ['Supplier', 'Direction', 'Weight'],
      ['S2', 'pickup', kg],
    ],
  });
  const content = workbook([sheet('Old', 1), sheet('orders', 2)]);
  const named = await preview(content);
  expect(named).toMatchObject({ sheets: ['Old', 'orders'], records: [{ weightKg: 2 }] });
  expect(named.warnings[0].cause).toBe('only the sheet "orders" is read, not "Old"');
  expect((await preview(content, 'orders', { answers: { sheet: 'Old' } })).records).toMatchObject([{ weightKg: 1 }]);
});

test.each(['UTC', 'America/Sao_Paulo', 'Pacific/Kiritimati', 'Europe/Lisbon', 'Asia/Kolkata'])(
  "Excel's times and dates are the same in %s, in both date systems",
  async (zone) => {
    vi.stubEnv('TZ', zone);
    // On 29 March 2026, day 46110 from 1900 and 1462 fewer from 1904, Lisbon's clocks skip 01:30.
    for (const [date1904, day] of [
      [false, 46110],
      [true, 46110 - 1462],
    ]) {
      const times = [
        { value: day + 1.5 / 24, style: STYLE.time },
        { value: 0.333333333333333, style: STYLE.time },
        { value: 25.5 / 24, style: STYLE.hours },
      ];
      const rows = [
        ['Date', 'Vehicle', 'Supplier', 'Arrived', 'Started', 'Left'],
        [{ value: day, style: STYLE.date }, 'Van 1', 'S2', ...times],
      ];
      expect((await preview(workbook([{ rows }], { date1904 }), 'actuals')).records).toEqual([
        {
          date: '2026-03-29',
          vehicle: 'Van 1',
          trip: 1,
          place: 'S2',
          arrived: '01:30',
          started: '08:00',
          left: '25:30',
        },
      ]);
    }
  },
);

test('03/04 is settled by its column, or asked about', async () => {
  const dates = (...days) =>
    preview(`Date,Vehicle,Place\n${days.map((day) => `${day},Van,plant`).join('\n')}`, 'actuals', { thisYear: 2026 });
  expect((await dates('03/04', '25/04')).records[0].date).toBe('2026-04-03');
  expect((await dates('03/04', '04/25')).records[0].date).toBe('2026-03-04');
  expect((await dates('03/04', '05/04')).questions[0].cause).toMatch('write 2026-04-03 or 2026-03-04');
});

test("a supplier's week comes from each day's column, or from hours for all days", async () => {
  const { records, faults } = await preview(
    [
      'Supplier;Windows;Opens;Closes;Days;Fri;Sat',
      'A;;;;;;',
      'B;8-12;;;;8-10;closed',
      'C;;8 AM;17h00;Mon-Wed;;',
      'D;;;;;8-9, 10-11;',
      'E;;8:00;;;;',
    ].join('\n'),
    'suppliers',
  );
  expect(records.map(({ week }) => week)).toEqual([
    undefined,
    [...on([1, 2, 3, 4], ['08:00', '12:00']), ...on([5], ['08:00', '10:00']), ...on([7], ['08:00', '12:00'])],
    on([1, 2, 3], ['08:00', '17:00']),
    on([5], ['08:00', '09:00'], ['10:00', '11:00']),
  ]);
  expect(described(faults)).toEqual(['row 6, column Closes: is empty, but the other end of the window is given']);
});

test('a row that updates a record keeps what the file has no column for', async () => {
  const supplier = {
    ...office.suppliers[0],
    contact: 'Gate 2',
    week: on(WEEK, ['08:00', '12:00']),
    closedDays: ['2026-12-24'],
    isArchived: false,
  };
  const vehicleType = { ...office.vehicleTypes[0], vehicles: [{ name: 'Van 1' }], isArchived: true };
  const known = { ...office, suppliers: [supplier], vehicleTypes: [vehicleType] };
  expect((await preview('Id,Contact,Hours\n42,,9-10', 'suppliers', { known })).records).toEqual([
    { ...supplier, contact: undefined, week: on(WEEK, ['09:00', '10:00']) },
  ]);
  expect((await preview('Type;Count;Payload (t)\nvan;2;1,5', 'vehicleTypes', { known })).records).toEqual([
    { ...vehicleType, count: 2, payloadKg: 1500 },
  ]);
});

test('swapped coordinates and centimetres earn warnings', async () => {
  const suppliers = await preview('Id,Lat,Lng\nA,48.2,11.4\nB,11.4,48.2\nC,48.2,-11.4', 'suppliers');
  expect(described(suppliers.warnings)).toEqual([
    expect.stringMatching(/^row 2, column Service min: is missing/),
    expect.stringMatching(
      /^row 3, column Lat: this is [\d,]+ km from the depot; are latitude and longitude swapped\?$/,
    ),
    expect.stringMatching(/^row 4, column Lng: .* is its sign wrong\?$/),
  ]);
  const boxes = await preview('Box,L,W,H,kg\nA,60,400,320,5', 'boxTypes');
  expect(described(boxes.warnings)).toEqual(['row 2, column L: 60 mm is unusually small; is it in centimetres?']);
});

test('columns that go together must be filled together', async () => {
  const { faults } = await preview('Id,Count,Payload,Length,Width\nT,1,9000,7200,2450', 'vehicleTypes');
  expect(described(faults)).toEqual([
    'row 2, column Cargo height mm: is missing, but the columns that go with it are filled in',
  ]);
});

test('a supplier called Total is not a totals row', async () => {
  const { records, skipped } = await preview(
    'Id,Name,Service min\n0099,Total,5\nTotal,Total Parts,5\nTotal,,10',
    'suppliers',
  );
  expect(records.map(({ id }) => id)).toEqual(['0099', 'Total']);
  expect(skipped).toEqual([{ row: 4, reason: 'totals' }]);
});
