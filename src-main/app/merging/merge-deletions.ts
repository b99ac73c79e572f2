/** A deletion holds against a file that still has the thing, and a file's deletion is carried out here. */
import { deletionKey, isDeleted, type Deletable, type Deletion } from '../../domain/deletions.ts';
import { findDeletion, saveDeletion } from '../../store/deletions.ts';
import type { Store } from '../../store/rows.ts';
import type { Step } from './merge-steps.ts';

/** Something that can be deleted, with the words for a conflict over it. */
export interface Present {
  thing: Deletable;
  subject: string;
  words: string;
}

const DELETED = 'Deleted';

/**
 * Gives the steps for one kind of things. Each of `inFile` comes with the step that it would have if nothing had ever
 * been deleted. `deletions` are the file's, in this workstation's ids.
 */
export function withDeletions(
  store: Store,
  here: (Present & { remove: () => void })[],
  inFile: (Present & { step: Step })[],
  deletions: readonly Deletion[],
): Step[] {
  const own = new Map(here.map((each) => [deletionKey(each.thing), each]));
  const turnsInFile = new Map(deletions.map((each) => [deletionKey(each), each.turn]));
  const entered = inFile.map(({ thing, subject, words, step }): Step => {
    const key = deletionKey(thing);
    const deletion = findDeletion(store, thing);
    if (!deletion || !isDeleted(deletion) || deletion.turn < (turnsInFile.get(key) ?? 0)) return step;
    if (deletion.amount === thing.amount) return { kind: step.kind };
    return { ...step, conflict: { key, subject, here: DELETED, inFile: words } };
  });
  const deleted = deletions.flatMap((deletion): Step[] => {
    const key = deletionKey(deletion);
    const isNews = deletion.turn > (findDeletion(store, deletion)?.turn ?? 0);
    const present = isDeleted(deletion) ? own.get(key) : undefined;
    if (!isNews) return [];
    if (!present) return [{ write: () => saveDeletion(store, deletion) }];
    const write = (): void => {
      present.remove();
      saveDeletion(store, deletion);
    };
    const conflict = { key, subject: present.subject, here: present.words, inFile: DELETED };
    return [{ kind: 'deletions', write, conflict: present.thing.amount === deletion.amount ? undefined : conflict }];
  });
  return [...entered, ...deleted];
}
