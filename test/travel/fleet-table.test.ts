import { expect, test } from 'vitest';
import { legLookup } from '../../src-main/domain/legs.ts';
import { VEHICLE_PRESETS } from '../../src-main/domain/presets.ts';
import { DEFAULT_SPEEDS } from '../../src-main/domain/roads.ts';
import { fleetSizesOf } from '../../src-main/domain/truck-size.ts';
import { roadWarnings, vehicleTypesFor } from '../../src-main/travel/coverage.ts';
import { matrixOf } from '../../src-main/travel/fleet-travel.ts';
import { officeTableOf } from '../../src-main/travel/office-table.ts';
import { fleetTables } from '../../src-main/travel/routing/fleet-table.ts';
import { at, bypassed, LOW_BRIDGE, networkOf } from './tiny-network.ts';

const presets = (...ids) => VEHICLE_PRESETS.filter(({ id }) => ids.includes(id));

async function dayOn(drawing, vehicleTypes, names, { known, ...sources } = {}) {
  const sites = [...names].map((id) => ({ id, location: at(...drawing.nodes[id]) }));
  const places = sites.map(({ location }) => location);
  const roads = await fleetTables(await networkOf(drawing), DEFAULT_SPEEDS, fleetSizesOf(vehicleTypes), places, {
    known,
  });
  const travel = matrixOf({ roads, estimate: { speedKmh: 60, detourFactor: 1 }, ...sources }, sites, vehicleTypes);
  const leg = legLookup({ travel });
  const tenths = (figure = 0) => Math.round(10 * figure) / 10;
  return {
    roads,
    travel,
    km: (from, to, type) => tenths(leg(from, to, type).km),
    tollKm: (from, to, type) => tenths(leg(from, to, type).tollKm),
    typesAt: (id, own) =>
      vehicleTypesFor({ ...sites[names.indexOf(id)], vehicleTypes: own }, { depot: sites[0], vehicleTypes }, roads),
    warnings: roadWarnings(roads, sites, vehicleTypes),
  };
}

test('each size takes its own roads, and goes only where it has a legal one', async () => {
  const types = ['VAN', '18T', 'TRAILER'];
  const { km, typesAt, warnings } = await dayOn(LOW_BRIDGE, presets(...types), 'WELH');
  expect([typesAt('E'), typesAt('H'), typesAt('L')]).toEqual([undefined, ['VAN', '18T'], ['VAN']]);
  expect(typesAt('H', ['18T', 'TRAILER'])).toEqual(['18T']);
  expect(types.map((type) => [...'EHL'].map((to) => km('W', to, type)))).toEqual([
    [4, 6, 8],
    [8, 10, Infinity],
    [8, Infinity, Infinity],
  ]);
  expect([...warnings.keys()]).toEqual(['L', 'H']);
  expect(warnings.get('L')).toMatch(/^has no legal road for 18 t.*trailer.*go there: 3.5 t van$/i);
});

test('the common table has the slowest way of those that can drive a leg', async () => {
  const { km } = await dayOn(LOW_BRIDGE, presets('VAN', '18T', 'TRAILER'), 'WELH');
  expect([km('W', 'E'), km('W', 'H'), km('W', 'L'), km('L', 'W'), km('H', 'L')]).toEqual([8, 10, 8, 8, 6]);
});

test('sizes that no sign tells apart share one table, and the scenario has no other', async () => {
  const { roads, travel } = await dayOn(bypassed({ maxheight: '4.5' }), presets('VAN', '18T', 'TRAILER'), 'WE');
  expect([roads.length, roads[0].trucks.length, travel.vehicleTables]).toEqual([1, 3, undefined]);
});

test('a tall light truck and a low heavy one each pass where the other may not', async () => {
  const fleet = [
    { id: 'TALL', count: 1, payloadKg: 1000, heightMm: 3600, grossKg: 3500 },
    { id: 'HEAVY', count: 1, payloadKg: 15_000, heightMm: 2700, grossKg: 26_000 },
  ];
  const { typesAt } = await dayOn(LOW_BRIDGE, fleet, 'WLH');
  expect([typesAt('L'), typesAt('H')]).toEqual([['HEAVY'], ['TALL']]);
});

test('a type without vehicles has its own table, for the what-if that gives it some, and no say in the common one', async () => {
  const fleet = presets('VAN', 'TRAILER').map((type) => ({ ...type, count: Number(type.id === 'VAN') }));
  const { km, warnings } = await dayOn(LOW_BRIDGE, fleet, 'WEL');
  expect([km('W', 'E'), km('W', 'E', 'TRAILER'), km('W', 'L', 'TRAILER'), warnings.size]).toEqual([4, 8, Infinity, 0]);
});

