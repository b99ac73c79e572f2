import { expect, test } from 'vitest';
import { sum } from '../../src-main/domain/collections.ts';
import { roundMoney } from '../../src-main/domain/money.ts';
import { preview } from '../exchange/office.ts';
import { CARRIER_DATA, openCarrierOffice, planOn } from '../support/carrier-month.ts';
import { exported, masterFileOf, merge } from '../support/history-files.ts';
import { openTestApp } from '../support/test-app.ts';

const month = '2026-04';
const DAYS = [1, 2, 7, 8, 9, 10, 13, 14, 15, 16, 17, 20, 21, 22, 23, 24, 27, 28, 29, 30].map(
  (day) => `${month}-${String(day).padStart(2, '0')}`,
);
const total = (rows, field) => roundMoney(sum(rows, (row) => row[field]));
const accountOf = async (desk, carrier) =>
  (await desk.call('statements.ofMonth', { month })).find(({ id }) => id === carrier);
const save = (desk, table, record, was) =>
  desk.call('masterData.save', { table, label: 'Edit', saves: [{ was, record }] });

async function importInvoice(desk, carrier, text) {
  const { records, recordRows, faults, questions } = await preview(text, 'invoiceLines');
  expect([...faults, ...questions]).toEqual([]);
  const lines = records.map((line, at) => ({ ...line, row: recordRows[at] }));
  await desk.call('invoices.import', { month, carrier, title: 'invoice.csv', lines });
}

/** As a German office's program writes it. */
function invoiceOf(lines) {
  const euros = (amount) => amount.toFixed(2).replace('.', ',');
  const rows = lines.map(({ reference, date, parts: { freight, diesel, waiting } }) =>
    [
      'R-17',
      reference,
      date.split('-').reverse().join('.'),
      ...[freight, diesel, waiting, freight + diesel + waiting].map(euros),
    ].join(';'),
  );
  return [
    'Rechnung April',
    '',
    'Rechnungs-Nr.;Ihre Referenz;Datum;Fracht;Dieselzuschlag;Standgeld;Netto',
    ...rows,
  ].join('\r\n');
}

