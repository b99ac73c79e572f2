import type { DraftRoute, Standing } from '../../solution/draft.ts';
import type { Palletising, PalletisingJob } from '../../packing/palletising/job.ts';
import type { WorkerState } from '../../threads/worker-state.ts';
import { packByModel } from './pallet-packing.ts';
import { type SmallDayResult, solveSmallDay } from './small-day.ts';
import { solveWholeDay, type WholeDayResult } from './whole-day.ts';

export const exactTasks = {
  solveSmallDay: (state: WorkerState, input: { incumbent: Standing; deadline: number }): SmallDayResult =>
    solveSmallDay(state.day, input.incumbent, state.budget(input.deadline)),

  async solveWholeDay(
    state: WorkerState,
    { start, deadline }: { start: DraftRoute[]; deadline: number },
    update: (progress: WholeDayResult) => void,
  ): Promise<WholeDayResult> {
    return solveWholeDay(state.day, start, { mip: await state.mip(), budget: state.budget(deadline) }, update);
  },

  packByModel: (
    state: WorkerState,
    { job, from, deadline }: { job: PalletisingJob; from: Palletising; deadline: number },
  ): Promise<Palletising> => packByModel(job, from, { budget: state.budget(deadline), loadMip: () => state.mip() }),
};
