/** A merge is a list of steps, worked out before any is taken, so that the preview and the merge cannot disagree. */
import { fieldChanges } from '../../domain/comparison/field-changes.ts';

export const MERGED_KINDS = [
  'runs',
  'releases',
  'notes',
  'actuals',
  'invoices',
  'reports',
  'master',
  'standing',
  'travel',
  'deletions',
] as const;

export type MergedKind = (typeof MERGED_KINDS)[number];

/**
 * Something that differs between the file and this workstation, whose version stays unless the user takes the file's.
 */
export interface Conflict {
  key: string;
  subject: string;
  here: string;
  inFile: string;
}

export interface Step {
  /** This is absent for a step that only finishes the work of others, and is not counted. */
  kind?: MergedKind;
  /**
   * This is absent if the workstation has the same already. `taken` holds the keys of the conflicts that the file wins.
   */
  write?: (taken: ReadonlySet<string>) => void;
  /** This is set if `write` would overwrite something. */
  conflict?: Conflict;
}

/**
 * Plans the merge of one record. It is added if this workstation lacks it, and is a conflict if any of its fields
 * differs.
 */
export function stepFor(
  kind: MergedKind,
  about: Pick<Conflict, 'key' | 'subject'>,
  here: object | undefined,
  inFile: object,
  write: Step['write'],
): Step {
  const changes = here && fieldChanges(here, inFile);
  if (!changes) return { kind, write };
  if (changes.length === 0) return { kind };
  const side = (which: 'before' | 'after'): string =>
    changes.map((change) => `${change.what}: ${change[which]}`).join('; ');
  return { kind, write, conflict: { ...about, here: side('before'), inFile: side('after') } };
}
