import type { Tone } from './tone.ts';

const FADE_MS = 5000;

export interface Toast {
  id: number;
  tone: Tone;
  title: string;
  /** The detail has one fact on each line. */
  detail?: string;
}

export const toasts = $state<Toast[]>([]);
let lastId = 0;

export function dismissToast(id: number): void {
  const index = toasts.findIndex((each) => each.id === id);
  if (index >= 0) toasts.splice(index, 1);
}

function dismissTitled(title: string): void {
  const earlier = toasts.find((each) => each.title === title);
  if (earlier) dismissToast(earlier.id);
}

/** Warnings and failures stay until they are dismissed, or replaced by another of the same title. */
export const isLasting = (tone: Tone): boolean => tone === 'danger' || tone === 'warning';

export function toast(tone: Tone, title: string, detail?: string): void {
  const id = ++lastId;
  dismissTitled(title);
  toasts.push({ id, tone, title, detail });
  if (!isLasting(tone)) setTimeout(() => dismissToast(id), FADE_MS);
}

/** Runs an action that has no form to show its failure in. `failureTitle` says what did not happen. */
export async function attempt(failureTitle: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
    // The action has succeeded, so the message about an earlier failure is removed.
    dismissTitled(failureTitle);
  } catch (error) {
    toast('danger', failureTitle, (error as Error).message);
  }
}
