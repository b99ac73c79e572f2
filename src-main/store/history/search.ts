import { z } from 'zod';
import { boundsOf, periodSchema } from '../../domain/period.ts';
import type { RunSummary } from '../../domain/run-record.ts';
import { selectAll, type Store } from '../rows.ts';
import { RUN_SUMMARIES } from '../runs.ts';
import { readNames, type NameKind } from './names.ts';

const STATES = {
  released: "release = 'current'",
  superseded: "release = 'superseded'",
  withdrawn: "release = 'withdrawn'",
  unreleased: 'release IS NULL',
  edited: "origin = 'edit'",
  'left-behind': 'totals__unassigned > 0',
  done: "state = 'done'",
  stopped: "state = 'stopped'",
  failed: "state = 'failed'",
  interrupted: "state = 'interrupted'",
};

export const searchSchema = periodSchema.extend({
  /** Each of these words must be in the scenario's name, the note or the workstation's name. */
  words: z.string().max(200).optional(),
  /** A supplier's id today. */
  supplier: z.string().optional(),
  vehicle: z.string().optional(),
  state: z.enum(Object.keys(STATES) as (keyof typeof STATES)[]).optional(),
});

export type Search = z.output<typeof searchSchema>;

export interface RunSource {
  workstation: string;
  number: number;
}

export interface PastRun extends RunSummary {
  /** How many edits by hand this run holds. */
  editCount?: number;
  note?: string;
  /** Where the run came from, if it was merged from another workstation. */
  source?: RunSource;
}

const PAST_RUNS = `(
  SELECT summaries.*, note, workstation AS source__workstation, run_sources.number AS source__number
  FROM (${RUN_SUMMARIES}) AS summaries
  LEFT JOIN run_notes ON run_notes.run_id = summaries.id
  LEFT JOIN run_sources ON run_sources.run_id = summaries.id) AS past`;

const serves = (kind: NameKind): string => `EXISTS (
  SELECT 1 FROM run_figures JOIN run_${kind}s ON figures_id = run_figures.id
  WHERE run_id = past.id AND name_id IN (SELECT value FROM json_each(@${kind})))`;

/** The rows of `history_names` that stand for this supplier or vehicle, as JSON. */
const nameIdsOf = (store: Store, kind: NameKind, code?: string): string =>
  JSON.stringify(code === undefined ? [] : readNames(store, kind).flatMap((row) => (row.code === code ? row.id : [])));

/** Drops letter case and accents. Punctuation stays, since it may be what is sought. */
const plainly = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Gives up to `limit` runs with the latest first, and how many match in all. The runs' figures must be up to date. */
export function searchRuns(store: Store, search: Search, limit: number): { runs: PastRun[]; count: number } {
  const { supplier, vehicle, state } = search;
  const words = plainly(search.words ?? '').match(/\S+/g);
  // SQLite's own LIKE knows the case of ASCII letters only.
  store.function('has_words', (text) => Number(words?.every((word) => plainly(String(text)).includes(word))));
  const conditions = [
    'date BETWEEN @from AND @to',
    state && STATES[state],
    words && "has_words(concat_ws(' ', scenario_name, note, source__workstation))",
    supplier !== undefined && serves('supplier'),
    vehicle !== undefined && serves('vehicle'),
  ];
  const found = `FROM ${PAST_RUNS} WHERE ${conditions.filter(Boolean).join(' AND ')}`;
  const parameters = {
    ...boundsOf(search),
    supplier: nameIdsOf(store, 'supplier', supplier),
    vehicle: nameIdsOf(store, 'vehicle', vehicle),
    limit,
  };
  return {
    runs: selectAll(store, `SELECT * ${found} ORDER BY date DESC, number DESC LIMIT @limit`, parameters),
    count: store.prepare(`SELECT count(*) ${found}`).pluck().get(parameters) as number,
  };
}

export function findPastRun(store: Store, id: string): PastRun | undefined {
  return selectAll<PastRun>(store, `SELECT * FROM ${PAST_RUNS} WHERE id = ?`, id)[0];
}

/** Saving an empty note deletes it. */
export function saveNote(store: Store, runId: string, note: string): void {
  if (note === '') store.prepare('DELETE FROM run_notes WHERE run_id = ?').run(runId);
  else
    store
      .prepare('INSERT INTO run_notes VALUES (?, ?) ON CONFLICT DO UPDATE SET note = excluded.note')
      .run(runId, note);
}
