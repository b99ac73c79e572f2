/** The table of events, which the app sends to every open page. */
import type { ImportEvents } from './importing/events.ts';
import type { MenuEvents } from './menus/events.ts';
import type { MergingEvents } from './merging/events.ts';
import type { RegularEvents } from './regular/events.ts';
import type { RunEvents } from './runs/events.ts';
import type { SettingsEvents } from './settings/events.ts';
import type { TravelEvents } from './travel/events.ts';
import type { UndoEvents } from './undo/events.ts';

/** What a change can touch. A screen names those that it shows, and reads again when one changes. */
export type Subject =
  /** The state of the store, its backups, and how the automatic ones fare. */
  | 'backups'
  /** The company and all its master data. */
  | 'company'
  /** Days, scenarios and orders. */
  | 'days'
  /** Notes on runs, and actual times. */
  | 'history'
  /** The road network and its table, the office's table, and corrections. */
  | 'travel'
  /** The steps that are next to be undone and redone. */
  | 'undo'
  /** Rows that were typed and are not saved. */
  | 'unfinished'
  /** What a re-plan is to leave alone. */
  | 'locks'
  /** Regular routes, and the proposal for new ones. */
  | 'regular'
  /** Runs, drafts and releases. */
  | 'runs';

export interface Events
  extends ImportEvents, MenuEvents, MergingEvents, RegularEvents, RunEvents, SettingsEvents, TravelEvents, UndoEvents {
  changed: { subjects: Subject[] };
}

export type EventName = keyof Events;
export type AppEvent = { [Name in EventName]: { name: Name; data: Events[Name] } }[EventName];
