import type { Store } from '../store/rows.ts';
import type { AppEvent, Subject } from './events.ts';
import type { Host } from './host.ts';
import type { UndoHistory } from './undo/undo-history.ts';

/** What every part of the app may use. */
export interface Services {
  host: Host;
  store: Store;
  emit(event: AppEvent): void;
  /** Every write goes through here. It runs in one transaction, and the pages are then told which subjects changed. */
  change<T>(subjects: Subject[], write: () => T): T;
  /** Does what `change` does, as one step of the undo history. `label` follows "Undo", as in "Delete 3 orders". */
  undoable<T>(label: string, subjects: Subject[], write: () => T): T;
  undoHistory: UndoHistory;
}