test('a supplier that no vehicle can reach has no way, and is not estimated', async () => {
  const { km, typesAt, warnings } = await dayOn(LOW_BRIDGE, presets('TRAILER'), 'WEL');
  expect([km('W', 'L'), km('L', 'E'), km('W', 'E'), typesAt('L')]).toEqual([Infinity, Infinity, 8, []]);
  expect(warnings.get('L')).toContain('No vehicle of the fleet can go there');
});

test("the office's figures hold for every size, but take no truck under a low bridge", async () => {
  const corrections = [...'EL'].map((to) => ({ from: 'W', to, km: 20, minutes: 30 }));
  const { km } = await dayOn(LOW_BRIDGE, presets('VAN', 'TRAILER'), 'WEL', { corrections });
  expect(['VAN', 'TRAILER'].flatMap((type) => [km('W', 'E', type), km('W', 'L', type)])).toEqual([
    20,
    20,
    20,
    Infinity,
  ]);
});

test('a truck that must stop a little short of the gate is named', async () => {
  const yard = { nodes: { W: [0, 0], E: [3, 0], G: [3.2, 0] }, ways: { 'W E': {}, 'E G': { maxheight: '2.8' } } };
  const { typesAt, warnings } = await dayOn(yard, presets('VAN', '18T'), 'WG');
  expect(typesAt('G')).toBeUndefined();
  expect(warnings.get('G')).toMatch(/so 18 t.* must stop 200 m away/);
});

test('a depot behind a low bridge keeps the tall types from every supplier', async () => {
  const { km, typesAt } = await dayOn(LOW_BRIDGE, presets('VAN', 'TRAILER'), 'LW');
  expect([km('L', 'W'), km('L', 'W', 'TRAILER'), typesAt('W')]).toEqual([8, Infinity, ['VAN']]);
});

test('a weak bridge between two regions is no way for the trailer', async () => {
  const regions = {
    nodes: { P: [0, 0], A: [60, 0], B: [61, 0], S: [121, 0] },
    ways: { 'P A': {}, 'A B': { maxweight: '16' }, 'B S': {} },
  };
  const { km, typesAt } = await dayOn(regions, presets('7.5T', 'TRAILER'), 'PS');
  expect([km('P', 'S'), km('P', 'S', 'TRAILER'), typesAt('S')]).toEqual([121, Infinity, ['7.5T']]);
});

test('tables that grow by a place and a size are those that are made at once', async () => {
  const tolled = { ...LOW_BRIDGE, ways: { ...LOW_BRIDGE.ways, 'W A': { toll: 'yes' } } };
  const fleet = presets('VAN', '18T', 'TRAILER');
  const { roads: known } = await dayOn(tolled, presets('VAN', 'TRAILER'), 'WECDL');
  const [grown, whole] = [await dayOn(tolled, fleet, 'WECDLH', { known }), await dayOn(tolled, fleet, 'WECDLH')];
  expect(grown.roads).toEqual(whole.roads);
});

test.each([
  [{ toll: 'yes' }, [2, 2, 2]],
  [{ 'toll:hgv': 'yes' }, [0, 2, 2]],
  [{ 'toll:N3': 'yes' }, [0, 0, 2]],
  [{ toll: 'no', 'toll:hgv': 'yes', 'toll:N2': 'no' }, [0, 0, 2]],
  [{ toll: 'yes', 'toll:hgv': 'no' }, [2, 0, 0]],
  [{ 'toll:backward': 'yes' }, [0, 0, 0]],
])('toll kilometres of a van, a 7.5 t truck and a trailer on %o', async (tags, expected) => {
  const types = ['VAN', '7.5T', 'TRAILER'];
  const { tollKm } = await dayOn(bypassed(tags), presets(...types), 'WE');
  expect(types.map((type) => tollKm('W', 'E', type))).toEqual(expected);
});

test("the office's toll kilometres outrank the roads', which stay under a table that gives none", async () => {
  const table = officeTableOf([
    { from: 'W', to: 'E', tollKm: 3 },
    { from: 'E', to: 'W', km: 1.5, minutes: 5 },
  ]);
  const { km, tollKm } = await dayOn(bypassed({ toll: 'yes' }), presets('18T'), 'WE', { table });
  expect([km('W', 'E'), tollKm('W', 'E'), km('E', 'W'), tollKm('E', 'W')]).toEqual([4, 3, 1.5, 1.5]);
});
