/** Czech is replaced by a language with one Cyrillic letter, so that any Latin word on a sheet has gone round the messages. */
import { expect, test } from 'vitest';
import { z } from 'zod';
import { labelOf } from '../../src-main/domain/comparison/field-changes.ts';
import { canSay, saySentences } from '../../src-main/domain/language/say.ts';
import { runSettingsSchema } from '../../src-main/domain/run.ts';
import { scenarioSchema } from '../../src-main/domain/scenario.ts';
import { CATALOGUES } from '../../src-main/sheets/assets.ts';
import { inLanguage } from '../../src-main/sheets/in-language.ts';
import { renderSheets, SHEET_KINDS } from '../../src-main/sheets/render-sheets.ts';
import { randomDay } from '../support/random-days.ts';
import { planOf } from '../support/small-days.ts';
import { afterBreakdown, openEventfulOffice, openOffices } from './every-paper.ts';

const ICU_SYNTAX_OR_LETTER = /(\{\w+, plural,|\b(?:one|other) \{(?!\w+, plural)|\{\w+\})|\p{L}/gu;
for (const [name, text] of Object.entries(CATALOGUES.en))
  CATALOGUES.cs[name] = text.replace(ICU_SYNTAX_OR_LETTER, (_all, syntax) => syntax ?? 'ж');

const USERS_FIELDS =
  /^(id|name|address|contact|dockNotes|part|partName|orderNumber|gate|vehicle|driver|rateCard|scenarioName)$/;
/** Units, and Czech weekdays and months. */
const NOT_ENGLISH = /^(km|kg|mm|min|po|út|st|čt|pá|so|ne|Pondělí|Úterý|Středa|Čtvrtek|Pátek|duben)$/;

function englishIn(html, data) {
  const own = new Set();
  JSON.stringify(data, (key, value) => (USERS_FIELDS.test(key) && typeof value === 'string' && own.add(value), value));
  const body = html.slice(html.indexOf('<body>'));
  let text = body
    .replace(/<[^>]*aria-label="([^"]*)"[^>]*>/g, ' $1 ')
    .replace(/<[^>]+>/g, ' ')
    .replace(/&#39;/g, "'")
    .replace(/&amp;/g, '&');
  for (const name of [...own].sort((a, b) => b.length - a.length))
    text = text.replace(new RegExp(`(?<!\\p{L})${name.replace(/[^\p{L}\d ]/gu, '[^\\p{L}]')}(?!\\p{L})`, 'gu'), ' ');
  return [...new Set(text.match(/\p{Script=Latin}{2,}/gu))].filter((word) => !NOT_ENGLISH.test(word));
}

test('no English is left on any kind of paper that the app prints', async () => {
  const { print, data } = await openOffices();
  const papers = await print('cs');
  for (const [name, html] of Object.entries(papers)) expect.soft(englishIn(html, data), name).toEqual([]);
  expect(papers.parts).not.toMatch(/Main|folded/);
  // The search can tell: it finds the English of an English sheet.
  expect(englishIn((await print('en')).parts, data)).toEqual(
    expect.arrayContaining(['Leave', 'Layer', 'Dock', 'ready']),
  );
});

test('nor in the ids and names that Milkrun makes during an eventful day, on its sheets or in the reports', async () => {
  const { print, data } = await openEventfulOffice();
  for (const [name, html] of Object.entries(await print('cs'))) expect.soft(englishIn(html, data), name).toEqual([]);
  const { mended, next, comparison, trends } = await print('de');
  for (const id of [
    'E1-Abholung-lose (umgeladen)',
    'E1-Abholung-A7 (umgeladen)',
    'W2-Abholung-EUR (Rest)',
    'Nachtrag-1',
  ])
    expect(mended).toContain(id);
  expect(next).toContain('W2-Abholung-KLT vom 2027-01-08');
  for (const report of [comparison, trends]) expect(report).toContain(', Panne bei E1');
});

test('nor on random days, with freight left behind, breakdowns and broken rules; and each reason can be told in full', async () => {
  const seen = { reasons: 0, fetching: 0, shipments: 0 };
  for (let seed = 0; seed < 16; seed++) {
    const rules = {
      timeRules: seed % 2 === 0,
      plantRules: seed % 3 === 0,
      handling: seed % 5 === 1,
      tariffs: seed % 4 === 3,
    };
    const scenario = randomDay(seed, { ...rules, maxSuppliers: 5, maxScale: 2, boxes: seed % 4 === 0 });
    const plan = await planOf(scenario, { iterations: 0 });
    const routes = plan.routes.map((route) => ({ ...route, departMin: route.departMin + 600 }));
    const days = [
      { scenario, plan },
      { scenario, plan: { ...plan, routes, method: 'edited' } },
    ];
    if (routes.length > 0) days.push(await afterBreakdown(scenario, plan));
    for (const day of days) {
      const html = renderSheets(day.scenario, day.plan, {
        kinds: SHEET_KINDS,
        language: 'cs',
        version: '1',
        draft: true,
      });
      expect.soft(englishIn(html, [scenario, plan.routes, day.plan.routes]), `seed ${seed}`).toEqual([]);
      const reasons = day.plan.unassigned.map(({ reason }) => reason);
      for (const { reason, wording } of [...day.plan.unassigned, ...(day.plan.shipments ?? [])].filter(
        (each) => each.reason,
      ))
        expect.soft([wording.every(canSay), saySentences(wording)]).toEqual([true, reason]);
      seen.reasons += reasons.length;
      seen.fetching += day.scenario.suppliers.length - scenario.suppliers.length;
      seen.shipments += day.plan.shipments?.length ?? 0;
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(2);
});

test('the comparison has words for every field in which two scenarios can differ', () => {
  const { depot, suppliers, boxTypes, palletTypes, vehicleTypes, rules, hauliers, orders } = scenarioSchema.shape;
  const fields = [
    depot,
    suppliers,
    boxTypes,
    palletTypes,
    vehicleTypes,
    rules,
    hauliers,
    orders,
    runSettingsSchema,
  ].flatMap((schema) => {
    const described = z.toJSONSchema(schema, { unrepresentable: 'any', io: 'input' });
    return Object.keys((described.items ?? described).properties);
  });
  // Orders are paired by these, or their freight is told whole.
  const told = fields.filter((field) => !/^(supplier|direction|part|boxType|palletType|quantity)$/.test(field));
  expect(told.length).toBeGreaterThan(70);
  expect(inLanguage('cs', () => told.map(labelOf)).filter((words) => /[a-z]/.test(words))).toEqual([]);
});
