/** `npm run bench:limits`: what it takes to refuse a file past a limit, and to read the largest of real use. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { workbook } from '../exchange/office.ts';
import { LARGE, QUICK, readCapped, scenario, times } from '../limits/oversized.ts';

const HEAP_MB = 512;
const READ = /^read$/;

const ids = ['PLANT', ...Array.from({ length: 1000 }, (_, at) => `S${at + 1}`)];
const table = () => ids.map((_, from) => ids.map((_, to) => Math.hypot(from, to)));
const square = (unit) =>
  `${unit}${times(1001, (to) => `,S${to}`)}\n${times(1001, (from) => `S${from}${',123.45'.repeat(1001)}\n`)}`;

const REAL = [
  [
    'a scenario with a matrix of 1,000',
    'scenario',
    READ,
    () => scenario(`"travel":${JSON.stringify({ kind: 'matrix', ids, km: table(), minutes: table() }, null, 2)}`),
  ],
  [
    '20,000 orders',
    'orders',
    READ,
    () => `Supplier,Direction,Box type,Quantity\n${'S2,pickup,KLT,12\n'.repeat(20_000)}`,
  ],
  [
    'a workbook of 95,000 orders',
    'orders',
    READ,
    () => workbook([{ rows: [['Supplier', 'Direction', 'Weight kg'], ...Array(95_000).fill(['S2', 'pickup', 12.5])] }]),
  ],
  ['two squares of 1,000 places', 'travel', READ, () => square('km') + square('min')],
  [
    'a row for each pair of 600 places',
    'travel',
    READ,
    () =>
      `From,To,km,min\n${times(601, (from) => times(601, (to) => (from === to ? '' : `S${from},S${to},123.45,98.5\n`)))}`,
  ],
];

const folder = mkdtempSync(join(tmpdir(), 'milkrun-limits-'));
try {
  const wanted = new RegExp(process.argv[2] ?? '');
  for (const each of [...QUICK, ...LARGE, ...REAL].filter(([name]) => wanted.test(name))) {
    const [name, , words] = each;
    const [{ outcome, cpuMs, peakMb }] = readCapped([each], folder, words === READ ? 2 * HEAP_MB : HEAP_MB);
    if (!words.test(outcome)) throw new Error(`${name}: ${outcome}`);
    const figures = `${Math.round(cpuMs)} ms of CPU`.padStart(16) + `${Math.round(peakMb)} MB`.padStart(9);
    console.log(`${words === READ ? 'Read   ' : 'Refused'} ${name.padEnd(36)}${figures}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
