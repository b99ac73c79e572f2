import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compareRuns } from '../../../src-main/domain/comparison/compare-runs.ts';
import { inputChanges } from '../../../src-main/domain/comparison/input-changes.ts';
import { planChanges } from '../../../src-main/domain/comparison/plan-changes.ts';
import { figuresBySupplier, figuresOfPlan } from '../../../src-main/domain/comparison/plan-figures.ts';
import { applyOverrides } from '../../../src-main/domain/overrides.ts';
import { runSettingsSchema } from '../../../src-main/domain/run.ts';
import { totalsOf } from '../../../src-main/domain/totals.ts';
import { example } from '../../support/example.ts';

function run(change?) {
  const day = { ...example(), settings: runSettingsSchema.parse({}), appVersion: '1.0.0' };
  change?.(day);
  day.plan.totals = totalsOf(day.scenario, day.plan);
  return { ...day, input: day.scenario };
}

describe('one change to the input is found as exactly that', () => {
  test.each([
    ['Orders', 'delivery A-out', (day) => (day.scenario.orders[0].quantity = 9), /^4 × /, /^9 × /],
    ['Orders', 'priority of delivery A-out', (day) => (day.scenario.orders[0].priority = 2), /^0$/, /^2$/],
    ['Windows', 'windows', (day) => (day.a.windows = []), /\d\d:\d\d–/, /^closed$/],
    ['Windows', 'opening hours', (day) => (day.scenario.depot.window.close = '23:00'), /–/, /–23:00$/],
    ['Fleet', 'payload', (day) => (day.van.payloadKg = 77), /kg$/, /^77 kg$/],
    ['Fleet', 'vehicles available', (day) => (day.van.count = 9), /^\d$/, /^9$/],
    ['Fleet', 'headroom', (day) => (day.van.headroomMm = 80), /^0 mm$/, /^80 mm$/],
    ['Fleet', 'most pallets in a stack', (day) => (day.van.maxLevels = 2), /^no limit$/, /^2$/],
    ['Fleet', 'most side imbalance', (day) => (day.van.maxImbalanceKg = 300), /^no limit$/, /^300 kg$/],
    ['Packaging', 'pallet types to stand on', (day) => (day.eur.stacksOn = []), /^any$/, /^none$/],
    ['Packaging', 'modular', (day) => (day.crate.modular = true), /^no$/, /^yes$/],
    ['Travel', 'leg', (day) => (day.scenario.travel.minutes[0][1] = 99), /30 min$/, /99 min$/],
    ['Travel', 'leg', (day) => (day.scenario.travel.km[0][1] = null), /30 min$/, /^no way$/],
    ['Sites', 'service time', (day) => (day.a.serviceMin = 45), /min$/, /^45 min$/],
    ['Packaging', 'max height', (day) => (day.eur.maxHeightMm = 999), /mm$/, /^999 mm$/],
    ['Rules', 'buffer', (day) => (day.scenario.rules.bufferMin = 7), /^0 min$/, /^7 min$/],
    ['Settings', 'seed', (day) => (day.settings.seed = 2000), /^1$/, /^2000$/],
    ['Settings', 'version', (day) => (day.appVersion = '2.0.0'), /^1.0.0$/, /^2.0.0$/],
  ])('%s: %s', (topic, what, change, before, after) => {
    expect(inputChanges(run(), run(change))).toMatchObject([
      { topic, what, before: expect.stringMatching(before), after: expect.stringMatching(after) },
    ]);
  });

  test('an order that is gone, and one that is new', () => {
    const fewer = run((day) => day.scenario.orders.shift());
    expect(inputChanges(run(), fewer)).toMatchObject([{ what: 'delivery A-out', after: undefined }]);
    expect(inputChanges(fewer, run())).toMatchObject([{ what: 'delivery A-out', before: undefined }]);
  });
});

test('another name, date, numbering, order or spelling is no change', () => {
  const before = run((day) => (day.a.windows = [{ open: '07:00', close: '09:30' }]));
  const after = run(({ scenario, a }) => {
    Object.assign(scenario, { name: 'Other', date: '2030-01-01' });
    scenario.orders = scenario.orders.toReversed().map((order, at) => ({ ...order, id: String(at) }));
    scenario.suppliers.reverse();
    a.windows = [{ open: 420, close: 570 }];
  });
  expect(inputChanges(before, after)).toEqual([]);
});

/** Routes such as "V1:A B", with stops an hour apart. */
function planned(...routes) {
  const { scenario, plan, route, atA } = example();
  plan.routes = routes.map((text) => {
    const [vehicle, stops] = text.split(':');
    return {
      ...route,
      vehicle,
      stops: stops.split(' ').map((supplier, at) => ({ ...atA, supplier, startMin: 480 + 60 * at })),
    };
  });
  return { input: scenario, plan };
}

