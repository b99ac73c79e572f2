/**
 * The plan of a large day takes a tenth of a second to unpack, and is asked for again and again. So the latest few
 * documents stay unpacked, keyed by the hash of their content, which no undo can outdate. Callers share them, and must
 * not change them.
 */
import type { Store } from './rows.ts';

/** This is enough for a plan and its scenario, and for those of the plan that it came from. */
const MOST_KEPT = 4;

const kept = new WeakMap<Store, Map<string, object>>();

export function recentDocument<T extends object>(store: Store, hash: string, unpack: () => T): T {
  const documents = kept.get(store) ?? new Map<string, object>();
  const document = (documents.get(hash) as T | undefined) ?? unpack();
  documents.delete(hash);
  kept.set(store, documents.set(hash, document));
  if (documents.size > MOST_KEPT) documents.delete([...documents.keys()][0]);
  return document;
}
