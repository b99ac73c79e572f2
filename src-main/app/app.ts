import { z } from 'zod';
import { InputError } from '../domain/input-error.ts';
import { lockFolder } from '../store/folder-lock.ts';
import { openStore } from '../store/open-store.ts';
import { inTransaction, type Store } from '../store/rows.ts';
import type { Command, Context } from './command.ts';
import { commands } from './commands.ts';
import { Drafting } from './editing/drafting.ts';
import type { AppEvent, Subject } from './events.ts';
import { toFailure, type Reply } from './failure.ts';
import { keepFigures } from './history/figure-keeper.ts';
import type { Dialogs, Host } from './host.ts';
import { Spreadsheets } from './importing/spreadsheets.ts';
import { RunControl } from './runs/run-control.ts';
import type { Services } from './services.ts';
import { RoadControl } from './travel/road-control.ts';
import { UndoHistory } from './undo/undo-history.ts';

/** The whole app, as a host sees it. */
export interface App {
  /** Takes anything at all, and never rejects. */
  run(name: string, args: unknown, dialogs: Dialogs): Promise<Reply>;
  /** Returns the way to unsubscribe. */
  subscribe(listener: (event: AppEvent) => void): () => void;
  countRunsUnderWay(): number;
  close(): void;
}

const table = new Map<string, Command>(Object.entries(commands));

function runCommand(name: string, args: unknown, context: Context): unknown {
  const command = table.get(name);
  if (!command) throw new InputError(`There is no command "${name}".`);
  const parsed = command.schema.safeParse(args);
  if (parsed.success) return command.run(parsed.data, context);
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => ({ place: z.core.toDotPath(path), cause: message })),
  );
}

export function openApp(host: Host): App {
  const unlock = lockFolder(host.dataFolder);
  let store: Store;
  try {
    store = openStore(host.dataFolder);
  } catch (error) {
    unlock();
    throw error;
  }
  const listeners = new Set<(event: AppEvent) => void>();
  const tell = (subjects: Subject[]): void => services.emit({ name: 'changed', data: { subjects } });
  const undoHistory = new UndoHistory(store, tell);
  const services: Services = {
    host,
    store,
    emit: (event) => listeners.forEach((listener) => listener(event)),
    change(subjects, write) {
      const result = inTransaction(store, write);
      undoHistory.notePlainChange(subjects);
      tell(subjects);
      return result;
    },
    undoable: (label, subjects, write) => undoHistory.record(label, subjects, write),
    undoHistory,
  };
  const spreadsheets = new Spreadsheets(host);
  const runs = new RunControl(services);
  const roads = new RoadControl(services);
  listeners.add((event) => roads.notice(event));
  listeners.add(keepFigures(services));
  const drafting = new Drafting(services);

  return {
    async run(name, args, dialogs) {
      try {
        return {
          ok: true,
          result: await runCommand(name, args, { ...services, runs, roads, spreadsheets, drafting, dialogs }),
        };
      } catch (error) {
        return { ok: false, failure: toFailure(error, host.log) };
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    countRunsUnderWay: () => runs.countUnderWay(),
    close() {
      runs.close();
      spreadsheets.close();
      roads.close();
      drafting.editor.close();
      store.close();
      unlock();
    },
  };
}
