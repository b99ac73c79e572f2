import fc from 'fast-check';
import { expect, test } from 'vitest';
import { requireCoverage, roadWarnings } from '../../src-main/travel/coverage.ts';
import { mergeTravel } from '../../src-main/travel/fleet-travel.ts';
import { officeLookup, officeTableOf, withEarlier } from '../../src-main/travel/office-table.ts';
import { fleetTables } from '../../src-main/travel/routing/fleet-table.ts';
import { at, bypassed, roadsOf } from './tiny-network.ts';

const estimate = { speedKmh: 60, detourFactor: 1.5 };
const [plant, east, abroad, farm] = [
  { id: 'P', location: at(-1, 0) },
  { id: 'E', location: at(3, 0) },
  { id: 'X', name: 'Far Away Ltd', location: at(-41, 0) },
  { id: 'F', location: at(1, 2.4) },
];
const legOf = ({ ids, km, minutes }, from, to) => [km, minutes].map((rows) => rows[ids.indexOf(from)][ids.indexOf(to)]);

async function sourcesFor(sites) {
  const { network, router } = await roadsOf(bypassed({ hgv: 'no' }));
  return {
    estimate,
    roads: await fleetTables(
      network,
      router.profile.speeds,
      [router.profile.truck],
      sites.flatMap(({ location }) => location ?? []),
    ),
  };
}

test('each leg comes from the first source that knows it, and the label counts them', async () => {
  const sites = [plant, east, abroad];
  const table = officeTableOf([
    { from: 'E', to: 'P', km: 9, minutes: 20 },
    { from: 'E', to: 'X', km: 50, minutes: 55 },
  ]);
  const travel = mergeTravel(
    { ...(await sourcesFor(sites)), table, corrections: [{ from: 'E', to: 'X', noWay: true }] },
    sites,
  );
  expect(legOf(travel, 'P', 'E')[0]).toBeCloseTo(8, 2);
  expect(legOf(travel, 'E', 'P')).toEqual([9, 20]);
  expect(legOf(travel, 'E', 'X')).toEqual([null, null]);
  expect(legOf(travel, 'P', 'X')).toEqual([60, 60]);
  expect(travel.source).toBe(
    'Estimated from straight lines (3 legs); OpenStreetMap roads for a truck of 3.8 m and 18 t (1 leg); ' +
      "the office's table (1 leg); corrected by hand (1 leg)",
  );
});

test('a distance alone is driven at the pace of the source beneath, and a time alone keeps its distance', () => {
  const table = officeTableOf([{ from: 'P', to: 'E', km: 10, minutes: 30 }]);
  const corrections = [
    { from: 'P', to: 'E', km: 12 },
    { from: 'E', to: 'P', minutes: 25 },
  ];
  const travel = mergeTravel({ estimate, table, corrections }, [plant, east]);
  expect([legOf(travel, 'P', 'E'), legOf(travel, 'E', 'P')]).toEqual([
    [12, 36],
    [6, 25],
  ]);
});

test('it stays an estimate if no other source knows any of its legs, or if a site needs a location', async () => {
  const plain = { kind: 'estimate', ...estimate };
  expect(mergeTravel({ estimate, table: officeTableOf([{ from: 'A', to: 'B', km: 1 }]) }, [plant, east])).toEqual(
    plain,
  );
  expect(mergeTravel(await sourcesFor([plant, east]), [plant, east, { id: 'N' }])).toEqual(plain);
});

test('a stored 0 holds between two docks of one site, but not between places that lie apart', () => {
  const dock = { id: 'D', location: at(-1.1, 0) };
  const table = officeTableOf(['E', 'D'].map((to) => ({ from: 'P', to, km: 0, minutes: 0 })));
  const travel = mergeTravel({ estimate, table }, [plant, east, dock]);
  expect([legOf(travel, 'P', 'E'), legOf(travel, 'P', 'D')]).toEqual([
    [6, 6],
    [0, 0],
  ]);
});

test('a later table changes only the figures that it gives', () => {
  const figure = fc.option(fc.integer({ min: 1, max: 3 }), { nil: undefined, freq: 2 });
  const figures = fc.oneof(fc.record({ km: figure, minutes: figure }), fc.constant({ noWay: true }));
  const pairs = ['AB', 'BA', 'AC', 'DB'];
  const tables = fc.dictionary(fc.constantFrom(...pairs), figures);
  const tableOf = (legs) => officeTableOf(Object.entries(legs).map(([[from, to], leg]) => ({ from, to, ...leg })));
  const property = fc.property(tables, tables, (later, earlier) => {
    const [find, findLater, findEarlier] = [
      withEarlier(tableOf(later), tableOf(earlier)).table,
      tableOf(later),
      tableOf(earlier),
    ].map(officeLookup);
    for (const [from, to] of pairs) {
      const [now, old] = [findLater(from, to), findEarlier(from, to)];
      const expected =
        now && !now.noWay ? { ...now, km: now.km ?? old?.km, minutes: now.minutes ?? old?.minutes } : (now ?? old);
      expect(find(from, to)).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 1 });
});

test('a table needs no locations', () => {
  const table = officeTableOf([
    { from: 'P', to: 'N', km: 5 },
    { from: 'N', to: 'P', minutes: 7 },
  ]);
  expect(mergeTravel({ estimate, table }, [{ id: 'P' }, { id: 'N' }])).toMatchObject({
    source: "The office's table, time estimated (1 leg); the office's table, distance estimated (1 leg)",
    km: [
      [0, 5],
      [7, 0],
    ],
  });
});

test('places far from a road or outside the extract are warned of', async () => {
  const sites = [plant, east, abroad, farm];
  expect(Object.fromEntries(roadWarnings((await sourcesFor(sites)).roads, sites, []))).toEqual({
    X: expect.stringContaining('outside the extract'),
    F: expect.stringContaining('400 m from the nearest road'),
  });
});

test('an extract is refused if it misses the depot or most suppliers, but not for a few', async () => {
  const { router, network } = await roadsOf(bypassed());
  const check = (sites) => () => requireCoverage(router, network.bounds, sites, 'map.pbf');
  expect(check([plant, east, abroad])).not.toThrow();
  expect(check([plant, abroad])).toThrow('map.pbf: does not cover 1 of the 1 suppliers (Far Away Ltd)');
  expect(check([abroad, east])).toThrow('does not cover the depot');
});
