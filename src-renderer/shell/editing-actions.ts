/** Undo, Redo and Select all belong first to whatever has the focus: a text field, then a grid, and only then the app. */
import type { ActionId } from '../../src-main/domain/actions.ts';
import { IS_MAC } from './actions.svelte.ts';

const TAKES_TEXT = 'textarea, input:not([type=checkbox], [type=radio], [type=range])';

const PRESSES = {
  undo: { key: 'z' },
  redo: { key: 'z', shiftKey: true },
  selectAll: { key: 'a' },
} satisfies Partial<Record<ActionId, KeyboardEventInit>>;

type EditingAction = keyof typeof PRESSES;

export const EDITING_ACTIONS = Object.keys(PRESSES) as EditingAction[];

export const isEditingAction = (id: ActionId): id is EditingAction => id in PRESSES;

export const isInTextField = (): boolean => document.activeElement?.matches(TAKES_TEXT) ?? false;

/** An action chosen from a menu does exactly what its keys would do. */
export function edit(id: EditingAction): void {
  // `execCommand` is deprecated, but nothing else reaches a text field's own undo history.
  if (isInTextField()) return void document.execCommand(id);
  const press = { ...PRESSES[id], ctrlKey: !IS_MAC, metaKey: IS_MAC, bubbles: true, cancelable: true };
  document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', press));
}
