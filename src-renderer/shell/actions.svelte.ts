/** Tracks which component handles each entry in the table of actions at present. */
import { ACTIONS, keysOf, type ActionId } from '../../src-main/domain/actions.ts';
import { describeKeys } from '../../src-main/domain/key-presses.ts';

interface Offer {
  id: ActionId;
  perform: () => unknown;
}

export const IS_MAC = navigator.userAgent.includes('Macintosh');

const offers: Offer[] = [];
let possible = $state.raw<ActionId[]>([]);

export const possibleActions = (): ActionId[] => possible;

/** Returns an action's keys as text, such as "Ctrl+Z". */
export const shortcutOf = (id: ActionId): string => describeKeys(keysOf(id, IS_MAC).at(0) ?? '', IS_MAC);

export const isDialogOpen = (): boolean => document.querySelector('dialog[open]') !== null;

/** Does the action for as long as the calling component is shown. Of several offers, the latest holds. */
export function offer(id: ActionId, perform: () => unknown): void {
  const entry = { id, perform };
  const tell = (): void => void (possible = offers.map((each) => each.id));
  $effect(() => {
    offers.push(entry);
    tell();
    return () => {
      offers.splice(offers.indexOf(entry), 1);
      tell();
    };
  });
}

const finishers: (() => void)[] = [];

/**
 * Runs `finish` before each action. A component that saves on losing the focus needs this, since a shortcut moves no
 * focus.
 */
export function beforeActions(finish: () => void): void {
  $effect(() => {
    finishers.push(finish);
    return () => void finishers.splice(finishers.indexOf(finish), 1);
  });
}

/** Leaves the focused field or row, which saves it, so that the action that follows sees the saved value. */
export function leaveField(): void {
  for (const finish of finishers) finish();
  if (document.activeElement?.matches('input, textarea')) (document.activeElement as HTMLElement).blur();
}

export function perform(id: ActionId): void {
  const offered = offers.findLast((each) => each.id === id);
  const { isOverDialogs } = ACTIONS[id];
  if (!offered || (isDialogOpen() && !isOverDialogs)) return;
  if (!isOverDialogs) leaveField();
  void offered.perform();
}
