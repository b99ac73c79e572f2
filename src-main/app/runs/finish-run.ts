import type { RunState } from '../../domain/run-record.ts';
import { endRun, getRunSummary, saveOutcome, takeOutRun, type RunOutcome } from '../../store/runs.ts';
import type { Services } from '../services.ts';

export interface Ending {
  state: RunState;
  failure?: string;
  /** The best checked plan, if the store has not taken it yet. */
  outcome?: RunOutcome;
}

/**
 * A re-plan changes a plan, so it ends as a step of the undo history. A step knows only the rows that it wrote, and a
 * run is written bit by bit. So the run is deleted, and written again whole within the step.
 */
function makeUndoable({ store, change, undoable, host }: Services, id: string): void {
  try {
    change(['runs'], () => undoable('Re-plan', ['runs'], takeOutRun(store, id)));
  } catch (error) {
    // The run itself is safe by now.
    host.log(`Run ${id} could not be made a step of the undo history: ${String(error)}`);
  }
}

export function finishRun(services: Services, id: string, { state, failure, outcome }: Ending): void {
  const { store, change } = services;
  const { origin } = change(['runs'], () => {
    if (outcome) saveOutcome(store, id, outcome);
    endRun(store, id, state, failure);
    return getRunSummary(store, id);
  });
  if (origin === 'replan') makeUndoable(services, id);
}
