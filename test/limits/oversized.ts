/** Files past each limit. A case is [what it is, its reader, what the refusal says, its content or else its size]. */
import { execFileSync } from 'node:child_process';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { office, workbookParts, zipOf } from '../exchange/office.ts';

export const list = (entry, count) => `[${`${entry},`.repeat(count - 1)}${entry}]`;
export const times = (count, textOf) => Array.from({ length: count }, (_, at) => textOf(at)).join('');

/** `fields` is JSON text. They come last, and so replace the document's own. */
const withFields = (document) => (fields) => `${JSON.stringify(document).slice(0, -1)},${fields}}`;
export const scenario = withFields(office);
const totals = { vehicles: 0, km: 0, pallets: 0, cost: 0 };
const plan = withFields({ format: 'milkrun-plan', version: 1, pallets: [], routes: [], totals });
const order = (freight) => `"orders":[{"id":"1","supplier":"S2","direction":"pickup",${freight}}]`;

export const sheet = (xml, others = {}) =>
  zipOf({
    ...workbookParts([{ rows: [] }]),
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${xml}</sheetData></worksheet>`,
    ...others,
  });
const filledRows = (rows, cells) =>
  times(
    rows,
    (row) => `<row r="${row + 1}">${`<c r="A${row + 1}" s="0" t="n"><v>1234.5678</v></c>`.repeat(cells)}</row>`,
  );

const HEADING = JSON.stringify({
  format: 'milkrun-history',
  version: 1,
  company: 'Works',
  workstation: 'North',
  exportedAt: '2026-01-01T00:00:00.000Z',
  appVersion: '1',
});
/** Packed pieces may simply follow one another, so a huge file is cheap to make. */
const history = (piece, count = 1) => Buffer.concat([gzipSync(`${HEADING}\n`), ...Array(count).fill(gzipSync(piece))]);

export const QUICK = [
  ['a huge scenario', 'scenario', /limit on file size is 200 MB/, () => 3e9],
  ['nesting', 'scenario', /limit on nesting is 32/, () => '['.repeat(1e6)],
  ['lists', 'scenario', /limit of 3,000,000 objects and lists/, () => list('[]', 3e6)],
  ['field names', 'plan', /limit of 100,000 different field names/, () => `{${times(2e5, (at) => `"${at}":0,`)}"":0}`],
  ['a long name', 'scenario', /limit of 100,000 characters/, () => scenario(`"name":"${'x'.repeat(1e6)}"`)],
  ['suppliers', 'scenario', /limit of 5,000 suppliers/, () => scenario(`"suppliers":${list('{}', 5001)}`)],
  ['orders', 'scenario', /limit of 200,000 orders/, () => scenario(`"orders":${list('{}', 200_001)}`)],
  ['types', 'scenario', /limit is 100,000 types/, () => scenario(`"boxTypes":${list('{}', 100_001)}`)],
  ['places', 'scenario', /limit is 3,000 places/, () => scenario(`"travel":{"ids":${list('"A"', 3001)}}`)],
  ['boxes', 'scenario', /limit is 1,000,000 boxes/, () => scenario(order('"boxType":"KLT","quantity":1e11'))],
  ['pallets', 'scenario', /limit is 100,000 pallets/, () => scenario(order('"palletType":"EUR","quantity":1e9'))],
  ['routes', 'plan', /limit of 20,000 routes/, () => plan(`"routes":${list('{}', 20_001)}`)],
  ['stops', 'plan', /limit is 10,000 stops/, () => plan(`"routes":[{"stops":${list('{}', 10_001)}}]`)],
  ['2 million faults', 'plan', /and many more/, () => plan(`"pallets":[{"boxes":${list('{}', 3e5)}}]`)],
  ['a huge spreadsheet', 'orders', /limit of 50 MB/, () => 3e9],
  ['rows', 'orders', /limit of 120,000 rows/, () => 'S2,pickup,1\n'.repeat(2e5)],
  ['cells', 'orders', /limit of 1,500,000 cells/, () => `${'1,'.repeat(1999)}1\n`.repeat(800)],
  [
    'boxes in a sheet',
    'orders',
    /limit of 1,000,000 boxes/,
    () => 'Supplier,Direction,Box type,Quantity\nS2,pickup,KLT,2000000',
  ],
  ['rows of travel', 'travel', /limit of 1,048,576 rows/, () => 'a,b\n'.repeat(1.1e6)],
  ['a huge history file', 'history', /limit on file size is 500 MB/, () => 3e9],
  ['lines', 'history', /limit of 100,000 lines/, () => history('\n'.repeat(1e6))],
  [
    'master data',
    'history',
    /limit of 5,000 suppliers/,
    () => history(`{"kind":"master-data","suppliers":${list('{}', 5001)}}`),
  ],
  ['a huge extract', 'roads', /limit on file size is 2,000 MB/, () => 3e9],
];

/** These take seconds to make, and are left to the benchmark. Each passes its limit as late as it can. */
export const LARGE = [
  ['values', 'scenario', /limit of 20,000,000 values/, () => list('123.4567', 2e7 + 2)],
  ['texts', 'scenario', /limit of 10,000,000 texts/, () => list('"abcdefghijklmnop"', 1e7 + 1)],
  [
    'suppliers behind a 190 MB matrix',
    'scenario',
    /limit of 5,000 suppliers/,
    () => scenario(`"travel":{"km":${list(list('123.45678901234567', 3000), 3300)}},"suppliers":${list('{}', 5001)}`),
  ],
  [
    'boxes of a plan',
    'plan',
    /limit is 1,000,000 boxes/,
    () =>
      plan(
        `"pallets":${list(`{"boxes":${list('{"order":"A-1","x":400,"y":300,"z":147,"dx":400,"dy":300,"dz":147}', 101)}}`, 1e4)}`,
      ),
  ],
  ['a film as a scenario', 'scenario', /not valid JSON/, () => Buffer.alloc(1.9e8, Buffer.from([0xe9, 0x41, 0x90]))],
  ['a workbook of 120 MB', 'orders', /Unpacked.*limit of 100 MB/, () => sheet(' '.repeat(1.2e8))],
  ['rows of a 75 MB workbook', 'orders', /limit of 120,000 rows/, () => sheet(filledRows(120_001, 12))],
  ['cells of an 80 MB workbook', 'orders', /limit of 1,500,000 cells/, () => sheet(filledRows(94_000, 16))],
  [
    'a far column of a 60 MB workbook',
    'orders',
    /limit of 2,000 columns/,
    () => sheet(`${filledRows(90_000, 15)}<row><c r="XFD90001"><v>1</v></c></row>`),
  ],
  ['formats', 'orders', /limit of 3,000,000 shared texts/, () => sheet('', { 'xl/styles.xml': '<xf/>'.repeat(1.9e7) })],
  ['quotes', 'orders', /limit of 3,000,000 quotes/, () => '"'.repeat(4.9e7)],
  ['a line of 10 GB', 'history', /limit of 200 MB in one line/, () => history(' '.repeat(1e6), 1e4)],
  ['10 GB of blank lines', 'history', /limit of 100 times its size/, () => history(`${' '.repeat(1e6)}\n`, 1e4)],
];

/** Saves the cases' files, and reads them in one process, whose heap is capped. */
export function readCapped(cases, folder, heapMb) {
  const files = cases.map(([, reader, , make], at) => {
    const [path, content] = [join(folder, `file-${at}`), make()];
    writeFileSync(path, typeof content === 'number' ? '' : content);
    // Such a file takes no room on the disk.
    if (typeof content === 'number') truncateSync(path, content);
    return `${reader}=${path}`;
  });
  const script = join(import.meta.dirname, 'read-files.ts');
  const lines = execFileSync(process.execPath, [`--max-old-space-size=${heapMb}`, script, ...files], {
    encoding: 'utf8',
  });
  return lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
