/** A row that is typed or imported over a record changes only what it has cells for. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scenarioOn } from '../../src-main/domain/company.ts';
import { suppliersTable } from '../../src-main/domain/tables/sites.ts';
import { TABLES } from '../../src-main/domain/tables/tables.ts';
import { CellReader, textOf } from '../../src-renderer/ui/grid/cell-reader.ts';
import { EVERY_FIELD } from '../formats/every-field.ts';
import { described, preview } from './office.ts';

const ALL_DAY = '00:00-24:00';
const HOURS = '08:00-16:00';
const OPEN = { id: 'A', serviceMin: 10, serviceMinPerPallet: 0, closedDays: [], isArchived: false };

const cellsOf = (table, record) => {
  const values = table.valuesOf(record);
  return Object.fromEntries(table.columns.map((column) => [column.key, textOf(values[column.key], column)]));
};
const weekIn = (supplier) => [1, 2, 3, 4, 5, 6, 7].map((day) => cellsOf(suppliersTable, supplier)[`day${day}`]);
const days = (count, text) => Array(count).fill(text);
const typed = (supplier, texts) => new CellReader(suppliersTable, {}).read(supplier, texts).record;
const imported = async (supplier, file) =>
  (await preview(file, 'suppliers', { known: { suppliers: supplier ? [supplier] : [] } })).records[0];

const WORKDAYS = typed(undefined, { id: 'A', day1: HOURS, day2: HOURS, day3: HOURS, day4: HOURS, day5: HOURS });

test('closed under Sunday closes only Sunday, typed or imported', async () => {
  const suppliers = [
    typed(OPEN, { day7: 'closed' }),
    typed(undefined, { id: 'A', day7: 'closed' }),
    await imported(OPEN, 'Id,Sunday\nA,closed'),
    await imported(undefined, 'Id,Sunday\nA,closed'),
    await imported(OPEN, 'Id,Mon,Tue,Wed,Thu,Fri,Sat,Sun\nA,,,,,,,closed'),
  ];
  for (const supplier of suppliers) expect(weekIn(supplier)).toEqual([...days(6, ALL_DAY), 'closed']);
  expect(typed(suppliers[0], { day7: '' })).toEqual(OPEN);

  const master = { ...EVERY_FIELD, company: {}, suppliers: [suppliers[0]] };
  const windowsOn = (date) => scenarioOn(date, '', master, [{ supplier: 'A' }]).suppliers[0].windows;
  expect(['2027-01-08', '2027-01-09', '2027-01-10'].map(windowsOn)).toEqual([
    undefined,
    [{ open: '00:00', close: '24:00' }],
    [],
  ]);
});

test("typing Monday's hours changes only Monday, and deleting them leaves the supplier always open", () => {
  const limited = typed(OPEN, { day1: '8-16' });
  expect(weekIn(limited)).toEqual([HOURS, ...days(6, ALL_DAY)]);
  expect(typed(limited, { day1: '' })).toEqual(OPEN);
});

test('an empty day beside days with hours is closed', async () => {
  expect(weekIn(WORKDAYS)).toEqual([...days(5, HOURS), 'closed', 'closed']);
  expect(weekIn(typed(WORKDAYS, { day5: '' }))).toEqual([...days(4, HOURS), ...days(3, 'closed')]);
  const file = 'Id,Mon,Tue,Wed,Thu,Fri,Sat,Sun\nA,always,always,always,always,always,,';
  expect(weekIn(await imported(OPEN, file))).toEqual([...days(5, ALL_DAY), 'closed', 'closed']);
});

test('hours alone keep the closed weekdays, and open days alone keep the hours', async () => {
  expect(weekIn(await imported(WORKDAYS, 'Id,Hours\nA,9-10'))).toEqual([...days(5, '09:00-10:00'), 'closed', 'closed']);
  expect(weekIn(await imported(WORKDAYS, 'Id,Open days\nA,Tue-Sat'))).toEqual(['closed', ...days(5, HOURS), 'closed']);
  const known = { suppliers: [typed(WORKDAYS, { day5: '8-12' })] };
  expect(described((await preview('Id,Open days\nA,Mon-Sat', 'suppliers', { known })).faults)).toEqual([
    expect.stringMatching(/^row 2, column Open days: opens a day that was closed/),
  ]);
});

const [site] = EVERY_FIELD.suppliers;
const archived = (thing) => ({ ...thing, isArchived: true });
const KNOWN = {
  depot: { ...EVERY_FIELD.depot, location: { lat: 49, lon: 9 } },
  suppliers: [archived({ ...site, windows: undefined, week: WORKDAYS.week, closedDays: ['2027-12-24'] })],
  boxTypes: EVERY_FIELD.boxTypes.map(archived),
  palletTypes: EVERY_FIELD.palletTypes.map(archived),
  vehicleTypes: EVERY_FIELD.vehicleTypes.map(archived),
  drivers: [archived({ name: 'Driver 1', phone: '0711 42' })],
  vehicles: [archived({ name: 'Van 3', vehicleType: 'VAN', driver: 'Driver 1' })],
};

test.each(Object.keys(KNOWN))('a file with any few columns of the %s erases no other field', async (name) => {
  const [table, record] = [TABLES[name], [KNOWN[name]].flat()[0]];
  const cells = cellsOf(table, record);
  const filled = table.columns.filter(({ key }) => cells[key]);
  const property = fc.asyncProperty(fc.subarray(filled), async (chosen) => {
    const columns = filled.filter((column) => column.required || chosen.includes(column));
    const file = [columns.map(({ header }) => header), columns.map(({ key }) => cells[key])];
    const { records, faults } = await preview(file.map((row) => row.join('\t')).join('\n'), name, { known: KNOWN });
    expect(faults).toEqual([]);
    expect(cellsOf(table, records[0])).toEqual(cells);
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

test('a file that gives the depot another id keeps its place', async () => {
  const { records } = await preview('Id,Window\nWORKS,6-18', 'depot', { known: KNOWN });
  expect(records).toEqual([{ ...KNOWN.depot, id: 'WORKS', window: { open: '06:00', close: '18:00' } }]);
});
