/** Handles a spreadsheet's keys. Each function returns whether it has handled the key. */
import { flushSync } from 'svelte';
import type { GridController } from './grid-controller.svelte.ts';
import { HEADER, type Spot } from './selection.svelte.ts';

export const KEYS_HELP = [
  ['Type, or F2', 'Replace or edit a cell'],
  ['Enter', 'Save the row, as leaving it does'],
  ['Alt+↓', 'Show the choices'],
  ['Alt+Enter', 'Begin a new line in a text'],
  ['Shift+arrows', 'Select a block'],
  ['Ctrl+C, X, V', 'Copy, cut and paste, also with Excel'],
  ['Ctrl+D', 'Fill down'],
  ['Ctrl+Enter', 'Put what is typed into the whole block'],
  ['Shift+Space', 'Select whole rows'],
  ['Delete', 'Clear cells, or delete whole rows'],
  ['Enter on a header', 'Sort'],
  ['Ctrl+F', 'Filter'],
  ['Esc, then Tab', 'Leave the table'],
];

const ARROWS: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** AltGr arrives as Ctrl and Alt together, and types characters on many keyboards. */
export const hasControl = (event: KeyboardEvent): boolean => (event.ctrlKey || event.metaKey) && !event.altKey;

function targetOf(event: KeyboardEvent, { row, column }: Spot, last: Spot, pageRows: number): Spot | undefined {
  const isFar = hasControl(event);
  const lastFilled = Math.max(0, last.row - 1);
  if (event.key === 'Home') return { row: isFar ? 0 : row, column: 0 };
  if (event.key === 'End') return { row: isFar ? lastFilled : row, column: last.column };
  if (event.key === 'PageUp') return { row: Math.max(0, row - pageRows), column };
  if (event.key === 'PageDown') return { row: row + pageRows, column };
  if (!(event.key in ARROWS) || event.altKey) return undefined;
  const [down, right] = ARROWS[event.key];
  if (!isFar) return { row: row + down, column: column + right };
  return { row: [0, row, Math.max(row, lastFilled)][down + 1], column: column + right * last.column };
}

export function pressWhileEditing<Row extends object>(grid: GridController<Row>, event: KeyboardEvent): boolean {
  const arrow = grid.editing?.isTypedOver && !event.shiftKey ? ARROWS[event.key] : undefined;
  const { row, column } = grid.selection.active;
  if (event.isComposing) return false;
  if (event.key === 'Escape') grid.cancel();
  else if (event.key === 'Enter' && hasControl(event)) grid.commitToBlock();
  else if (event.key === 'Enter') grid.enter(event.shiftKey ? -1 : 1);
  else if (event.key === 'Tab') grid.tab(event.shiftKey ? -1 : 1);
  else if (event.key === 'F2' && grid.editing) grid.editing.isTypedOver = false;
  else if (arrow) {
    grid.commit();
    grid.goTo({ row: Math.max(0, row + arrow[0]), column: column + arrow[1] });
  } else return false;
  return true;
}

function pressWithControl<Row extends object>(grid: GridController<Row>, key: string): boolean {
  const lastFilled = Math.max(0, grid.last.row - 1);
  if (key === 'z') return grid.rows.discardLastEdit();
  if (key === 'a') grid.selection.select({ row: 0, column: 0 }, { row: lastFilled, column: grid.last.column });
  else if (key === 'd') grid.fillDown();
  else return false;
  return true;
}

export function press<Row extends object>(grid: GridController<Row>, event: KeyboardEvent, pageRows: number): boolean {
  const { key, shiftKey } = event;
  const { selection } = grid;
  const target = targetOf(event, shiftKey ? selection.corner : selection.active, grid.last, pageRows);
  if (target && shiftKey) selection.extendTo(target);
  else if (target) grid.goTo(target);
  else if (hasControl(event)) return pressWithControl(grid, shiftKey ? '' : key.toLowerCase());
  else if (key === 'Tab') return grid.tab(shiftKey ? -1 : 1);
  else if (selection.active.row === HEADER && (key === 'Enter' || key === ' ')) grid.rows.toggleSort(grid.activeColumn);
  else if (key === 'Enter') grid.enter(shiftKey ? -1 : 1);
  else if (key === 'Escape') grid.goTo(selection.active);
  else if (key === ' ' && shiftKey) selection.select(selection.active, selection.corner, true);
  else if (key === 'Delete' || key === 'Backspace') grid.clear();
  else if (key === 'F2' || key === 'ArrowDown') grid.beginEdit(false);
  else {
    const isShortcut = event.altKey && !event.ctrlKey && /^Digit/.test(event.code);
    // The editor takes the focus before the key has its effect, so that accents and input methods work from the start.
    if (/^(?:.|Dead|Process)$/u.test(key) && !isShortcut) flushSync(() => grid.beginEdit(true));
    return false;
  }
  return true;
}
