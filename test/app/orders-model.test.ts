/**
 * Random mornings against a plain model. It knows nothing of ids or pairing: a day is a list of freight, each with its
 * source, and the dispatcher always knows what she means. The app, on real SQLite, must hold just that freight.
 */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openOrderDesk } from '../support/order-desk.ts';
import { boxes, FRI, THU, WED } from '../support/orders.ts';

const DAYS = [WED, THU, FRI];
const STANDING = [
  { ...boxes('A', '0010', 24), weekdays: [3, 4] },
  { ...boxes('B', '0010', 12), weekdays: [5] },
  { ...boxes('C', '0020', 2), weekdays: [3, 4, 5] },
  { ...boxes('D', '0030', 3), weekdays: [4] },
];
const isDue = (id, date) => STANDING.find((each) => each.id === id).weekdays.includes(3 + DAYS.indexOf(date));
const textOf = ({ supplier, boxType, quantity }) => `${supplier} ${boxType} ${quantity}`;
const entryOf = (order, source, standing) => ({ text: textOf(order), source, standing });

const day = fc.constantFrom(...DAYS);
const freight = fc.record({
  supplier: fc.constantFrom('0010', '0020', '0030'),
  boxType: fc.constantFrom('KLT-4147', 'KLT-6280'),
  quantity: fc.constantFrom(2, 3, 12, 24),
});
const line = fc.record({ freight, number: fc.constantFrom('', '', '1', '2', 'A'), date: day });
const steps = fc.array(
  fc.oneof(
    fc.record({ kind: fc.constant('fill'), date: day }),
    fc.record({ kind: fc.constant('copy'), date: day, to: day }),
    fc.record({ kind: fc.constant('type'), date: day, freight }),
    fc.record({ kind: fc.constantFrom('edit', 'remove', 'confirm'), date: day, freight, nth: fc.nat() }),
    fc.record({
      kind: fc.constantFrom('import', 'correct'),
      date: day,
      lines: fc.array(line, { minLength: 1, maxLength: 6 }),
      hasDates: fc.boolean(),
      nth: fc.nat(),
    }),
    fc.record({ kind: fc.constantFrom('undo', 'undo', 'redo', 'restart') }),
  ),
  { minLength: 10, maxLength: 30 },
);

/** The file replaces the list `replaced`, and nothing else. */
function answersOn(days, replaced) {
  const answers = {
    'like standing': 'further',
    'like typed': 'further',
    'like list': 'further',
    'other days': 'remove',
  };
  for (const { source } of Object.values(days).flat())
    answers[`list ${source}`] = source === replaced ? 'replace' : 'keep';
  return answers;
}

