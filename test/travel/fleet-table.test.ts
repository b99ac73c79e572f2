import { expect, test } from 'vitest';
import { VEHICLE_PRESETS } from '../../src-main/domain/presets.ts';
import { DEFAULT_SPEEDS } from '../../src-main/domain/roads.ts';
import { fleetSizesOf } from '../../src-main/domain/truck-size.ts';
import { roadWarnings, vehicleTypesFor } from '../../src-main/travel/coverage.ts';
import { matrixOf } from '../../src-main/travel/merge.ts';
import { fleetTable } from '../../src-main/travel/routing/fleet-table.ts';
import { Router } from '../../src-main/travel/routing/router.ts';
import { at, LOW_BRIDGE, networkOf } from './tiny-network.ts';

const presets = (...ids) => VEHICLE_PRESETS.filter(({ id }) => ids.includes(id));

async function dayOn(drawing, vehicleTypes, names, known) {
  const network = await networkOf(drawing);
  const sites = [...names].map((id) => ({ id, location: at(...drawing.nodes[id]) }));
  const routerFor = (truck) => new Router(network, { truck, speeds: DEFAULT_SPEEDS });
  const places = sites.map(({ location }) => location);
  const roads = await fleetTable(routerFor, fleetSizesOf(vehicleTypes), places, { known });
  const { km } = matrixOf({ roads, estimate: { speedKmh: 60, detourFactor: 1 } }, sites);
  return {
    roads,
    km: (from, to) => km[names.indexOf(from)][names.indexOf(to)]?.toFixed(1),
    typesAt: (id, own) =>
      vehicleTypesFor({ ...sites[names.indexOf(id)], vehicleTypes: own }, { depot: sites[0], vehicleTypes }, roads),
    warnings: roadWarnings(roads, sites, vehicleTypes),
  };
}

test('only the types that have a legal road go to a supplier, and each leg suits all that may drive it', async () => {
  const { km, typesAt, warnings } = await dayOn(LOW_BRIDGE, presets('VAN', '18T', 'TRAILER'), 'WELH');
  expect([typesAt('E'), typesAt('H'), typesAt('L')]).toEqual([undefined, ['VAN', '18T'], ['VAN']]);
  expect(typesAt('H', ['18T', 'TRAILER'])).toEqual(['18T']);
  expect([km('W', 'E'), km('W', 'H'), km('W', 'L'), km('L', 'W'), km('H', 'L')]).toEqual([
    '8.0',
    '10.0',
    '8.0',
    '8.0',
    '6.0',
  ]);
  expect([...warnings.keys()]).toEqual(['L', 'H']);
  expect(warnings.get('L')).toMatch(/^has no legal road for a truck of 4 m and 40 t.*go there: 3.5 t van$/);
});

test('a supplier that no vehicle can reach has no way, and is not estimated', async () => {
  const { km, typesAt, warnings } = await dayOn(LOW_BRIDGE, presets('TRAILER'), 'WEL');
  expect([km('W', 'L'), km('L', 'E'), km('W', 'E'), typesAt('L')]).toEqual([undefined, undefined, '8.0', []]);
  expect(warnings.get('L')).toContain('No vehicle of the fleet can go there');
});

test('a depot behind a low bridge keeps the tall types from every supplier', async () => {
  const { km, typesAt } = await dayOn(LOW_BRIDGE, presets('VAN', 'TRAILER'), 'LW');
  expect([km('L', 'W'), typesAt('W')]).toEqual(['8.0', ['VAN']]);
});

test('a weak bridge between two regions is no way for the trailer', async () => {
  const regions = {
    nodes: { P: [0, 0], A: [60, 0], B: [61, 0], S: [121, 0] },
    ways: { 'P A': {}, 'A B': { maxweight: '16' }, 'B S': {} },
  };
  const { km, typesAt } = await dayOn(regions, presets('7.5T', 'TRAILER'), 'PS');
  expect([km('P', 'S'), typesAt('S')]).toEqual(['121.0', ['7.5T']]);
});

test('a table that grows by one place is the table that is made at once', async () => {
  const fleet = presets('VAN', '18T', 'TRAILER');
  const { roads: known } = await dayOn(LOW_BRIDGE, fleet, 'WECDL');
  const [grown, whole] = [await dayOn(LOW_BRIDGE, fleet, 'WECDLH', known), await dayOn(LOW_BRIDGE, fleet, 'WECDLH')];
  expect(grown.roads).toEqual(whole.roads);
});
