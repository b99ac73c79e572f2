import { openStore } from '../store/open-store.ts';
import { inTransaction, type Store } from '../store/rows.ts';
import { Drafting } from './editing/drafting.ts';
import type { AppEvent, Subject } from './events.ts';
import { keepFigures } from './history/figure-keeper.ts';
import type { Host } from './host.ts';
import { Spreadsheets } from './importing/spreadsheets.ts';
import { DesignControl } from './regular/design-control.ts';
import { RunControl } from './runs/run-control.ts';
import type { Services } from './services.ts';
import { RoadControl } from './travel/road-control.ts';
import { UndoHistory } from './undo/undo-history.ts';

export interface WorkspaceParts extends Services {
  runs: RunControl;
  roads: RoadControl;
  spreadsheets: Spreadsheets;
  drafting: Drafting;
  designs: DesignControl;
}

/** An open store, with all that works on it or remembers something of it. A restore makes a new one. */
export interface Workspace {
  parts: WorkspaceParts;
  close(): void;
}

function workOn(store: Store, host: Host, tellPages: Services['emit']): Workspace {
  const listeners = [tellPages];
  const emit = (event: AppEvent): void => listeners.forEach((listener) => listener(event));
  const tell = (subjects: Subject[]): void => emit({ name: 'changed', data: { subjects } });
  const undoHistory = new UndoHistory(store, tell);
  const services: Services = {
    host,
    store,
    emit,
    change(subjects, write) {
      undoHistory.settle();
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
  listeners.push((event) => roads.notice(event), keepFigures(services));
  const drafting = new Drafting(services);
  const designs = new DesignControl(services);

  return {
    parts: { ...services, runs, roads, spreadsheets, drafting, designs },
    close() {
      undoHistory.settle();
      runs.close();
      designs.close();
      spreadsheets.close();
      roads.close();
      drafting.editor.close();
      store.close();
    },
  };
}

export function openWorkspace(host: Host, tellPages: Services['emit']): Workspace {
  const store = openStore(host.dataFolder);
  try {
    return workOn(store, host, tellPages);
  } catch (error) {
    store.close();
    throw error;
  }
}