test('a synthetic month: its invoice shows exactly the five planted errors, and every sum agrees to the cent', async () => {
  const desk = await openCarrierOffice();
  const runs = [];
  for (const date of DAYS) runs.push(await planOn(desk.call, date));

  // On the 2nd the truck waits 75 minutes, of which 45 are beyond the free time: 36.00 at 48 an hour.
  const [, stop] = await desk.call('actuals.ofDay', { date: DAYS[1] });
  const clock = (minutes) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  const [arrived, started] = [0, 75].map((later) => clock(Math.round(stop.planned.startMin) + later));
  await desk.call('actuals.save', {
    records: [{ date: DAYS[1], vehicle: stop.vehicle, place: stop.place, arrived, started }],
  });

  const [haulier, carrier] = [await accountOf(desk, 'HAUL'), await accountOf(desk, 'GROUP')];
  expect(haulier.statement).toHaveLength(DAYS.length);
  expect(haulier.statement.filter(({ parts }) => parts.waiting > 0)).toMatchObject([
    { date: DAYS[1], waitingMin: 45, parts: { waiting: 36 } },
  ]);
  // Two pallets take 0.8 loading metres, so 394 kg are charged as 800: 8 × 17.90, and 12.5% for diesel.
  expect(carrier.statement.find(({ reference }) => reference === '260401-FAR-P')).toMatchObject({
    parts: { freight: 143.2, diesel: 17.9 },
    amount: 161.1,
  });

  const trends = await desk.call('trends.get', {});
  const cost = total(trends.days, 'cost');
  const paid = trends.days.map(({ paidTo }) => paidTo);
  expect(total(paid, 'hauliers')).toBe(roundMoney(total(haulier.statement, 'amount') - 36));
  expect(total(paid, 'carriers')).toBe(total(carrier.statement, 'amount'));
  expect(roundMoney(total(paid, 'hauliers') + total(paid, 'carriers'))).toBe(cost);
  expect(total(trends.suppliers, 'cost')).toBe(cost);
  expect(total(trends.vehicles, 'cost')).toBe(total(paid, 'hauliers'));
  expect(trends.suppliers.find(({ code }) => code === 'EAST')).toMatchObject({
    stops: 0,
    shipments: 20,
    palletsIn: 20,
  });

  const { differences } = await desk.call('comparison.get', { runIds: [runs[0].id, runs[4].id] });
  expect(total(differences[0].suppliers, 'change')).toBe(roundMoney(trends.days[4].cost - trends.days[0].cost));

  for (const { id, statement } of [haulier, carrier]) {
    await importInvoice(desk, id, invoiceOf(statement));
    expect((await accountOf(desk, id)).check.map(({ verdict }) => verdict)).toEqual(statement.map(() => 'agreed'));
  }

  const lines = structuredClone(haulier.statement);
  lines[1].parts.waiting += 24;
  lines[3].parts.diesel += 3.17;
  lines.push(lines[6], { ...lines[8], date: '2026-04-25', reference: '260425-HIRED-1-1' });
  const [forgotten] = lines.splice(12, 1);
  await importInvoice(desk, 'HAUL', invoiceOf(lines));
  const { check, invoices } = await accountOf(desk, 'HAUL');
  expect(check.filter(({ verdict }) => verdict !== 'agreed')).toMatchObject([
    { verdict: 'different', date: DAYS[1], difference: 24, partDifferences: { waiting: 24 } },
    { verdict: 'different', date: DAYS[3], difference: 3.17, partDifferences: { diesel: 3.17 } },
    { verdict: 'twice', date: DAYS[6], difference: lines[6].amount },
    { verdict: 'not-billed', date: DAYS[12], difference: -forgotten.amount },
    { verdict: 'not-ordered', date: '2026-04-25', difference: lines[8].amount },
  ]);
  expect(invoices).toMatchObject([{ number: 'R-17', amount: total(check, 'billed') }]);
  expect(total(check, 'agreed')).toBe(total(haulier.statement, 'amount'));
  expect(total(check, 'difference')).toBe(roundMoney(total(check, 'billed') - total(check, 'agreed')));

  await desk.call('statements.export', { month, carrier: 'HAUL', table: 'differences', format: 'csv' });
  expect(String(desk.saved.at(-1)).trim().split('\n')).toHaveLength(1 + 5);
  await desk.call('undo.take', { direction: 'undo' });
  expect(total((await accountOf(desk, 'HAUL')).check, 'difference')).toBe(0);
}, 60_000);

test('a run keeps its prices, and a new card is tried on a day and on the past month', async () => {
  const desk = await openCarrierOffice();
  const run = await planOn(desk.call, DAYS[0]);
  const before = (await accountOf(desk, 'GROUP')).statement;
  await desk.call('masterData.import', {
    label: 'Offer',
    tables: {
      rateCards: [{ id: 'Offer', carrier: 'GROUP' }],
      shipmentRates: [{ rateCard: 'Offer', postcodes: '2', pricePerPallet: 60 }],
    },
  });
  const repriced = (tariff, carrier = 'GROUP') => desk.call('statements.reprice', { month, carrier, ...tariff });
  expect((await repriced({ rateCard: 'Offer' })).map(({ otherAmount }) => otherAmount).sort()).toEqual([
    135,
    undefined,
  ]);
  for (const [carrier, rateCard] of [
    ['GROUP', 'Groupage 2026'],
    ['HAUL', 'Haulage 2026'],
  ])
    for (const { amount, otherAmount } of await repriced({ rateCard }, carrier)) expect(otherAmount).toBe(amount);
  expect(await repriced({ percent: 10 }, 'HAUL')).toMatchObject([
    { otherAmount: expect.closeTo(1.1 * (await repriced({}, 'HAUL'))[0].amount, 1) },
  ]);

  const override = { kind: 'tariff', carrier: 'GROUP', rateCard: 'Offer', percent: -10 };
  const whatIf = await desk.call('scenarios.copy', { scenarioId: run.scenarioId, override });
  const { id } = await desk.call('runs.start', { scenarioId: whatIf.id, settings: { iterations: 20, threads: 1 } });
  expect((await desk.call('runs.get', { runId: id })).input.carriers).toMatchObject([
    { rates: [{ suppliers: ['FAR'], pricePerPallet: 60.75 }] },
  ]);

  expect(await desk.call('scenarios.changedSince', { runId: run.id })).toEqual([]);
  await desk.call('rates.save', {
    table: 'dieselSurcharges',
    label: 'Edit',
    saves: [{ record: { carrier: 'GROUP', month, percent: 20 } }],
  });
  expect(await desk.call('scenarios.changedSince', { runId: run.id })).toEqual(['hauliers and carriers']);
  expect((await accountOf(desk, 'GROUP')).statement).toEqual(before);
});

