import { setImmediate } from 'node:timers/promises';
import { groupBy, required, sum } from '../../domain/collections.ts';
import type { Proof } from '../../domain/plan.ts';
import { budgetUntil, wallClock } from '../budget.ts';
import { type Consignment, consignmentsOf, jobsOf, type Lot, mainJobsOf } from '../freight/consignments.ts';
import { Fitting } from '../freight/fitting.ts';
import { freightOptionsOf, type Packing } from '../freight/options.ts';
import type { FreightOptions } from '../solution/day.ts';
import type { Palletising, PalletisingJob } from '../packing/palletising/job.ts';
import { comparePalletisings } from '../packing/palletising/palletise.ts';
import type { Run } from '../run.ts';

/** Jobs go to the threads in batches, so that none waits while another has many left. */
const BATCH_SIZE = 16;
/** Each thread does one batch whatever the clock says. It does up to this many if that completes the day. */
const SURE_BATCHES = 4;
/** With no more jobs than this, a rough pass would bring the first plan hardly any sooner. */
const MAX_QUICK_FIRST_JOBS = 2 * BATCH_SIZE;
/**
 * The largest share of the time left that replacing rough pallets may take. The new pallets must still be routed
 * afterwards.
 */
const REPACKING_SHARE = 0.4;
/** The largest share of the time left that building pallets to suit the vehicles may take. */
const FITTING_SHARE = 0.25;
/** That work is done in this thread, which pauses this often so that it can hear of a stop. */
const LISTEN_EVERY_MS = 20;
/**
 * Pallets get the time that routes do not need. That is `MAX_SHARE` with one supplier, and falls to `MIN_SHARE` with
 * many.
 */
const MIN_SHARE = 0.1;
const MAX_SHARE = 0.92;
/**
 * No job gets more than this many times an even share of that time. `brief` is for a run that may end before its limit,
 * as one with a proof does.
 */
const MAX_JOB_SHARES = { brief: 2, thorough: 10 };

type Effort = keyof typeof MAX_JOB_SHARES;

/** Palletises a day's consignments on all threads. */
export class PalletisingStage {
  readonly consignments: Consignment[];
  readonly solved = new Map<PalletisingJob, Palletising>();
  private readonly run: Run;
  private fitted: ReadonlyMap<number, Packing[]> = new Map();
  private rough = false;

  constructor(run: Run) {
    this.run = run;
    this.consignments = consignmentsOf(run.territory);
  }

  get freight(): FreightOptions {
    return freightOptionsOf(this.run.territory, this.consignments, this.solved, this.fitted);
  }

  /** Lots of one pallet group could be made up in other ways, so only the largest of their bounds counts. */
  get minPallets(): NonNullable<Proof['minPallets']> {
    const boundOf = ({ job }: Lot): number => this.solved.get(job)?.lowerBound.pallets ?? 0;
    return this.consignments.flatMap(({ site, direction, together }) => {
      const groups = groupBy(together, ({ orders }) => orders[0][0].palletGroup);
      const pallets = sum(groups.values(), (lots) => Math.max(...lots.map(boundOf)));
      return pallets ? { supplier: this.run.territory.docks[site].supplier.id, direction, pallets } : [];
    });
  }

  /** Builds the pallets for a first plan. With many jobs and a clock they are rough ones, which `improve` replaces. */
  async packFirst(): Promise<void> {
    const { run, solved, consignments } = this;
    const jobs = jobsOf(consignments).length;
    const lots = consignments.flatMap(({ together }) => together);
    const boxesReached = (): number =>
      sum(lots, ({ job }) => (solved.has(job) ? sum(job.boxes, (box) => box.quantity) : 0));
    this.rough = run.deadline < Infinity && jobs > MAX_QUICK_FIRST_JOBS;
    const sureBatches = jobs <= SURE_BATCHES * BATCH_SIZE * run.workers.length ? Infinity : 1;
    await this.packAll(this.rough, sureBatches, () => run.packingDeadlineFor(boxesReached()));
    if (solved.size < jobs) run.cutOff();
  }

  /** Builds better pallets, and returns whether any changed. */
  async improve(effort: Effort): Promise<boolean> {
    const repacking = this.rough && !this.run.spent;
    const deadline = this.run.after(REPACKING_SHARE);
    if (repacking) await this.packAll(false, 0, () => deadline);
    await this.fitToVehicles();
    return (await this.improveOpenJobs(effort)) || repacking || this.fitted.size > 0;
  }

  private async fitToVehicles(): Promise<void> {
    const { run } = this;
    if (run.spent) return;
    const budget = budgetUntil(run.after(FITTING_SHARE), wallClock, () => run.stopped);
    const fitting = new Fitting(run.territory, this.consignments, this.solved, budget);
    for (let listened = wallClock(); fitting.step();) {
      if (wallClock() - listened < LISTEN_EVERY_MS) continue;
      await setImmediate();
      listened = wallClock();
    }
    this.fitted = fitting.options;
  }

  private async packAll(rough: boolean, sureBatches: number, deadlineNow: () => number): Promise<void> {
    const waiting = jobsOf(this.consignments);
    await Promise.all(
      this.run.workers.map(async (worker) => {
        for (let batch = 0; waiting.length > 0; batch++) {
          const deadline = batch < sureBatches ? Infinity : deadlineNow();
          if (wallClock() >= deadline) return;
          const jobs = waiting.splice(0, BATCH_SIZE);
          const answers = await worker.run('palletise', { jobs, rough, deadline });
          answers.forEach((answer, i) => this.solved.set(jobs[i], answer));
        }
      }),
    );
  }

  /** Works on the jobs that are not at their bound. */
  private async improveOpenJobs(effort: Effort): Promise<boolean> {
    const { run, solved } = this;
    const { workers } = run;
    const jobs = [...mainJobsOf(this.consignments)];
    const open = jobs.filter((job) => solved.get(job)?.settled === false);
    if (open.length === 0 || run.spent) return false;
    const end = run.after(Math.max(MIN_SHARE, MAX_SHARE / (run.territory.docks.length - 1)));
    const longestMs = ((end - wallClock()) * workers.length * MAX_JOB_SHARES[effort]) / jobs.length;
    let changed = false;
    // Spare threads take the same jobs again, with their own random numbers.
    const turns = Array.from({ length: Math.max(open.length, workers.length) }, (_, i) => open[i % open.length]);
    await Promise.all(
      workers.map(async (worker) => {
        for (let job; !run.stopped && wallClock() < end && (job = turns.shift());) {
          const evenMs = (end - wallClock()) / Math.ceil((turns.length + 1) / workers.length);
          const input = {
            job,
            from: required(solved.get(job), 'a first answer'),
            deadline: wallClock() + Math.min(evenMs, longestMs),
          };
          const answer = await run.unlessOverdue(worker.run('improvePalletising', input));
          if (!answer) return;
          if (comparePalletisings(job, answer, solved.get(job) ?? answer) >= 0) continue;
          solved.set(job, answer);
          changed = true;
        }
      }),
    );
    return changed;
  }
}
