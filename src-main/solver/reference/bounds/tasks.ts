import type { WorkerState } from '../../threads/worker-state.ts';
import { boundDay, type DayBound } from './day-bound.ts';

export const boundingTasks = {
  boundDay(
    state: WorkerState,
    { work, target, deadline }: { work: number; target: number; deadline: number },
    onBound: (bound: DayBound) => void,
  ): DayBound {
    return boundDay(state.day, { budget: state.budget(deadline), work, target, onBound });
  },
};
