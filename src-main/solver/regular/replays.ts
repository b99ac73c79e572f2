import { availableParallelism } from 'node:os';
import { sum } from '../../domain/collections.ts';
import type { RunSettings } from '../../domain/run.ts';
import type { RegularRoute, Scenario } from '../../domain/scenario.ts';
import { wallClock } from '../budget.ts';
import { surveyScenario, type TerritoryData } from '../problem/territory.ts';
import type { RunContext } from '../run.ts';
import type { FreightOptions } from '../solution/day.ts';
import type { Standing } from '../solution/draft.ts';
import { inProcessWorker, startWorker, type WorkerHandle } from '../threads/worker-handle.ts';
import type { Round } from './consensus.ts';
import type { Replay } from './tasks.ts';

/** Regular routes with a plan for each day. Its cost and its freight left behind are summed over all the days. */
export interface Trial extends Standing {
  regularRoutes: RegularRoute[];
  changeCost: number;
  days: Replay[];
}

/** Plans all the days of a design again and again, a day on each thread at a time. */
export class Replays {
  private readonly territories: TerritoryData[];
  private readonly workers: WorkerHandle[];
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private readonly closing = new AbortController();
  private freights: FreightOptions[] = [];

  constructor(days: readonly Scenario[], { seed, threads }: RunSettings, { workerFile, signal }: RunContext) {
    this.territories = days.map(surveyScenario);
    const count = workerFile ? Math.min(days.length, threads ?? availableParallelism()) : 1;
    this.workers = Array.from({ length: count }, (_, index) => {
      const setup = { seed, index, stopFlag: this.stopFlag };
      return workerFile ? startWorker(workerFile, setup, () => undefined) : inProcessWorker(setup, () => undefined);
    });
    signal?.addEventListener('abort', () => Atomics.store(this.stopFlag, 0, 1), { signal: this.closing.signal });
  }

  /** Gives false if the time ran out, or the run was stopped, before work on each day had begun. */
  async palletise(deadline: number, lastMoment: number): Promise<boolean> {
    const freights = await this.onEachDay(deadline, lastMoment, (worker, key, until) =>
      worker.run('palletiseDay', { territory: this.territories[key], deadline: until }),
    );
    this.freights = freights ?? [];
    return freights !== undefined;
  }

  /** Plans each day from its entry in `starts`. Returns undefined if not all days were reached by `lastMoment`. */
  async try(
    { regularRoutes, changeCost }: Pick<Trial, 'regularRoutes' | 'changeCost'>,
    starts: readonly (readonly Round[])[],
    { steps, deadline, lastMoment }: { steps: number; deadline: number; lastMoment: number },
  ): Promise<Trial | undefined> {
    const days = await this.onEachDay(deadline, lastMoment, (worker, key, until) => {
      const day = { key, territory: this.territories[key], freight: this.freights[key], start: starts[key] };
      return worker.run('replay', { ...day, regularRoutes, changeCost, steps, deadline: until });
    });
    if (!days) return undefined;
    // Days differ in their priorities, so only the weight and the count left behind can be added up.
    const leftKg = sum(days, ({ setback }) => sum(setback.slice(0, -2), (kg) => kg));
    const setback = [leftKg, sum(days, (day) => day.setback.at(-2) ?? 0)];
    return { regularRoutes, changeCost, days, setback, cost: sum(days, ({ cost }) => cost) };
  }

  close(): void {
    Atomics.store(this.stopFlag, 0, 1);
    this.closing.abort();
    for (const worker of this.workers) worker.terminate();
  }

  /**
   * Each thread keeps to its own days, whose loads it has cached, and shares the time until `deadline` evenly among
   * them.
   */
  private async onEachDay<T>(
    deadline: number,
    lastMoment: number,
    work: (worker: WorkerHandle, key: number, deadline: number) => Promise<T>,
  ): Promise<T[] | undefined> {
    const { territories, workers } = this;
    const results = new Map<number, T>();
    const mayGoOn = (): boolean => Atomics.load(this.stopFlag, 0) === 0 && wallClock() < lastMoment;
    await Promise.all(
      workers.map(async (worker, index) => {
        for (let key = index; key < territories.length && mayGoOn(); key += workers.length) {
          const daysLeft = Math.ceil((territories.length - key) / workers.length);
          results.set(key, await work(worker, key, wallClock() + (deadline - wallClock()) / daysLeft));
        }
      }),
    );
    return results.size < territories.length ? undefined : territories.map((_, key) => results.get(key) as T);
  }
}
