import { required } from '../domain/collections.ts';
import { selectOne, type Store } from './rows.ts';

/** How far a company has come on the way to its first plan. Archived things do not count. */
export interface Progress {
  isDepotLocated: boolean;
  vehicles: number;
  palletTypes: number;
  boxTypes: number;
  suppliers: number;
  unlocatedSuppliers: number;
  parts: number;
  emptiesRules: number;
  docks: number;
  regularRoutes: number;
  isOrdered: boolean;
  isTimed: boolean;
  isPlanned: boolean;
}

const UNLOCATED = 'location__lat IS NULL AND location__x IS NULL';

export function readProgress(store: Store): Progress {
  const progress = selectOne<Progress>(
    store,
    `SELECT NOT EXISTS (SELECT 1 FROM depot WHERE ${UNLOCATED}) AS is_depot_located,
       (SELECT total(count) FROM vehicle_types WHERE NOT is_archived) AS vehicles,
       (SELECT count(*) FROM pallet_types WHERE NOT is_archived) AS pallet_types,
       (SELECT count(*) FROM box_types WHERE NOT is_archived) AS box_types,
       (SELECT count(*) FROM suppliers WHERE NOT is_archived) AS suppliers,
       (SELECT count(*) FROM suppliers WHERE NOT is_archived AND ${UNLOCATED}) AS unlocated_suppliers,
       (SELECT count(*) FROM parts WHERE NOT is_archived) AS parts,
       (SELECT count(*) FROM empties_rules) AS empties_rules,
       (SELECT total(docks__count) FROM depot) AS docks,
       (SELECT count(DISTINCT route) FROM regular_stops) AS regular_routes,
       EXISTS (SELECT 1 FROM orders) AS is_ordered,
       EXISTS (SELECT 1 FROM orders WHERE due_by IS NOT NULL) AS is_timed,
       EXISTS (SELECT 1 FROM run_results) AS is_planned`,
  );
  return required(progress, 'a row of counts');
}
