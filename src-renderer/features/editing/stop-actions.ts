/** What can be done to the chosen stop, by button and by key. */
import ArrowDown from '@lucide/svelte/icons/arrow-down';
import ArrowUp from '@lucide/svelte/icons/arrow-up';
import Lock from '@lucide/svelte/icons/lock';
import LockOpen from '@lucide/svelte/icons/lock-open';
import MoveRight from '@lucide/svelte/icons/move-right';
import X from '@lucide/svelte/icons/x';
import type { Icon } from '../../ui/icon.ts';
import type { Selection } from '../plan/plan-view.ts';
import type { Editing } from './editing.svelte.ts';
import { moving } from './movable.ts';

export interface StopAction {
  label: string;
  icon: Icon;
  /** The keys are spelt as `aria-keyshortcuts` requires. */
  keys: string;
  isPossible: boolean;
  act(): void;
}

export const STOP_KEYS_HELP = [
  ['Alt+↑, Alt+↓', 'Earlier, later'],
  ['M', 'Move to another route'],
  ['L', 'Lock or unlock'],
  ['Delete', 'Take off'],
];

/** Returns no actions if no stop is chosen. */
export function stopActions(editing: Editing, { route = -1, stop = -1 }: Selection): StopAction[] {
  const stops = editing.run.plan.routes[route]?.stops ?? [];
  if (!stops[stop]) return [];
  const { supplier } = stops[stop];
  const from = { route, stop };
  const isLocked = editing.locks.suppliers.includes(supplier);
  const shift = (by: number): Pick<StopAction, 'isPossible' | 'act'> => ({
    isPossible: stop + by in stops,
    act: () => editing.apply(moving({ supplier, from }, { place: 'route', route, stop: stop + by })),
  });
  return [
    { label: 'Earlier', icon: ArrowUp, keys: 'Alt+ArrowUp', ...shift(-1) },
    { label: 'Later', icon: ArrowDown, keys: 'Alt+ArrowDown', ...shift(1) },
    ...[
      {
        label: 'Move to…',
        icon: MoveRight,
        keys: 'M',
        act: () => editing.open({ kind: 'move', movable: { supplier, from } }),
      },
      {
        label: isLocked ? 'Unlock stop' : 'Lock stop',
        icon: isLocked ? LockOpen : Lock,
        keys: 'L',
        act: () => editing.toggleLock('suppliers', supplier),
      },
      { label: 'Take off', icon: X, keys: 'Delete', act: () => editing.apply({ kind: 'unassign-stop', ...from }) },
    ].map((action) => ({ ...action, isPossible: true })),
  ];
}

/** Runs the action that the key belongs to, and returns whether there was one. */
export function actOnKey(actions: StopAction[], event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey) return false;
  const pressed = `${event.altKey ? 'Alt+' : ''}${event.key}`.toLowerCase();
  const action = actions.find(({ keys }) => keys.toLowerCase() === pressed);
  if (!action) return false;
  event.preventDefault();
  if (action.isPossible) action.act();
  return true;
}
