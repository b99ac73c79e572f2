import { expect, onTestFinished, test } from 'vitest';
import { LANGUAGE_CODES } from '../../src-main/domain/language/languages.ts';
import { typeNameInWords } from '../../src-main/domain/language/made-names.ts';
import { t } from '../../src-main/domain/language/messages.ts';
import { whyLeftBehind, whyShipped } from '../../src-main/domain/language/reasons.ts';
import { giveIds } from '../../src-main/domain/orders/order-ids.ts';
import { PALLET_PRESETS, VEHICLE_PRESETS } from '../../src-main/domain/presets.ts';
import { readPlan } from '../../src-main/domain/read-plan.ts';
import { formatDate, setRegion } from '../../src-main/domain/region.ts';
import { formatKg } from '../../src-main/domain/units.ts';
import { faultsIn } from '../../src-main/hosts/build/sheet-assets.ts';
import { CATALOGUES, FONT_SUBSETS } from '../../src-main/sheets/assets.ts';
import { inLanguage } from '../../src-main/sheets/in-language.ts';
import { renderSheets, SHEET_KINDS } from '../../src-main/sheets/render-sheets.ts';
import { preview } from '../exchange/office.ts';
import { CARRIER_DATA, openCarrierOffice, planOn } from '../support/carrier-month.ts';
import { example } from '../support/example.ts';
import { masterFileOf, merge } from '../support/history-files.ts';
import { planOf, smallDay, truck } from '../support/small-days.ts';
import { openTestApp } from '../support/test-app.ts';
import { withBareMaps } from './every-paper.ts';

test('every language has every message, well formed', () => {
  for (const [code, messages] of Object.entries(CATALOGUES))
    expect(faultsIn(code, messages, CATALOGUES.en)).toEqual([]);
});

test.each([
  [{}, 'it is missing'],
  [{ '{n} boxes': '{n, plural, one {# x}' }, 'MISSING_OTHER_CLAUSE'],
  [{ '{n} boxes': '{n, plural, one {# x} other {# y}}' }, 'its plural lacks'],
  [{ '{n} boxes': '{count} x' }, '{count} is not given'],
  [{ '{n} boxes': 'x' }, '{n} is left out'],
  [{ '{n} boxes': '{n} x', Box: 'x' }, 'English has no such message'],
])('the build refuses %j', (messages, fault) => {
  expect(faultsIn('pl', messages, { '{n} boxes': CATALOGUES.en['{n} boxes'] })).toEqual([
    expect.stringContaining(fault),
  ]);
});

test('the font has every letter of every message', () => {
  const ranges = FONT_SUBSETS.flatMap(({ unicodeRange }) => unicodeRange.split(',')).map((range) =>
    range
      .slice(2)
      .split('-')
      .map((hex) => parseInt(hex, 16)),
  );
  const isCovered = (sign) =>
    ranges.some(([first, last = first]) => sign.codePointAt(0) >= first && sign.codePointAt(0) <= last);
  expect([...new Set(JSON.stringify(CATALOGUES))].filter((sign) => !isCovered(sign))).toEqual([]);
});

