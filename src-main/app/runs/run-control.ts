import type { RunSummary } from '../../domain/run-record.ts';
import { saveLocks } from '../../store/drafts.ts';
import { addRun, dropUnusedInputs, getRun, markInterrupted, markRunning, type NewRun } from '../../store/runs.ts';
import { sqliteCodeOf } from '../../store/store-errors.ts';
import { toFailure } from '../failure.ts';
import type { Services } from '../services.ts';
import { ActiveRun } from './active-run.ts';
import { finishRun, type Ending } from './finish-run.ts';
import type { Start } from './solver-tasks.ts';

/** How often storing the end of a run is tried again after the disk has refused it. */
const RETRY_MS = 2000;

/** Runs take turns, since each uses every core. */
export class RunControl {
  readonly #services: Services;
  #queue: { id: string; from?: Start }[] = [];
  #active?: ActiveRun;
  /** This is set while the end of a run waits for the disk. The next run waits with it. */
  #retry?: NodeJS.Timeout;

  constructor(services: Services) {
    this.#services = services;
    this.#tidy(() => {
      markInterrupted(services.store);
      dropUnusedInputs(services.store);
    });
  }

  /** A run that starts `from` a plan keeps that plan's locks. */
  start(request: Omit<NewRun, 'appVersion'>, from?: Start): RunSummary {
    const { store, change, host } = this.#services;
    const run = change(['runs'], () => {
      const added = addRun(store, { ...request, appVersion: host.version });
      if (from) saveLocks(store, added.id, from.locks);
      return added;
    });
    this.#queue.push({ id: run.id, from });
    if (!this.#active && !this.#retry) this.#startNext();
    return run;
  }

  /** A run that has already ended is left alone. */
  stop(id: string): void {
    if (this.#active?.id === id) return this.#active.stop();
    if (!this.#queue.some((queued) => queued.id === id)) return;
    finishRun(this.#services, id, { state: 'stopped' });
    this.#queue = this.#queue.filter((queued) => queued.id !== id);
  }

  countUnderWay(): number {
    return this.#queue.length + (this.#active || this.#retry ? 1 : 0);
  }

  close(): void {
    this.#active?.abandon();
    clearTimeout(this.#retry);
    this.#tidy(() => markInterrupted(this.#services.store));
  }

  #startNext(): void {
    const next = this.#queue.shift();
    if (!next) return;
    const { id, from } = next;
    const { store, change, host } = this.#services;
    try {
      change(['runs'], () => markRunning(store, id));
      this.#active = new ActiveRun(this.#services, getRun(store, id), from, (ending) => this.#finish(id, ending));
    } catch (error) {
      this.#finish(id, { state: 'failed', failure: toFailure(error, host.log).message });
    }
  }

  /** No command waits for this write, so it is tried until the disk takes it, and the plan is not lost. */
  #finish(id: string, ending: Ending): void {
    const { emit, host } = this.#services;
    const wasHeld = this.#retry !== undefined;
    [this.#active, this.#retry] = [undefined, undefined];
    try {
      finishRun(this.#services, id, ending);
    } catch (error) {
      if (sqliteCodeOf(error)) {
        this.#retry = setTimeout(() => this.#finish(id, ending), RETRY_MS).unref();
        if (!wasHeld) emit({ name: 'runs.held', data: { reason: toFailure(error, host.log).message } });
        return;
      }
      host.log(`The end of run ${id} could not be stored: ${String(error)}`);
    }
    if (wasHeld) emit({ name: 'runs.held', data: {} });
    this.#startNext();
  }

  /** A full disk must not keep the app from opening or closing. The next start catches up. */
  #tidy(write: () => void): void {
    try {
      write();
    } catch (error) {
      this.#services.host.log(`Runs that were cut short could not be marked: ${String(error)}`);
    }
  }
}
