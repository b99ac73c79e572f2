/** Which column is which, as the user has said for files with certain headers. */
import { selectAll, upsert, type Store } from './rows.ts';

type Mapping = (string | null)[];

/** Gives each remembered match of columns, by the signature of its file's headers. */
export function listMappings(store: Store): Record<string, Mapping> {
  const rows = selectAll<{ signature: string; mapping: Mapping }>(store, 'SELECT * FROM import_mappings');
  return Object.fromEntries(rows.map(({ signature, mapping }) => [signature, mapping]));
}

export function saveMapping(store: Store, signature: string, mapping: Mapping): void {
  upsert(store, 'import_mappings', [{ signature, mapping }]);
}
