import { inTransaction, type Store } from '../rows.ts';
import { dropUnusedInputs } from '../runs.ts';

export interface Pruning {
  /** Only the runs of days before this one are deleted. */
  before: string;
  keepsNoted: boolean;
}

/** A released run stays with all that it was edited from, since those tell what its edits cost. */
const PRUNABLE = `
  WITH RECURSIVE kept (id) AS (
    SELECT run_id FROM releases
    UNION SELECT parent_run_id FROM runs JOIN kept USING (id) WHERE parent_run_id IS NOT NULL
  )
  SELECT id FROM runs
  WHERE date < @before AND state NOT IN ('queued', 'running') AND id NOT IN kept
    AND NOT (@keepsNoted AND id IN (SELECT run_id FROM run_notes))`;

const parametersOf = ({ before, keepsNoted }: Pruning): object => ({ before, keepsNoted: Number(keepsNoted) });

export function countPrunable(store: Store, pruning: Pruning): number {
  return store.prepare(`SELECT count(*) FROM (${PRUNABLE})`).pluck().get(parametersOf(pruning)) as number;
}

/** Gives the number of runs deleted. The file does not shrink: new runs take the room. */
export function pruneRuns(store: Store, pruning: Pruning): number {
  return inTransaction(store, () => {
    const { changes } = store.prepare(`DELETE FROM runs WHERE id IN (${PRUNABLE})`).run(parametersOf(pruning));
    if (changes > 0) dropUnusedInputs(store);
    return changes;
  });
}
