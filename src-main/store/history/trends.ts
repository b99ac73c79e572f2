/** Works out trends, in which each day counts once, by its current release. Call `refreshFigures` first. */
import type { SupplierTrend, TrendDay, Trends, VehicleTrend } from '../../domain/comparison/trends.ts';
import { roundMoney } from '../../domain/money.ts';
import { boundsOf, type Period } from '../../domain/period.ts';
import { selectAll, type Store } from '../rows.ts';
import { readNames, type NameKind } from './names.ts';

const RELEASED = `released AS (
  SELECT date, run_figures.* FROM releases JOIN run_figures USING (run_id)
  WHERE superseded_at IS NULL AND date BETWEEN @from AND @to)`;

const DAYS = `
  WITH RECURSIVE ${RELEASED},
  lineage (day, id) AS (
    SELECT date, run_id FROM released
    UNION SELECT day, parent_run_id FROM lineage JOIN runs USING (id) WHERE parent_run_id IS NOT NULL
  ),
  edited AS (
    SELECT day, total(runs.edit_count) AS edits,
      total(round_money(runs.totals__cost) - round_money(parents.totals__cost)) AS edit_cost
    FROM lineage JOIN runs USING (id) LEFT JOIN runs AS parents ON parents.id = runs.parent_run_id
    WHERE runs.origin = 'edit' GROUP BY day
  )
  SELECT released.date, run_id, weight_fill, floor_fill, dock_slots, dock_min, yard_min, late_orders, least_slack_min,
    paid_to__own_fleet, paid_to__hauliers, paid_to__carriers, cost_parts__pallets AS pallet_cost,
    round_money(totals__cost) AS cost, totals__km AS km, totals__pallets AS pallets, totals__vehicles AS vehicles,
    coalesce(edits, 0) AS edits, round_money(coalesce(edit_cost, 0)) AS edit_cost
  FROM released JOIN runs ON runs.id = run_id LEFT JOIN edited ON day = released.date
  ORDER BY released.date`;

/**
 * Sums by `name_id` first, which is quick since it is a number, and then by today's id, which joins what was renamed.
 * With `max`, SQLite takes the bare `name` from the row of the latest day.
 */
function summed(table: string, columns: Record<string, string>): string {
  const names = Object.keys(columns);
  return `
    WITH ${RELEASED},
    names (id, code, name) AS MATERIALIZED (
      SELECT value ->> 'id', value ->> 'code', coalesce(value ->> 'todaysName', value ->> 'name') FROM json_each(@names)
    )
    SELECT code, name, max(last_day) AS last_day, ${names.map((name) => `total(${name}) AS ${name}`).join(', ')}
    FROM (
      SELECT name_id, max(date) AS last_day, ${names.map((name) => `total(${columns[name]}) AS ${name}`).join(', ')}
      FROM released CROSS JOIN ${table} AS own ON figures_id = released.id GROUP BY name_id
    ) JOIN names ON names.id = name_id
    GROUP BY code`;
}

const own = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, `own.${name}`]));

const SUPPLIERS = summed('run_suppliers', {
  days: '1',
  ...own('stops', 'shipments', 'cost', 'pallets_out', 'pallets_in', 'kg', 'wait_min', 'unassigned', 'late_orders'),
});

const VEHICLES = summed('run_vehicles', {
  days: '1',
  ...own('trips', 'stops', 'km', 'shift_min', 'cost'),
  weight_fill: 'own.weight_fill * own.trips',
  floor_fill: 'own.floor_fill * own.trips',
  trips_with_floor: 'iif(own.floor_fill IS NULL, 0, own.trips)',
});

type VehicleSums = Omit<Required<VehicleTrend>, 'typeName'> & { code: string; tripsWithFloor: number };

const byName = (a: { name: string }, b: { name: string }): number =>
  a.name.localeCompare(b.name, 'en', { numeric: true });

export const readTrendDays = (store: Store, period: Period): TrendDay[] => selectAll(store, DAYS, boundsOf(period));

/** Each day's amounts are whole cents, so this only removes the floating-point error of adding them. */
const inCents = <Row extends { cost: number }>(row: Row): Row => ({ ...row, cost: roundMoney(row.cost) });

export function readTrends(store: Store, period: Period): Trends {
  const parameters = (kind: NameKind): object => ({
    ...boundsOf(period),
    names: JSON.stringify(readNames(store, kind)),
  });
  const vehicles = selectAll<VehicleSums>(store, VEHICLES, parameters('vehicle')).map(
    ({ code, name, tripsWithFloor, ...sums }) => ({
      ...sums,
      name: code,
      typeName: name,
      weightFill: sums.weightFill / sums.trips,
      floorFill: tripsWithFloor > 0 ? sums.floorFill / tripsWithFloor : undefined,
    }),
  );
  return {
    days: readTrendDays(store, period),
    suppliers: selectAll<SupplierTrend>(store, SUPPLIERS, parameters('supplier')).sort(byName).map(inCents),
    vehicles: vehicles.sort(byName).map(inCents),
  };
}