test("a trip has no price on a rival's card, and its type's own on a card of its firm that lacks the type", async () => {
  const desk = await openCarrierOffice();
  await planOn(desk.call, DAYS[0]);
  const vehicleTypes = [{ ...CARRIER_DATA.vehicleTypes[0], fixedCost: 500, costPerKm: 0 }];
  const rateCards = [{ id: 'Bare', carrier: 'HAUL' }];
  await desk.call('masterData.import', { label: 'Offer', tables: { vehicleTypes, rateCards } });
  const priceOn = async (rateCard) => (await desk.call('statements.reprice', { month, carrier: 'HAUL', rateCard }))[0];
  expect((await priceOn('Groupage 2026')).otherAmount).toBeUndefined();
  const { otherAmount, firm } = await priceOn('Bare');
  expect(otherAmount).toBe(500 + 5 * firm.dieselPercent);
});

test("a line is found by its date where the firm's own number only looks like one of our references", async () => {
  const desk = await openCarrierOffice();
  await planOn(desk.call, DAYS[0]);
  const { statement } = await accountOf(desk, 'GROUP');
  const lines = statement.map(({ date, shipment, amount }, at) => ({
    row: at + 1,
    reference: `45120${at + 1}-1`,
    date,
    supplier: shipment.name,
    amount,
  }));
  await desk.call('invoices.import', { month, carrier: 'GROUP', title: 'R-1', lines });
  expect((await accountOf(desk, 'GROUP')).check.map(({ verdict }) => verdict)).toEqual(['agreed', 'agreed']);
});

test('rates and invoices follow a change of id, and reach another workstation', async () => {
  const desk = await openCarrierOffice();
  await planOn(desk.call, DAYS[0]);
  await importInvoice(desk, 'GROUP', invoiceOf((await accountOf(desk, 'GROUP')).statement));
  const { suppliers, vehicleTypes } = await desk.call('masterData.get');
  await save(desk, 'carriers', { ...CARRIER_DATA.carriers[1], id: 'NEW' }, 'GROUP');
  await save(desk, 'rateCards', { ...CARRIER_DATA.rateCards[0], id: 'Card' }, 'Haulage 2026');
  await save(desk, 'vehicleTypes', { ...vehicleTypes[0], id: 'BIG' }, 'HIRED');
  await save(desk, 'suppliers', { ...suppliers[2], id: 'F2' }, 'FAR');
  expect(await desk.call('masterData.remove', { table: 'carriers', ids: ['HAUL'] })).toEqual({
    deleted: 0,
    archived: 1,
  });
  await desk.call('undo.take', { direction: 'undo' });

  const other = openTestApp();
  await other.call('company.startEmpty', { name: 'Synthetic plant' });
  await merge(other, await masterFileOf(desk), () => true);
  await merge(other, await exported(desk));
  const [here, there] = [await desk.call('masterData.get'), await other.call('masterData.get')];
  expect(here.vehicleRates).toMatchObject([{ rateCard: 'Card', vehicleType: 'BIG' }]);
  for (const table of ['carriers', 'rateCards', 'shipmentRates', 'vehicleRates', 'dieselSurcharges'])
    expect(there[table]).toEqual(here[table]);
  for (const each of [desk, other])
    expect((await accountOf(each, 'NEW')).check).toMatchObject([{ verdict: 'agreed' }, { verdict: 'agreed' }]);

  expect((await merge(other, await masterFileOf(desk))).conflicts).toEqual([]);
  const [rate] = here.shipmentRates;
  await desk.call('rates.save', {
    table: 'shipmentRates',
    label: 'Edit',
    saves: [{ before: rate, record: { ...rate, maxKg: 400 } }],
  });
  expect((await merge(other, await masterFileOf(desk))).conflicts).toMatchObject([
    { subject: 'Shipment rates of Groupage 2026', inFile: '4 rates, with 1 difference' },
  ]);
});

