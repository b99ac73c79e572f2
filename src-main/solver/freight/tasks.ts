import type { Palletising, PalletisingJob } from '../packing/palletising/job.ts';
import { improvePalletising, palletiseQuickly, palletiseRoughly } from '../packing/palletising/palletise.ts';
import type { WorkerState } from '../threads/worker-state.ts';

export const palletisingTasks = {
  /** Answers as many of the jobs as the time allows, in order. */
  palletise(
    state: WorkerState,
    { jobs, rough, deadline }: { jobs: PalletisingJob[]; rough: boolean; deadline: number },
  ): Palletising[] {
    const answer = rough ? palletiseRoughly : palletiseQuickly;
    const budget = state.budget(deadline);
    const answers: Palletising[] = [];
    while (answers.length < jobs.length && !budget.spent()) answers.push(answer(jobs[answers.length]));
    return answers;
  },

  improvePalletising(
    state: WorkerState,
    input: { job: PalletisingJob; from: Palletising; deadline: number },
  ): Promise<Palletising> {
    const tools = { budget: state.budget(input.deadline), random: state.random, loadMip: () => state.mip() };
    return improvePalletising(input.job, input.from, tools);
  },
};
