/** What the helper process does, since checking the plans of a year takes minutes. */
import type { PackedRun } from '../../store/history/merged-runs.ts';
import { movedToEndBefore } from '../history/sample-dates.ts';
import type { OnProgress } from '../tasks/tasks.ts';
import { readIncoming, type Incoming } from './incoming.ts';

/** Runs are sent in batches, since one message with all of them would hold up the main process while it is copied. */
const RUNS_AT_A_TIME = 50;

export interface FileToRead {
  path: string;
  /** This is given for the sample's history, whose days are moved to end before this date. */
  today?: string;
}

export type ReadingTasks = {
  /** The runs are kept, for `nextRuns`. */
  read(file: FileToRead, onProgress: OnProgress): Promise<Omit<Incoming, 'runs'>>;
  /** Gives the next batch of runs, which is empty once all have been given. */
  nextRuns(args: undefined): PackedRun[];
};

export function readingTasks(): ReadingTasks {
  let waiting: PackedRun[] = [];
  return {
    async read({ path, today }, onProgress) {
      const { runs, ...rest } = await readIncoming(path, onProgress, today ? movedToEndBefore(today) : undefined);
      waiting = runs;
      return rest;
    },
    nextRuns: () => waiting.splice(0, RUNS_AT_A_TIME),
  };
}