test('a second release says which firms to tell, and reprints only their orders', async () => {
  const desk = await openCarrierOffice();
  const first = await planOn(desk.call, DAYS[0]);
  await desk.call('orders.delete', { scenarioId: first.scenarioId, ids: ['EAST-1'] });
  const { id: runId, revision } = await planOn(desk.call, DAYS[0], { orders: [] });
  const { succession } = await desk.call('releases.review', { runId, revision });
  expect(succession.orders).toMatchObject([{ id: 'GROUP', details: ['Cancelled: Pickup from Eastern Seals'] }]);

  const print = (choice) => desk.call('sheets.preview', { runId, paper: 'A4', ...choice });
  const changed = await print({ kinds: ['transport'], isChangedOnly: true });
  expect(changed).toMatch(/Shipment list.*260401-FAR-P.*161\.10/s);
  expect(changed).not.toMatch(/Transport order|Eastern Seals/);
  expect(await print({ kinds: ['labels', 'notice'], routes: [], shipments: [0] })).toMatch(
    /COLLECT FROM.*Far Fasteners.*By Synthetic Groupage.*A carrier collects at.*15:00/s,
  );

  const note = await print({ kinds: ['cmr'], routes: [], shipments: [0] });
  expect(note.match(/<section class="page"/g)).toHaveLength(3);
  for (const letter of 'abcdefghij') expect(note).toContain(`Art. 6 (1) ${letter}`);
  for (const letter of 'abcdefg') expect(note).toContain(`Art. 6 (2) ${letter}`);
  expect(note).toContain('notwithstanding any clause to the contrary');
});

test('a day is warned of a card that has run out, and of an old diesel surcharge', async () => {
  const desk = await openCarrierOffice();
  await save(desk, 'rateCards', { ...CARRIER_DATA.rateCards[1], validUntil: '2026-03-31' });
  expect(await desk.call('rates.gaps', { date: '2026-03-31' })).toEqual([]);
  expect(await desk.call('rates.gaps', { date: DAYS[0] })).toEqual([
    'Synthetic Haulage has no diesel surcharge for this month, so the 8% of March 2026 holds.',
    'The rate card of Synthetic Groupage ended on 2026-03-31, so it takes no shipments.',
  ]);
});

test("an invoice that adds diesel as a percentage of the month's freight agrees", async () => {
  const desk = await openCarrierOffice();
  for (const date of DAYS.slice(0, 3)) await planOn(desk.call, date);
  const freights = (await accountOf(desk, 'GROUP')).statement.map(({ reference, parts }) => [reference, parts.freight]);
  const diesel = roundMoney(0.125 * sum(freights, ([, freight]) => freight));
  const rows = [['Ihre Referenz', 'Netto'], ...freights, ['Dieselzuschlag April 12,5 %', diesel]];
  await importInvoice(desk, 'GROUP', rows.map((row) => row.join(';')).join('\n'));
  const { check } = await accountOf(desk, 'GROUP');
  expect(check.map(({ verdict }) => verdict)).toEqual(Array(freights.length + 1).fill('agreed'));
  expect(check.at(-1)).toMatchObject({ title: 'Diesel surcharge for the month', billed: diesel });
});
