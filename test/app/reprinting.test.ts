/** "Print what changed" gives every label and notice that would now read differently. */
import { expect, test } from 'vitest';
import { callOffs, openSmallPlant } from '../support/plant-desk.ts';

const MON = '2097-01-07';

test.each([
  ['gate', { gate: 'Gate 9' }, 'Gate 9'],
  ['count of pieces in the same boxes', { pieces: 450 }, '450 pcs'],
])('a corrected %s is printed anew, though the pallets and times stay', async (_name, correction, words) => {
  const desk = await openSmallPlant();
  await desk.importCallOffs(callOffs(`${MON},CLIP,500`, `${MON},AXLE,50`));
  await desk.release(MON);
  const order = (await desk.orders(MON)).find(({ part }) => part === 'CLIP');
  await desk.call('orders.save', { into: { date: MON }, label: 'Edit', orders: [{ ...order, ...correction }] });
  const { id: runId, revision } = await desk.release(MON);
  const { succession } = await desk.call('releases.review', { runId, revision });
  expect(succession.notices).toMatchObject([{ supplier: 'S1', details: ['Other freight'] }]);
  for (const kind of ['labels', 'notice']) {
    const printed = await desk.call('sheets.preview', { runId, paper: 'A4', kinds: [kind], isChangedOnly: true });
    expect(printed.replace(/\s/g, ' ')).toContain(words);
  }
});
