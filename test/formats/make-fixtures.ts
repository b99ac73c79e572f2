/** `npm run fixtures`: has the app write a file of each format that has changed. The files that exist are left alone. */
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { openApp } from '../../src-main/app/app.ts';
import { DEFAULT_SPEEDS } from '../../src-main/domain/roads.ts';
import { baseHost } from '../../src-main/hosts/base-host.ts';
import { startChildProcess } from '../../src-main/hosts/browser/child-process.ts';
import { readStore, storePath } from '../../src-main/store/open-store.ts';
import { changeStore } from '../support/store-files.ts';
import { SAMPLE_ROADS } from '../travel/sample-roads.ts';
import { EVERY_FIELD } from './every-field.ts';
import { countRows, CURRENT, storedPath } from './stored-formats.ts';

const { date } = EVERY_FIELD;
const scratch = mkdtempSync(join(tmpdir(), 'milkrun-fixtures-'));

/** `call` takes the file that the user picks, if any, and gives the one that is saved, if any. */
function openDesk(name) {
  const dataFolder = join(scratch, name);
  const app = openApp({ ...baseHost(), dataFolder, startProcess: startChildProcess });
  async function call(command, args = {}, picked) {
    const path = join(scratch, 'picked');
    if (picked) writeFileSync(path, picked);
    let saved;
    const dialogs = {
      pickFile: async () => ({ name: 'picked', path }),
      saveFile: async (_title, _kind, data) => void (saved = data),
    };
    const reply = await app.run(command, args, dialogs);
    assert.ok(reply.ok, `${command}: ${reply.failure?.message}`);
    return saved ?? reply.result;
  }
  return { dataFolder, call, close: app.close };
}

async function enterMasterData({ call, dataFolder }) {
  await call('company.startSample');
  changeStore(storePath(dataFolder), "INSERT INTO upgrade_notes VALUES (0, 'Van: EU hours.')");
  // The sample would bring its long history.
  changeStore(storePath(dataFolder), 'UPDATE company SET is_sample = 0');
  const { suppliers, vehicleTypes, vehicles } = await call('masterData.get');
  const save = (table, was, record) => call('masterData.save', { table, label: 'Edit', saves: [{ was, record }] });
  await save('suppliers', suppliers[0].id, {
    ...suppliers[0],
    closedDays: ['2027-12-24'],
    maxVehicles: 2,
    readyAt: '06:00',
    dueBy: '21:00',
    vehicleTypes: [vehicleTypes[0].id],
  });
  await call('depot.changeDocks', { label: 'Edit', count: 4 });
  await save('vehicles', vehicles[0].name, { ...vehicles[0], driver: 'Driver 1' });
  const [{ id: packaging }] = (await call('masterData.get')).boxTypes;
  const pair = { supplier: suppliers[0].id, packaging };
  const part = {
    id: 'A1',
    name: 'Bracket',
    supplier: pair.supplier,
    boxType: packaging,
    piecesPerBox: 40,
    grossKg: 12,
  };
  await save('parts', null, { ...part, heightMm: 900, gate: 'Gate 2', readyAt: '07:00', dueBy: '16:00' });
  await call('empties.saveRules', { label: 'Add', saves: [{ record: { ...pair, rule: 'ahead', daysAhead: 2 } }] });
  const stock = { ...pair, date, kind: 'opening stock', quantity: 30, note: 'Counted' };
  await call('empties.saveEntries', { label: 'Add', saves: [{ record: stock }] });
  const mistake = { ...stock, kind: 'correction' };
  await call('empties.saveEntries', { label: 'Add', saves: [{ record: mistake }] });
  await call('empties.deleteEntries', { entries: [mistake] });
  const [carrier, rateCard] = ['H1', 'Card'];
  const tariff = {
    includedKm: 100,
    costPerTrip: 5,
    costPerStop: 9,
    costPerTollKm: 0.3,
    overtime: { afterMin: 540, costPerHour: 12 },
  };
  const terms = { minimum: 30, kgPerM3: 200, kgPerLdm: 1250, kgPerPallet: 150, freeWaitingMin: 30, waitingPerHour: 48 };
  const brackets = {
    maxKg: 500,
    maxPallets: 3,
    maxLdm: 1.2,
    price: 20,
    pricePer100Kg: 9,
    pricePerPallet: 8,
    pricePerLdm: 7,
  };
  const contacts = { address: 'Yard 1', contact: 'Dispatch', phone: '0101', email: 'dispatch@example.com' };
  const tables = {
    carriers: [{ id: carrier, name: 'Haulier', ...contacts, language: 'cs', collectsAt: '15:00', arrivesBy: '34:00' }],
    rateCards: [
      { id: rateCard, name: 'First card', carrier, validFrom: '2026-01-01', validUntil: '2027-12-31', ...terms },
    ],
    vehicleTypes: [{ ...vehicleTypes[0], ...tariff, haulier: carrier, oneWay: true }],
    shipmentRates: [
      { rateCard, zone: '1', postcodes: '70-79', maxKm: 300, direction: 'pickup', ...brackets, minimum: 35 },
    ],
    vehicleRates: [
      { rateCard, vehicleType: vehicleTypes[0].id, fixedCost: 300, costPerKm: 1, costPerHour: 2, ...tariff },
    ],
    dieselSurcharges: [{ carrier, month: '2026-01', percent: 8 }],
  };
  await call('masterData.import', { label: 'Add', tables });
  const line = {
    row: 2,
    reference: 'R',
    date,
    vehicle: 'V',
    trip: 1,
    supplier: 'B',
    direction: 'pickup',
    charge: 'Freight',
  };
  const lines = [{ ...line, parts: { freight: 40 }, amount: 40 }];
  await call('invoices.import', { carrier, month: date.slice(0, 7), title: 'Invoice', lines });
  await call('invoices.import', { carrier, month: date.slice(0, 7), title: 'Mistake', lines });
  await call('invoices.remove', { carrier, month: date.slice(0, 7), number: 'Mistake' });
  await save('drivers', null, { name: 'Driver 2', phone: '0100', language: 'pl' });
  await call('company.change', { label: 'Change', language: 'de' });
  await save('suppliers', suppliers[1].id, { ...suppliers[1], id: 'RENAMED' });
  await save('suppliers', 'RENAMED', { ...suppliers[1], id: 'B', language: 'pt' });
}