/** Each step does something in the app, and gives the days as the model then has them. */
function stepsOn(desk) {
  let serial = 0;
  const orderOf = (id, { supplier, quantity, boxType }) => boxes(id, supplier, quantity, boxType);

  /** An order that the model can point at, since nothing else on the day has its freight and amount. */
  async function pick(days, { date, nth }) {
    const lone = days[date].filter(({ text }) => days[date].filter((other) => other.text === text).length === 1);
    const entry = lone[nth % lone.length];
    return [entry, entry && (await desk.orders(date)).find((order) => textOf(order) === entry.text)];
  }

  async function importList(days, { date, lines, hasDates }, replaced) {
    const name = `list ${++serial}`;
    const rows = lines.map((each) => ({
      ...orderOf(each.number, each.freight),
      date: hasDates ? each.date : undefined,
    }));
    const answers = answersOn(days, replaced);
    const isReached = rows.some((row) => days[row.date ?? date].some(({ source }) => source === replaced));

    const before = await Promise.all(DAYS.map(desk.orders));
    const preview = await desk.preview(date, name, rows, answers);
    await desk.import(date, name, rows, answers);
    for (const [at, each] of DAYS.entries()) {
      const shown = preview.rows.filter(({ place }) => place.date === each);
      const untouched = before[at].filter(({ id }) => !shown.some((row) => row.before?.id === id));
      const promised = [...untouched, ...shown.flatMap(({ after }) => after ?? [])];
      const briefsOf = (orders) => orders.map((order) => `${order.id} ${textOf(order)}`).sort();
      expect(briefsOf(await desk.orders(each)), 'The preview was true').toEqual(briefsOf(promised));
    }
    const onDay = (each) => [
      ...days[each].filter(({ source }) => !isReached || source !== replaced),
      ...rows.filter((row) => (row.date ?? date) === each).map((row) => entryOf(row, name)),
    ];
    return Object.fromEntries(DAYS.map((each) => [each, onDay(each)]));
  }

  return {
    async fill(days, { date }) {
      await desk.fill(date, { amount: 'further' });
      const isOfTheDay = ({ standing }) => standing && isDue(standing, date);
      const kept = days[date].filter((entry) => entry.source !== 'Standing order' || isOfTheDay(entry));
      const isThere = (order) =>
        kept.some((entry) => (isOfTheDay(entry) ? entry.standing === order.id : entry.text === textOf(order)));
      const added = STANDING.filter((order) => isDue(order.id, date) && !isThere(order));
      return { ...days, [date]: [...kept, ...added.map((order) => entryOf(order, 'Standing order', order.id))] };
    },
    async copy(days, { date, to }) {
      if (date === to || days[date].length === 0) return days;
      await desk.call('days.copy', { from: date, to });
      const copyOf = (entry) => ({ ...entry, source: entry.source.replace(/^list/, 'Copy of list') });
      return { ...days, [to]: days[date].map(copyOf) };
    },
    async type(days, { date, freight }) {
      await desk.type(date, [orderOf(`T${++serial}`, freight)]);
      return { ...days, [date]: [...days[date], entryOf(freight, 'Typed')] };
    },
    async edit(days, step) {
      const [entry, order] = await pick(days, step);
      if (!entry) return days;
      const id = step.nth % 2 ? order.id : `T${++serial}`;
      await desk.type(step.date, [orderOf(id, step.freight)], id === order.id ? [] : [{ from: order.id, to: id }]);
      const edited = days[step.date].map((each) => (each === entry ? { ...entry, text: textOf(step.freight) } : each));
      return { ...days, [step.date]: edited };
    },
    async remove(days, step) {
      const [entry, order] = await pick(days, step);
      if (entry) await desk.call('orders.delete', { scenarioId: await desk.mainOf(step.date), ids: [order.id] });
      return { ...days, [step.date]: days[step.date].filter((each) => each !== entry) };
    },
    /** A list brings a typed or standing order once more, under a number of its own. */
    async confirm(days, step) {
      const [entry, order] = await pick(days, step);
      const like = { Typed: 'like typed', 'Standing order': 'like standing' }[entry?.source];
      if (!like) return days;
      const name = `list ${++serial}`;
      const answers = Object.fromEntries(Object.entries(answersOn(days)).filter(([id]) => id !== like));
      await desk.import(step.date, name, [{ ...order, id: `N${serial}` }], answers);
      return {
        ...days,
        [step.date]: days[step.date].map((each) => (each === entry ? { ...entry, source: name } : each)),
      };
    },
    import: (days, step) => importList(days, step),
    async correct(days, step) {
      const lists = days[step.date].map(({ source }) => source).filter((source) => source.includes('list'));
      const list = lists[step.nth % lists.length];
      if (!list?.startsWith('Copy')) return importList(days, step, list);
      // Each copy is a list of its own, so that the copies on other days stay.
      const corrected = await importList(days, { ...step, hasDates: false }, list);
      return { ...days, [step.date]: corrected[step.date] };
    },
  };
}

test('no sequence of fill, copy, import, correction, typing, undo and restart doubles or loses an order', async () => {
  const desk = await openOrderDesk();
  await desk.stand(STANDING);
  const run = async (sequence) => {
    for (const date of DAYS)
      for (const { id } of await desk.call('scenarios.list', { date }))
        await desk.call('scenarios.delete', { scenarioId: id });
    await desk.type(THU, []);
    const whatIf = await desk.call('scenarios.copy', { scenarioId: await desk.mainOf(THU) });
    desk.restart();

    const take = stepsOn(desk);
    let days = Object.fromEntries(DAYS.map((date) => [date, []]));
    let past = { undo: [], redo: [] };
    for (const step of sequence) {
      const { kind } = step;
      if (kind === 'restart') {
        desk.restart();
        past = { undo: [], redo: [] };
      } else if (kind in past) {
        await desk.call('undo.take', { direction: kind });
        if (past[kind].length > 0) {
          past[kind === 'undo' ? 'redo' : 'undo'].push(days);
          days = past[kind].pop();
        }
      } else {
        let isStep = false;
        const stop = desk.app.subscribe(() => (isStep = true));
        const next = await take[kind](days, step);
        stop();
        if (isStep) past = { undo: [...past.undo, days], redo: [] };
        days = next;
      }
      for (const date of DAYS) {
        const sources = new Map(await desk.call('orders.sources', { date }));
        const found = (await desk.orders(date)).map((order) => `${textOf(order)} ${sources.get(order.id)}`);
        expect(found.sort()).toEqual(days[date].map(({ text, source }) => `${text} ${source}`).sort());
      }
      expect(await desk.orders(whatIf.id), 'The what-if follows Main').toEqual(await desk.orders(THU));
    }
  };
  await fc.assert(fc.asyncProperty(steps, run), { seed: 16, numRuns: 30 });
});
