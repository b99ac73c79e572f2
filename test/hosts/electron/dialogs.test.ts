import { registerHooks } from 'node:module';
import { expect, test } from 'vitest';
import { openOffice } from '../../support/past-runs.ts';
import { asked } from './stand-in.ts';

const standIn = new URL('stand-in.ts', import.meta.url).href;
registerHooks({ resolve: (name, context, next) => next(name === 'electron' ? standIn : name, context) });
const { nativeDialogs } = await import('../../../src-main/hosts/electron/dialogs.ts');

test('with the Documents folder offline, the app starts and its file dialogs open', async () => {
  const dialogs = nativeDialogs({});
  const kind = { label: 'CSV files', extensions: ['csv'] };
  await dialogs.pickFile(kind);
  await dialogs.saveFile('Orders', kind, '');
  expect(asked.splice(0).map(({ defaultPath }) => defaultPath)).toEqual([undefined, 'Orders.csv']);
});

test.each(['A4', 'Letter'])(
  'sheets, comparisons and trends are printed on %s if that is the setting',
  async (paper) => {
    const desk = await openOffice();
    const runIds = ['2025-03-03', '2025-03-04'].map((date) => desk.addPastRun(date, { isReleased: true }).id);
    const jobs = { sheets: { runId: runIds[0], kinds: ['summary'] }, comparison: { runIds }, trends: {} };
    for (const [name, args] of Object.entries(jobs))
      expect(await desk.app.run(`${name}.print`, { ...args, paper }, nativeDialogs({}))).toMatchObject({ ok: true });
    expect(asked.splice(0)).toEqual(Array(3).fill({ printBackground: true, pageSize: paper }));
  },
);
