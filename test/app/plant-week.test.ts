/** A synthetic plant's week, from its files as they are to five plans. */
import { expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { groupBy, sum } from '../../src-main/domain/collections.ts';
import { lookupsOf } from '../../src-main/domain/lookups.ts';
import { contentsOf } from '../../src-main/domain/parts/pallet-contents.ts';
import { openPlant, plantFile } from '../support/plant-desk.ts';

const LIBEREC = '0070350';
const totalsBy = (rows, keyOf, amountOf) =>
  Object.fromEntries([...groupBy(rows, keyOf)].map(([key, alike]) => [key, sum(alike, amountOf)]));

/** Read here without the app's importer. */
const lines = String(plantFile('call-offs.csv'))
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(';'))
  .map(([supplier, part, pieces, , date, dueBy, gate]) => {
    return { supplier, part, pieces: Number(pieces), date: date.split('.').reverse().join('-'), dueBy, gate };
  });

/** How many of each packaging go each way, and what they weigh. The files' box types are named for their KLT. */
function freightOf({ orders, boxTypes }) {
  const types = new Map(boxTypes.map((type) => [type.id, type]));
  const keyOf = ({ supplier, direction, boxType, palletType, heightMm, weightKg, boxWeightKg }) => {
    const type = types.get(boxType);
    const packaging = type ? /KLT \d+/.exec(type.name)[0] : `${palletType} ${heightMm}`;
    return `${supplier} ${direction} ${packaging} ${boxWeightKg ?? type?.weightKg ?? weightKg}`;
  };
  return totalsBy(orders, keyOf, ({ quantity }) => quantity);
}

test("a plant's files give five planned days, whose pieces, boxes and empties add up to the call-offs", async () => {
  const desk = await openPlant();
  const dates = await desk.importCallOffs(plantFile('call-offs.csv'));
  await desk.rule({ rule: 'one for one' });
  expect(dates).toEqual(['04', '05', '06', '07', '08'].map((day) => `2027-01-${day}`));

  for (const date of dates) {
    const { input, plan, state } = await desk.plan(date, 10);
    expect([state, checkPlan(input, plan)]).toEqual(['done', []]);
    const [pickups, empties] = ['pickup', 'delivery'].map((way) =>
      input.orders.filter((each) => each.direction === way),
    );
    const called = lines.filter((line) => line.date === date);
    const callOf = ({ supplier, part, dueBy, gate }) => `${supplier} ${part} ${dueBy} ${gate}`;
    expect(totalsBy(pickups, callOf, ({ pieces }) => pieces)).toEqual(totalsBy(called, callOf, ({ pieces }) => pieces));
    const byPackaging = (orders) =>
      totalsBy(
        orders,
        (each) => `${each.supplier} ${each.boxType ?? each.palletType}`,
        ({ quantity }) => quantity,
      );
    expect(byPackaging(empties)).toEqual(byPackaging(pickups));
    const reference = { '2027-01-04': 'monday.json', '2027-01-08': 'friday.json' }[date];
    if (reference) expect(freightOf(input)).toEqual(freightOf(JSON.parse(plantFile(reference))));

    // Liberec lies beyond a lawful day's round trip.
    const lookups = lookupsOf(input, plan);
    const left = plan.unassigned.map(({ order }) => lookups.orders.get(order).supplier);
    expect(left.filter((supplier) => supplier !== LIBEREC)).toEqual([]);
    for (const { reason } of plan.unassigned) expect(reason).toMatch(/driv|shift/);
    const contents = plan.pallets.map((pallet) => contentsOf(lookups, pallet));
    for (const onOne of contents) expect(new Set(onOne.map(({ order }) => order.gate)).size).toBe(1);
    const near = called.filter(({ supplier }) => supplier !== LIBEREC);
    expect(sum(contents.flat(), ({ pieces = 0 }) => pieces)).toBe(sum(near, ({ pieces }) => pieces));
  }
}, 120_000);
