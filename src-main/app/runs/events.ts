import type { CurvePoint } from '../../domain/run-record.ts';
import type { Progress } from '../../domain/run.ts';

/** Whole each time, so that a page which opens in mid-run misses nothing. */
export interface LiveRun {
  runId: string;
  progress: Progress;
  curve: CurvePoint[];
}

export interface RunEvents {
  'runs.progress': LiveRun;
  /** The end of a run waits for the disk, for that reason; with none, it has been stored after all. */
  'runs.held': { reason?: string };
}