describe('plans', () => {
  test('routes are matched by their stops, whatever they are called', () => {
    const { routes, stops } = planChanges(planned('V1:A B C', 'V2:D E'), planned('V1:D E', 'V2:A B C'));
    expect(routes.map(({ kind, before, after }) => [kind, before.name, after.name])).toEqual([
      ['same', 'V1', 'V2'],
      ['same', 'V2', 'V1'],
    ]);
    expect(stops).toEqual([]);
  });

  test('stops are moved, added, dropped or shifted', () => {
    const { routes, stops } = planChanges(planned('V1:A B C', 'V2:D E', 'V3:F'), planned('V1:A C', 'V2:D E B', 'V3:G'));
    expect(routes.map(({ kind }) => kind)).toEqual(['other-stops', 'other-stops', 'dropped', 'added']);
    expect(stops.map(({ kind, supplier }) => `${kind} ${supplier}`)).toEqual([
      'added G',
      'dropped F',
      'moved B',
      'shifted C',
    ]);
  });

  test('a stop that stays on its vehicle has not moved, even if all its neighbours have', () => {
    const before = planned('V1:A B C', 'V2:D E');
    const { stops } = planChanges(before, planned('V1:A E D', 'V2:B C'));
    expect(stops.filter(({ kind, before, after }) => kind === 'moved' && before.route === after.route)).toEqual([]);
    expect(stops.find(({ supplier }) => supplier === 'A')).toBeUndefined();
    const later = planChanges(before, planned('V1:E A D', 'V2:B C')).stops;
    expect(later.find(({ supplier }) => supplier === 'A').kind).toBe('shifted');
    expect(planChanges(before, planned('V1:A B', 'V1:C', 'V2:D E')).stops).toMatchObject([
      { kind: 'other-trip', before: { route: 'V1' }, after: { route: 'V1, trip 2' } },
    ]);
  });

  test('every route is in one pair, and the visits add up, with split suppliers too', () => {
    const routes = fc
      .array(fc.array(fc.constantFrom(...'ABCDEFG'), { minLength: 1, maxLength: 4 }), { maxLength: 5 })
      .map((all) => planned(...all.map((stops, at) => `V${at}:${stops.join(' ')}`)));
    const visits = ({ plan }) => plan.routes.flatMap((route) => route.stops).length;
    fc.assert(
      fc.property(routes, routes, (before, after) => {
        const changes = planChanges(before, after);
        const count = (kind) => changes.stops.filter((stop) => stop.kind === kind).length;
        expect(changes.routes.flatMap((pair) => pair.before?.index ?? [])).toEqual([...before.plan.routes.keys()]);
        expect(changes.routes.flatMap((pair) => pair.after?.index ?? []).sort()).toEqual([...after.plan.routes.keys()]);
        expect(visits(before) + count('added') - count('dropped')).toBe(visits(after));
        expect(planChanges(before, before).stops).toEqual([]);
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

test("a plan's figures", () => {
  const { scenario, plan, van } = example();
  // Two EUR pallets stand on a floor of 2,500 x 900 mm on the first leg.
  expect(figuresOfPlan(scenario, plan)).toMatchObject({
    trips: 1,
    stops: 2,
    waitMin: 0,
    floorFill: expect.closeTo(1.92 / 2.25),
  });
  expect(figuresOfPlan(scenario, plan).weightFill).toBeGreaterThanOrEqual(445 / van.payloadKg);
  expect(figuresBySupplier(scenario, plan)[0]).toMatchObject({ code: 'A', palletsOut: 1, palletsIn: 0, kg: 185 });
});

test('the sentences say which part is dearer, what differs, and what a lower cost leaves behind', () => {
  const priced = (fixedCost) => (day) =>
    Object.assign(day.van, { fixedCost, costPerKm: 0, costPerHour: 0 }) && (day.eur.cost = 0);
  const emptied = (day) => {
    priced(100)(day);
    Object.assign(day.plan, { routes: [], pallets: [], unassigned: [{ order: 'A-out', quantity: 4, reason: '' }] });
  };
  const [dearer, empty] = compareRuns([run(priced(100)), run(priced(125)), run(emptied)]).differences;
  expect(dearer.sentences).toEqual([
    'Plan B costs 25.00 (25%) more than plan A: +25.00 for vehicles.',
    expect.stringMatching(/^One thing differs in the input: .*, fixed cost from 100 to 125\.$/),
    'Every route has the same stops at the same times.',
  ]);
  expect(empty.sentences.join(' ')).toMatch(
    /100\.00 \(100%\) less.* uses 1 vehicle fewer.* leaves 1 order behind.* 2 stops are dropped/,
  );
});

test('many changed orders are told by the freight that they add, beside any other change', () => {
  const withOrders = (override, change?) =>
    run((day) => {
      day.scenario.orders = ['A', 'B'].flatMap((supplier) =>
        ['pickup', 'pickup', 'pickup', 'delivery'].map((direction, at) => ({
          id: supplier + at,
          supplier,
          direction,
          weightKg: 100,
          priority: 0,
        })),
      );
      if (override) day.scenario = applyOverrides(day.scenario, [{ kind: 'scaleOrders', ...override }]);
      change?.(day);
    });
  const told = (...args) => compareRuns([withOrders(), withOrders(...args)]).differences[0].sentences.slice(1, -1);
  expect(told({ percent: 20 })).toEqual(['The orders weigh 20% more (960 kg against 800 kg): 8 orders are larger.']);
  expect(told({ percent: -50, direction: 'pickup' }, (day) => (day.scenario.rules.bufferMin = 7))).toEqual([
    'The pickups weigh 50% less (300 kg against 600 kg): 6 orders are smaller.',
    'One other thing differs in the input: All routes, buffer from 0 min to 7 min.',
  ]);
  expect(told({ percent: 10, supplier: 'B' }, (day) => day.scenario.orders.pop())).toEqual([
    expect.stringMatching(
      /^The orders of .+ weigh 18% less \(330 kg against 400 kg\): 3 orders are larger and 1 is removed\.$/,
    ),
  ]);
});
