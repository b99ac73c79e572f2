/** The changing of the plan on screen, shared by all its panels. */
import { createContext } from 'svelte';
import type { EditOutcome } from '../../../src-main/app/editing/drafting.ts';
import type { PlanAsSeen, PlannedRun } from '../../../src-main/app/runs/planned-run.ts';
import { describeChange, describeEdit } from '../../../src-main/domain/edit-words.ts';
import type { Override } from '../../../src-main/domain/overrides.ts';
import { locksOn, standingOf, type Locks, type PlanEdit, type Standing } from '../../../src-main/domain/plan-edit.ts';
import type { Order } from '../../../src-main/domain/scenario.ts';
import { call } from '../../client/client.ts';
import { query } from '../../client/query.svelte.ts';
import { attempt } from '../../ui/toasts.svelte.ts';
import { showDescendant } from '../runs/lineage.ts';
import type { Movable } from './movable.ts';

export type OpenDialog =
  | { kind: 'move'; movable: Movable }
  | { kind: 'vehicle' | 'driver'; vehicle: string }
  | { kind: 'accept-late'; supplier: string }
  | { kind: 'late-order' }
  | { kind: 'replan' };

/** Describes the last edit. It applies only until the plan changes again. */
export interface LastEdit {
  revision: string;
  label: string;
  change: string;
  /** The edit concerned a stop at this supplier. */
  supplier?: string;
}

interface Subject {
  run(): PlannedRun;
  /** Returns false while the screen still shows a run other than the one that the address names. */
  isCurrent(): boolean;
  /** This is called after an edit, with the supplier that the edit concerned. */
  onedited(supplier: string): void;
}

export class Editing {
  dialog = $state.raw<OpenDialog>();
  readonly #subject: Subject;
  readonly #locks;
  #isCalling = $state(false);
  /** The last edit started from this run. Its indexes of routes and stops are stale until it is read again. */
  #spent = $state.raw<PlannedRun>();
  #last = $state.raw<LastEdit>();

  constructor(subject: Subject) {
    this.#subject = subject;
    this.#locks = query('locks.get', () => ({ runId: subject.run().id }), ['locks']);
  }

  get run(): PlannedRun {
    return this.#subject.run();
  }

  get seen(): PlanAsSeen {
    return { runId: this.run.id, revision: this.run.revision };
  }

  get standing(): Standing {
    return standingOf(this.run.plan, this.run.violations);
  }

  get isBusy(): boolean {
    return this.#isCalling || this.#spent === this.run || !this.#subject.isCurrent();
  }

  get lastEdit(): LastEdit | undefined {
    return this.#last?.revision === this.run.revision ? this.#last : undefined;
  }

  readonly locks: Locks = $derived.by(() =>
    locksOn(this.run.plan, this.#locks.value ?? { vehicles: [], suppliers: [] }),
  );

  /** Has the editor start and read the scenario now, so that the first edit is as quick as the rest. */
  warmUp(): void {
    // A failure is ignored here, because the first real edit will report it.
    this.try({ kind: 'follow-scenario' }).catch(() => undefined);
  }

  open(dialog: OpenDialog): void {
    if (!this.isBusy) this.dialog = dialog;
  }

  try(edit: PlanEdit): Promise<Standing> {
    return call('edits.try', { ...this.seen, edit });
  }

  /** Makes an edit and rejects if it fails, so that a dialog can show the failure itself. */
  send(edit: PlanEdit): Promise<void> {
    const { input, plan } = this.run;
    const supplier =
      'stop' in edit
        ? plan.routes[edit.route].stops[edit.stop].supplier
        : 'supplier' in edit
          ? edit.supplier
          : 'shipment' in edit
            ? plan.shipments?.[edit.shipment].supplier
            : undefined;
    return this.#change(describeEdit(input, plan, edit), supplier, (seen) => call('edits.apply', { ...seen, edit }));
  }

  /** Makes an edit for a key, a button or a drop. It is ignored if the previous edit is not yet on screen. */
  async apply(edit: PlanEdit): Promise<void> {
    if (!this.isBusy) await attempt('The plan was not changed', () => this.send(edit));
  }

  addOrder(order: Omit<Order, 'id'> & { id?: string }): Promise<void> {
    return this.#change('Add a late order', order.supplier, (seen) => call('edits.addOrder', { ...seen, order }));
  }

  acceptLate(override: Override, supplier: string): Promise<void> {
    return this.#change('Accept as late', supplier, (seen) => call('edits.acceptLateness', { ...seen, override }));
  }

  async applyRemedy(overrides: Override[]): Promise<void> {
    if (this.isBusy) return;
    await attempt('The freight was not placed', () =>
      this.#change('Place the freight left behind', undefined, (seen) =>
        call('edits.applyRemedy', { ...seen, overrides }),
      ),
    );
  }

  async agree(override: Override, supplier?: string): Promise<void> {
    if (this.isBusy) return;
    await attempt('The exception was not made', () =>
      this.#change('Agree an exception', supplier, (seen) => call('edits.override', { ...seen, override })),
    );
  }

  setLocks(locks: Partial<Locks>, isLocked: boolean): Promise<void> {
    return attempt('The lock was not changed', () => call('locks.set', { runId: this.run.id, locks, isLocked }));
  }

  toggleLock(kind: keyof Locks, id: string): Promise<void> {
    return this.setLocks({ [kind]: [id] }, !this.locks[kind].includes(id));
  }

  async #change(
    label: string,
    supplier: string | undefined,
    work: (seen: PlanAsSeen) => Promise<EditOutcome>,
  ): Promise<void> {
    const { run, standing } = this;
    this.#isCalling = true;
    try {
      const { runId, revision, totals } = await work(this.seen);
      this.#spent = run;
      this.#last = { revision, label, supplier, change: describeChange(standing.totals, totals) };
      if (supplier !== undefined) this.#subject.onedited(supplier);
      showDescendant(runId, run.id);
    } finally {
      this.#isCalling = false;
    }
  }
}

export const [getEditing, setEditing] = createContext<Editing>();
