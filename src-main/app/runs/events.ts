import type { CurvePoint } from '../../domain/run-record.ts';
import type { Progress } from '../../domain/run.ts';

/** Each event holds the whole state, so that a page which opens during a run misses nothing. */
export interface LiveRun {
  runId: string;
  progress: Progress;
  curve: CurvePoint[];
}

export interface RunEvents {
  'runs.progress': LiveRun;
  /** With a `reason`, the disk has refused to store the end of a run. Without one, it has now been stored. */
  'runs.held': { reason?: string };
}
