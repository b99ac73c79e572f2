/** `npm run kills -- [COUNT] [SEED]`. See docs/developers/store.md. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ACTIVITIES, killRounds } from './kill-rounds.ts';

const [count = 200, seed = Date.now() % 1e6] = process.argv.slice(2).map(Number);
const folder = mkdtempSync(join(tmpdir(), 'milkrun-kills-'));
console.log(`${count} kills with seed ${seed}. After a failure, the files are in ${folder}.`);

const activities = Array.from({ length: count }, (_, round) => ACTIVITIES[round % ACTIVITIES.length]);
const { kills, acknowledged } = await killRounds(folder, activities, seed, () => process.stdout.write('.'));
rmSync(folder, { recursive: true });

console.log();
console.table(Object.fromEntries(Object.entries(kills).sort()));
console.log(`The store passed integrity_check after each, and none of ${acknowledged} acknowledged changes was lost.`);