/** Plans, edits, releases and drives the day. Gives the solver's plan. */
async function workTheDay({ call }) {
  const scenarioId = (await call('scenarioFile.open', {}, JSON.stringify(EVERY_FIELD))).scenario.id;
  const { id } = await call('runs.start', { scenarioId, settings: { iterations: 100, threads: 1 } });
  while (await call('runs.countUnderWay')) await sleep(50);
  const { plan, revision } = await call('runs.get', { runId: id });
  await call('scenarios.override', { scenarioId, override: { kind: 'dockClosed', dock: 2 } });
  const override = { kind: 'drivingTime', percent: -5, note: 'Holiday traffic' };
  const draft = await call('edits.override', { runId: id, revision, override });
  const [{ vehicle }] = plan.routes;
  await call('locks.set', { runId: draft.runId, locks: { vehicles: [vehicle], suppliers: ['B'] }, isLocked: true });
  await call('releases.add', { runId: id, revision });
  await call('releases.add', { runId: draft.runId, revision: draft.revision });
  await call('history.note', { runId: id, note: 'Before the traffic was known' });
  await call('actuals.save', {
    records: [{ date, vehicle, place: 'B', arrived: '09:00', started: '09:05', left: '09:30' }],
  });
  await call('today.noteBreakdown', { date, nowMin: 600, vehicle, atMin: 600, untilMin: 630 });
  return plan;
}

async function fillOtherTables({ call }, history) {
  const { token } = await call('historyFile.open', {}, history);
  await call('historyFile.merge', { token, take: [] });
  const [order] = await call('orders.list', { scenarioId: 1 });
  await call('standingOrders.save', { label: 'Add', orders: [{ ...order, weekdays: [1, 4] }] });
  await call('standingOrders.fill', { into: { date: '2027-01-04' } });
  const stop = { route: 'R1', supplier: order.supplier, weekdays: [1, 4], slot: { open: '07:00', close: '08:00' } };
  const usual = { driver: 'Driver 1', stockDays: 2, validFrom: '2027-01-04', validUntil: '2027-12-31' };
  await call('regular.save', { label: 'Add', saves: [{ record: { ...stop, ...usual } }] });
  await call('regular.design', { from: '2027-01-04', to: '2027-01-04', iterations: 5 });
  while ((await call('regular.proposal')).progress) await sleep(50);
  await call('scenarios.copy', { scenarioId: 1, name: 'What-if' });
  const typed = { key: 'new', texts: { supplier: order.supplier }, saved: {}, faults: { direction: 'is needed' } };
  await call('unfinished.keep', { list: { table: 'orders', date }, rows: [typed], dropped: [] });
  await call('imports.remember', { signature: 'sample', mapping: ['id', null] });
  await call('travel.correct', {
    from: 'PLANT',
    to: order.supplier,
    minutes: 45,
    tollKm: 2,
    note: 'Road works',
    bothWays: true,
  });
  await call(
    'officeTable.pick',
    {},
    `From;To;Distance km;Time min\nPLANT;${order.supplier};40;50\n${order.supplier};PLANT;41;52\n`,
  );
  await call('officeTable.import', { answers: {} });
  const rush = {
    name: 'Rush',
    weekdays: [1],
    hours: { open: '07:00', close: '08:00' },
    speedFactor: 0.9,
    sites: ['PLANT'],
  };
  await call('slowHours.save', { label: 'Add slow hours', saves: [{ record: rush }] });
  await call('roads.setSpeeds', DEFAULT_SPEEDS);
  await call('roads.import', {}, SAMPLE_ROADS);
  while ((await call('roads.progress')).computing) await sleep(50);
  await call('history.search', { limit: 1 });
}

const [first, second] = [openDesk('first'), openDesk('second')];
const files = { scenario: `${JSON.stringify(EVERY_FIELD)}\n` };
try {
  for (const desk of [first, second]) {
    await enterMasterData(desk);
    files.plan = `${JSON.stringify(await workTheDay(desk))}\n`;
  }
  files.history = await first.call('historyFile.exportPeriod', { workstation: 'First desk' });
  files['master-data'] = await first.call('historyFile.exportMasterData', { workstation: 'First desk' });
  await fillOtherTables(second, files.history);
} finally {
  first.close();
  second.close();
}

const path = storePath(second.dataFolder);
const empty = Object.entries(readStore(path, countRows)).filter(([, rows]) => rows === 0);
assert.deepEqual(empty, [], 'Extend this script, so that every table has a row');
files.store = gzipSync(readFileSync(path), { level: 9 });
rmSync(scratch, { recursive: true });

mkdirSync(storedPath(''), { recursive: true });
for (const [format, name] of Object.entries(CURRENT).filter(([, name]) => !existsSync(storedPath(name)))) {
  writeFileSync(storedPath(name), files[format]);
  console.log(`Wrote ${storedPath(name)}`);
}