test('plurals, numbers and dates follow the language, and the screens stay as they were', () => {
  const pallets = (language) =>
    inLanguage(language, () => [1, 2, 5, 22, 12000].map((n) => t('{n} pallets', { n })).join('; '));
  expect(pallets('pl')).toBe('1 paleta; 2 palety; 5 palet; 22 palety; 12\u00a0000 palet');
  expect(pallets('cs')).toBe('1 paleta; 2 palety; 5 palet; 22 palet; 12\u00a0000 palet');
  const figures = () => `${formatKg(1234.5)} ${formatDate('2027-01-11')}`;
  expect(inLanguage('de', figures)).toBe('1.234,5 kg 11.01.2027');
  expect(figures()).toBe('1,234.5 kg 2027-01-11');

  onTestFinished(() => setRegion({}));
  setRegion({ locale: 'de-CH' });
  expect(inLanguage('de', figures)).toMatch(/^1['’]234\.5 kg 11\.01\.2027$/);
  expect(inLanguage('es', () => inLanguage('en', figures))).toBe(figures());
});

test('a reason and its remedy have the same figures in every language, also after the plan has been a file', async () => {
  const scenario = smallDay({ vehicleTypes: [truck({ name: 'Mega trailer' })], orders: [{ weightKg: 15_000 }] });
  const [left] = readPlan(JSON.parse(JSON.stringify(await planOf(scenario, { iterations: 0 })))).unassigned;
  expect(left.reason).toBe(
    'It weighs 15,000 kg, and Mega trailer carries 10,000 kg. It fits with one more Mega trailer, if it is ordered as 2 lots of 7,500 kg.',
  );
  const why = (language, entry = left) => inLanguage(language, () => whyLeftBehind(entry));
  expect(why('de')).toBe(
    'Die Ware wiegt 15.000 kg, aber die Nutzlast beträgt nur 10.000 kg (Megatrailer). Abhilfe: ein weiteres Fahrzeug vom Typ Megatrailer einsetzen und den Auftrag in 2 Teilmengen zu je 7.500 kg aufteilen.',
  );
  for (const language of LANGUAGE_CODES)
    expect(why(language).replace(/(?<=\d)\D(?=\d{3})/g, ''), language).toMatch(/15000 kg.*10000 kg.* 2 .*7500 kg/);

  // A wording that this release cannot say leaves the English sentence to go by.
  for (const wording of [undefined, [{ message: 'Of a later release.' }], [{ message: 'It weighs {weight}' }]])
    expect(why('de', { ...left, wording })).toMatch(/^Die Ware ist zu schwer für das Fahrzeug\./);
});

test("a preset's name is translated until the user changes it", () => {
  const presets = [...PALLET_PRESETS, ...VEHICLE_PRESETS].map(({ name }) => name);
  expect(inLanguage('pl', () => presets.filter((name) => typeNameInWords(name) === name))).toEqual([]);
  expect(presets.map((name) => typeNameInWords(name))).toEqual(presets);

  const { scenario, plan, van } = example();
  const sheetWith = (name) => (Object.assign(van, { name }), renderSheets(scenario, plan, { language: 'de' }));
  expect(sheetWith('3.5 t van')).toContain('Transporter 3,5 t');
  expect(sheetWith('Our 3.5 t van')).toContain('Our 3.5 t van');
});

test("a reason from an older plan keeps its times and prices, in the sheet's own figures", () => {
  const reason = 'The window closes at 08:00 and the earliest arrival is 09:10.';
  expect(inLanguage('de', () => whyLeftBehind({ reason }))).toBe(
    'Das Zeitfenster schließt um 08:00, früheste Ankunft ist 09:10.',
  );
  expect(inLanguage('de', () => whyShipped({ reason: 'By carrier 95.00; on Truck 2 it would add 1,204.10.' }))).toBe(
    'Auf einer Tour kämen 1.204,10 hinzu.',
  );
});

test('a language is read as people write it, and one that Milkrun lacks is refused', async () => {
  const { records, faults } = await preview(
    'Fahrer;Sprache\nA;Polski\nB;CZ\nC;Deutsch\nD;pt-BR\nE;Čeština\nF;',
    'drivers',
  );
  expect([faults, records.map(({ language }) => language)]).toEqual([[], ['pl', 'cs', 'de', 'pt', 'cs', undefined]]);
  expect((await preview('Driver,Language\nA,French', 'drivers')).faults[0].cause).toContain('en, de, pt, es, pl or cs');
});

test("one print job gives each paper in its reader's language, also after a change of id, and outdates no plan", async () => {
  const vehicles = [{ name: 'Truck', vehicleType: 'HIRED', driver: 'Driver 1' }];
  const desk = await openCarrierOffice({ ...CARRIER_DATA, drivers: [{ name: 'Driver 1' }], vehicles });
  const run = await planOn(withBareMaps(desk).call, '2026-04-01');
  async function give(table, key, fields) {
    const record = (await desk.call('masterData.get'))[table].find(({ id, name }) => (id ?? name) === key);
    await desk.call('masterData.save', {
      table,
      label: 'Edit',
      saves: [{ was: key, record: { ...record, ...fields } }],
    });
  }
  async function papers() {
    const html = await desk.call('sheets.preview', { runId: run.id, kinds: [...SHEET_KINDS], paper: 'A4' });
    const found = [...html.matchAll(/<(?:html|article aria-label="([^"]+)") lang="(\w+)"/g)];
    return found.map(([, title = 'file', language]) => `${language} ${title}`);
  }
  await desk.call('company.change', { label: 'Edit', language: 'de' });
  await give('carriers', 'HAUL', { language: 'cs' });
  await give('carriers', 'GROUP', { language: 'es' });
  await give('suppliers', 'NEAR', { language: 'pt' });
  expect(await desk.call('releases.review', { runId: run.id, revision: run.revision })).toMatchObject({
    isOutdated: false,
  });
  expect(await papers()).toContain('cs Rozpis jízdy: Truck');

  await give('drivers', 'Driver 1', { language: 'pl' });
  await give('suppliers', 'NEAR', { id: 'CLOSE' });
  expect(await papers()).toEqual(
    expect.arrayContaining([
      'de file',
      'de Tagesübersicht',
      'pl Karta trasy: Truck',
      'de Ladeplan: Truck',
      'pt Etiquetas de paletes: Truck',
      'de Palettenetiketten: Truck',
      'cs Objednávka přepravy: Synthetic Haulage',
      'es Lista de envíos: Synthetic Groupage',
      'cs Vyhotovení 1 ze 3, pro odesílatele: Nákladní list CMR',
      'pt Aviso ao fornecedor: Near Castings',
      'de Avis an den Lieferanten: Far Fasteners',
    ]),
  );
  expect(await desk.call('statements.preview', { month: '2026-04', carrier: 'GROUP', paper: 'A4' })).toContain(
    '<html lang="es">',
  );

  const other = openTestApp();
  await other.call('company.startEmpty', { name: 'Synthetic plant' });
  await merge(other, await masterFileOf(desk), () => true);
  const { company, drivers, suppliers, carriers } = await other.call('masterData.get');
  expect([company, ...drivers, ...suppliers, ...carriers].flatMap(({ language }) => language ?? [])).toEqual([
    'de',
    'pl',
    'pt',
    'cs',
    'es',
  ]);
});

test("the words in an id that Milkrun made are translated, and the office's own id is not", async () => {
  const { scenario } = example();
  const loose = { supplier: 'A', direction: 'delivery', priority: 0, weightKg: 10 };
  scenario.orders.push({ ...loose }, { ...loose }, { ...loose, supplier: 'B', weightKg: 90_000 });
  for (const order of scenario.orders) order.id = '';
  scenario.orders.push({ ...loose, id: 'Rush-delivery-7' });
  giveIds(scenario.orders);
  const plan = await planOf(scenario, { iterations: 0 });

  const html = renderSheets(scenario, plan, { kinds: SHEET_KINDS, language: 'de' });
  for (const id of ['A-Anlieferung-CRATE', 'A-Abholung-lose', 'A-Anlieferung-lose-2', 'B-Anlieferung-lose'])
    expect(html).toContain(id);
  expect(html).toContain('Rush-delivery-7');
  expect(html).not.toMatch(/[AB]-(pickup|delivery)/);
  expect(renderSheets(scenario, plan, { kinds: SHEET_KINDS })).toContain('A-delivery-loose-2');
});
