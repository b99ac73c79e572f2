import { expect, test } from 'vitest';
import { tempFolder } from '../support/temp-folder.ts';
import { killRounds } from './kill-rounds.ts';

test('a few kills leave a sound store with every acknowledged change', async () => {
  const { kills, acknowledged } = await killRounds(tempFolder(), ['edit', 'import', 'solve', 'migrate'], 1);
  expect(Object.keys(kills).map((during) => during.split(':')[0])).toEqual([
    'editing',
    'importing',
    'solving',
    'migrating',
  ]);
  expect(acknowledged).toBeGreaterThan(4);
});
