/** Runs one design of regular routes at a time, and its replay. The best proposal so far is always in the store. */
import { createHash } from 'node:crypto';
import { clockText } from '../../domain/cells/cell.ts';
import { MINUTES_PER_DAY, toSpan, type TimeWindow } from '../../domain/clock.ts';
import { byId, groupBy, required, sum } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import type { DesignProgress, DesignRequest, Variant } from '../../domain/regular/proposal.ts';
import { isValidOn, usualChangeCost, type RegularStop } from '../../domain/regular/regular-stops.ts';
import type { Scenario } from '../../domain/scenario.ts';
import type { Design } from '../../solver/regular/design.ts';
import { readMasterData } from '../../store/master-data.ts';
import { findDesign, listRegularStops, replaceRegularStops, saveDesign } from '../../store/regular-routes.ts';
import type { Store } from '../../store/rows.ts';
import { listSuppliers } from '../../store/suppliers.ts';
import { today } from '../days/open-day.ts';
import { toFailure } from '../failure.ts';
import type { Services } from '../services.ts';
import { Stopped, TaskWorker } from '../tasks/task-worker.ts';
import type { DesignTasks, DesignUpdate } from './design-tasks.ts';
import { groupDays, onRegularDays, openWeekdaysOf, readPeriod, scenariosOf } from './period.ts';

/** How long the designer may take to hand in its best after Stop, before it is ended and the stored proposal stands. */
const STOP_GRACE_MS = 10_000;

const HELPER = {
  name: 'design-process',
  ended: 'The design ended unexpectedly. Try again; if it happens again, choose a shorter period.',
};

export const basisOf = (stops: readonly RegularStop[]): string =>
  createHash('sha256').update(JSON.stringify(stops)).digest('hex');

/** Writes a slot as an office would type it, so that a time after midnight is 01:00 and not 25:00. */
export function asTyped(slot: TimeWindow): TimeWindow {
  const { open, close } = toSpan(slot);
  return { open: clockText(Math.round(open) % MINUTES_PER_DAY), close: clockText(Math.round(close) % MINUTES_PER_DAY) };
}

function stopsOf(
  store: Store,
  designs: readonly Design[],
  { groups, visitDays }: ReturnType<typeof groupDays>,
  { frequency }: DesignRequest,
): RegularStop[] {
  const suppliers = byId(listSuppliers(store));
  const routes = designs.flatMap(({ regularRoutes }, at) =>
    regularRoutes.map(({ stops }) => ({ stops, ...groups[at] })),
  );
  return routes.flatMap(({ stops, weekdays: days }, at) =>
    [...groupBy(stops, ({ supplier }) => supplier)].flatMap(([supplier, [{ slot }]]) => {
      const open = visitDays.get(supplier) ?? openWeekdaysOf(suppliers.get(supplier));
      const weekdays = days.filter((day) => open.includes(day));
      if (!suppliers.has(supplier) || weekdays.length === 0) return [];
      const stockDays = visitDays.has(supplier) ? frequency?.mostStockDays : undefined;
      return { route: `R${at + 1}`, supplier, weekdays, slot: slot && asTyped(slot), stockDays };
    }),
  );
}

export class DesignControl {
  /** This is set while a design or a replay is under way. */
  progress?: DesignProgress;
  /** Why the last design or replay failed. */
  failure?: string;
  readonly #services: Services;
  readonly #worker: TaskWorker<DesignTasks>;
  #stopTimer?: NodeJS.Timeout;
  #isClosed = false;

  constructor(services: Services) {
    this.#services = services;
    this.#worker = new TaskWorker(services.host, HELPER);
  }

  refuseIfBusy(): void {
    if (this.progress) throw new InputError('A design is under way. Wait for it, or stop it.');
  }

