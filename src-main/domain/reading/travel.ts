/** A scenario's travel section must reach the depot and every supplier that has orders. */
import { limits } from '../limits.ts';
import { didYouMean } from '../nearest-name.ts';
import type { Depot, Scenario, Supplier } from '../scenario.ts';
import { formatCount, formatNumber } from '../units.ts';
import { describeValue, quote, type Faults, type Path } from './faults.ts';

type Table = (number | null)[][];

export interface Site {
  site: Depot | Supplier;
  path: Path;
}

export function sitesOf({ depot, suppliers }: Scenario): Site[] {
  return [{ site: depot, path: ['depot'] }, ...suppliers.map((site, at) => ({ site, path: ['suppliers', at] }))];
}

function sitesToVisit(scenario: Scenario): Site[] {
  const ordering = new Set(scenario.orders.map((order) => order.supplier));
  if (ordering.size === 0) return [];
  return sitesOf(scenario).filter(({ site }) => site === scenario.depot || ordering.has(site.id));
}

/**
 * A travel table is checked here and not by the schema, which would copy millions of cells, and word a fault for each
 * if all were text.
 */
export function readTable(rows: unknown[], table: Path, size: number, faults: Faults): Table {
  const each = `it needs one for each of the ${formatNumber(size)} travel.ids`;
  if (rows.length !== size) faults.add(table, `has ${formatCount(rows.length, 'row')}; ${each}`);
  rows.forEach((row, from) => {
    const path = [...table, from];
    if (!Array.isArray(row)) return faults.add(path, `must be a list in [ ], but is ${describeValue(row)}`);
    if (row.length !== size) return faults.add(path, `has ${formatCount(row.length, 'figure')}; ${each}`);
    const to = row.findIndex(
      (cell) => cell !== null && !(typeof cell === 'number' && cell >= 0 && cell <= limits.figure),
    );
    if (to < 0) return;
    const wanted = `a number from 0 to ${formatNumber(limits.figure)}, or null for no way`;
    faults.add([...path, to], `must be ${wanted}, but is ${describeValue(row[to])}`);
  });
  return rows as Table;
}

function checkMatrixIds(scenario: Scenario, ids: string[], faults: Faults): void {
  const listed = new Set<string>();
  ids.forEach((id, at) => {
    if (listed.has(id)) faults.add(['travel', 'ids', at], `is a duplicate: ${quote(id)} is listed twice`);
    listed.add(id);
  });
  for (const { site } of sitesToVisit(scenario)) {
    if (listed.has(site.id)) continue;
    const who =
      site === scenario.depot ? `the depot, ${quote(site.id)}` : `supplier ${quote(site.id)}, which has orders`;
    faults.add(['travel', 'ids'], `lacks ${who}`);
  }
}

function checkLocations(scenario: Scenario, faults: Faults): void {
  let firstKind: string | undefined;
  for (const { site, path } of sitesToVisit(scenario)) {
    if (!site.location) {
      faults.add([...path, 'location'], 'is missing; travel of the kind "estimate" needs it');
      continue;
    }
    const kind = 'lat' in site.location ? 'lat and lon' : 'x and y';
    firstKind ??= kind;
    if (kind !== firstKind) faults.add([...path, 'location'], `has ${kind}, but the sites before it have ${firstKind}`);
  }
}

function checkVehicleTables({ travel, vehicleTypes }: Scenario, faults: Faults): void {
  if (travel.kind !== 'matrix') return;
  const [known, listed] = [new Set(vehicleTypes.map(({ id }) => id)), new Set<string>()];
  travel.vehicleTables?.forEach((table, at) =>
    table.vehicleTypes.forEach((id, item) => {
      const path = ['travel', 'vehicleTables', at, 'vehicleTypes', item];
      if (!known.has(id))
        faults.add(path, () => `${quote(id)} is unknown: it is not among the vehicleTypes${didYouMean(id, known)}`);
      else if (listed.has(id)) faults.add(path, `is a duplicate: ${quote(id)} has a table already`);
      listed.add(id);
    }),
  );
}

export function checkTravel(scenario: Scenario, faults: Faults): void {
  checkVehicleTables(scenario, faults);
  if (scenario.travel.kind === 'matrix') checkMatrixIds(scenario, scenario.travel.ids, faults);
  else checkLocations(scenario, faults);
}
