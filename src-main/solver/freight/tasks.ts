import type { Palletising, PalletisingJob } from '../palletizing/job.ts';
import { improvePalletising, palletiseQuickly, palletiseRoughly } from '../palletizing/palletise.ts';
import type { Workbench } from '../threads/workbench.ts';

export const palletisingTasks = {
  /** Answers as many of the jobs as the time allows, in order. */
  palletise(
    bench: Workbench,
    { jobs, rough, deadline }: { jobs: PalletisingJob[]; rough: boolean; deadline: number },
  ): Palletising[] {
    const answer = rough ? palletiseRoughly : palletiseQuickly;
    const budget = bench.budget(deadline);
    const answers: Palletising[] = [];
    while (answers.length < jobs.length && !budget.spent()) answers.push(answer(jobs[answers.length]));
    return answers;
  },

  improvePalletising(
    bench: Workbench,
    input: { job: PalletisingJob; from: Palletising; deadline: number },
  ): Promise<Palletising> {
    const tools = { budget: bench.budget(input.deadline), random: bench.random, loadMip: () => bench.mip() };
    return improvePalletising(input.job, input.from, tools);
  },
};
