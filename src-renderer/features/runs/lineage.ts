/**
 * When undo takes a draft or a re-plan away, the run that it came from is shown. So the page remembers each run's
 * parent.
 */
import { SvelteMap } from 'svelte/reactivity';
import { go } from '../../shell/navigation.svelte.ts';

const parents = new SvelteMap<string, string>();

export function noteParent(runId: string, parentId: string | undefined): void {
  if (parentId !== undefined && parentId !== runId) parents.set(runId, parentId);
}

/** Returns the runs that this run was made from, with its parent first. */
export function ancestorsOf(runId: string | undefined): string[] {
  const parent = runId && parents.get(runId);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** Goes to the plan that has just been made from another. */
export function showDescendant(runId: string, parentId: string): void {
  noteParent(runId, parentId);
  go('plan', { run: runId });
}