  /** Starts a design, and then its replay unless it is stopped. It throws at once for a period that cannot be used. */
  start(request: DesignRequest): void {
    this.refuseIfBusy();
    const { store, change } = this.#services;
    const grouped = groupDays(store, readPeriod(store, request), request.frequency);
    const keep = (designs: Design[]): void =>
      change(['regular'], () => {
        const changeCost = Number((sum(designs, (each) => each.changeCost) / designs.length).toPrecision(2));
        saveDesign(store, { request, changeCost, weekdays: grouped.weekdays });
        replaceRegularStops(store, stopsOf(store, designs, grouped, request), 'proposed');
      });
    void this.#work('designing', async (onUpdate) => {
      const job = { groups: grouped.groups.map(({ days }) => days), request };
      const designs = await this.#worker.do('design', job, (update) => {
        try {
          if (update.best) keep(update.best);
          onUpdate(update);
        } catch (error) {
          this.#worker.stop(error as Error);
        }
      });
      keep(designs);
      if (this.progress?.isStopping) return;
      this.#report({ stage: 'replaying', done: 0 });
      await this.#replay(onUpdate);
    });
  }

  replay(): void {
    this.refuseIfBusy();
    if (!findDesign(this.#services.store)) throw new InputError('There is no proposal to replay.');
    void this.#work('replaying', (onUpdate) => this.#replay(onUpdate));
  }

  stop(): void {
    if (!this.progress || this.progress.isStopping) return;
    this.#report({ isStopping: true });
    this.#stopTimer = setTimeout(() => this.#worker.stop(), STOP_GRACE_MS);
    // If the process is gone, the task under way reports that.
    this.#worker.do('stop', undefined).catch(() => {});
  }

  close(): void {
    this.#isClosed = true;
    this.#worker.stop();
  }

  #report(news: Partial<DesignProgress>): void {
    if (!this.progress) return;
    this.progress = { ...this.progress, ...news };
    this.#services.emit({ name: 'regular.progress', data: this.progress });
  }

  async #work(
    stage: DesignProgress['stage'],
    work: (onUpdate: (update: DesignUpdate) => void) => Promise<void>,
  ): Promise<void> {
    const { emit, host } = this.#services;
    const tell = (): void => emit({ name: 'changed', data: { subjects: ['regular'] } });
    [this.progress, this.failure] = [{ stage, done: 0 }, undefined];
    tell();
    try {
      await work(({ done }) => this.#report({ done }));
    } catch (error) {
      if (!(error instanceof Stopped)) this.failure = toFailure(error, host.log).message;
    }
    clearTimeout(this.#stopTimer);
    this.#worker.stop();
    this.progress = undefined;
    if (!this.#isClosed) tell();
  }

  async #replay(onUpdate: (update: DesignUpdate) => void): Promise<void> {
    const { store, change } = this.#services;
    const design = required(findDesign(store), 'a design');
    const { company, vehicleTypes } = readMasterData(store);
    const real = readPeriod(store, design.request);
    const proposed = listRegularStops(store, 'proposed');
    const [, inForceOn] = [today(), real[0].date].sort();
    const present = listRegularStops(store)
      .filter((stop) => isValidOn(inForceOn, stop))
      .map(({ validFrom, validUntil, ...stop }) => stop);
    const keeping = (
      variant: Variant,
      stops: RegularStop[],
      usual: number,
    ): { variant: Variant; days: Scenario[] } => ({
      variant,
      days: scenariosOf(store, onRegularDays(real, stops), stops, company.rules.changeCost ?? usual),
    });
    const variants = [
      keeping('proposal', proposed, design.changeCost),
      ...(present.length > 0 ? [keeping('present', present, usualChangeCost(vehicleTypes))] : []),
      { variant: 'free' as const, days: scenariosOf(store, real, proposed) },
    ];
    const rows = await this.#worker.do('replay', { variants, iterations: design.request.iterations }, onUpdate);
    const replay = rows && { basis: basisOf(proposed), days: real.length, rows };
    if (replay && findDesign(store)) change(['regular'], () => saveDesign(store, { ...design, replay }));
  }
}
