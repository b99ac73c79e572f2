import { sum } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import type { Steps } from '../../domain/steps.ts';
import { Journal } from '../../store/journal/journal.ts';
import { Conflict, rowsIn, type Changes } from '../../store/journal/revert.ts';
import { inTransaction, type Store } from '../../store/rows.ts';
import type { Subject } from '../events.ts';
import type { OnProgress } from '../tasks/tasks.ts';
import { SlowStep } from './slow-step.ts';

/** Beyond either limit the oldest steps are forgotten, but never the latest. */
const MOST = { steps: 100, rows: 200_000 };

interface Step {
  label: string;
  subjects: Subject[];
  changes: Changes;
}

export type Direction = 'undo' | 'redo';

/** The undo history, of which the whole app has one. It lasts until the app ends. */
export class UndoHistory {
  readonly #store: Store;
  readonly #journal: Journal;
  readonly #tell: (subjects: Subject[]) => void;
  #steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  #slow?: SlowStep<unknown>;
  #taking?: Promise<unknown>;

  constructor(store: Store, tell: (subjects: Subject[]) => void) {
    this.#store = store;
    this.#journal = new Journal(store);
    this.#tell = tell;
  }

  /** The labels of the steps that are next. */
  get next(): Partial<Record<Direction, string>> {
    return { undo: this.#steps.undo.at(-1)?.label, redo: this.#steps.redo.at(-1)?.label };
  }

  /** A step inside another is part of it, and one that changes nothing is not kept. */
  record<T>(label: string, subjects: Subject[], write: () => T): T {
    const inOne = (): T => inTransaction(this.#store, write);
    if (this.#journal.isRecording) return inOne();
    this.settle();
    const { result, changes } = this.#journal.record(inOne);
    this.#keep({ label, subjects, changes });
    return result;
  }

  /**
   * Records one step in one transaction, but lets the main process answer while it is written. Any other write first
   * finishes it, through `settle`. The work gives the step's label with its result.
   */
  recordSlowly<T>(subjects: Subject[], work: Steps<{ label: string; result: T }>, onProgress: OnProgress): Promise<T> {
    this.settle();
    const slow = new SlowStep(this.#inOneTransaction(subjects, work));
    this.#slow = slow;
    return slow.run(onProgress);
  }

  /** Brings a slow step that is under way to its end. */
  settle(): void {
    this.#slow?.finish();
  }

  *#inOneTransaction<T>(subjects: Subject[], work: Steps<{ label: string; result: T }>): Steps<T> {
    this.#store.exec('BEGIN');
    try {
      const { result, changes } = yield* this.#journal.recordSteps(work);
      this.#store.exec('COMMIT');
      this.#keep({ label: result.label, subjects, changes });
      return result.result;
    } finally {
      if (this.#store.inTransaction) this.#store.exec('ROLLBACK');
      this.#slow = undefined;
    }
  }

  #keep(step: Step): void {
    if (step.changes.size === 0) return;
    const undo = [...this.#steps.undo, step].slice(-MOST.steps);
    while (undo.length > 1 && sum(undo, ({ changes }) => rowsIn(changes)) > MOST.rows) undo.shift();
    this.#steps = { undo, redo: [] };
    this.#tell([...step.subjects, 'undo']);
  }

  /**
   * Undoes or redoes a step, and gives its label. A step that is refused is dropped, so that it does not block earlier
   * ones.
   */
  async take(direction: Direction, onProgress: OnProgress = () => {}): Promise<string | undefined> {
    this.settle();
    const step = this.#steps[direction].at(-1);
    if (!step) return undefined;
    const slow = new SlowStep(this.#reverting(direction, step));
    this.#slow = slow;
    const taken = slow.run(onProgress);
    if (this.#slow === slow) this.#taking = taken.catch(() => {});
    return taken;
  }

  /** While a step is half taken back, this resolves at its end. The store is not fit to be read until then. */
  get taking(): Promise<unknown> | undefined {
    return this.#taking;
  }

  *#reverting(direction: Direction, step: Step): Steps<string> {
    try {
      const changes = yield* this.#journal.revert(step.changes);
      this.#steps[direction].pop();
      this.#steps[direction === 'undo' ? 'redo' : 'undo'].push({ ...step, changes });
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
      this.#steps[direction].pop();
      this.#tell(['undo']);
      throw new InputError(`"${step.label}" can no longer be ${direction}ne, because ${error.message}.`);
    } finally {
      this.#slow = this.#taking = undefined;
    }
    this.#tell([...step.subjects, 'undo']);
    return step.label;
  }

  /** As in any editor, new work clears what could be redone. A run that came back might find its number taken. */
  notePlainChange(subjects: Subject[]): void {
    if (!this.#steps.redo.some((step) => step.subjects.some((subject) => subjects.includes(subject)))) return;
    this.#steps.redo = [];
    this.#tell(['undo']);
  }

  /** Call this when all of the data is replaced. */
  clear(): void {
    this.#steps = { undo: [], redo: [] };
    this.#tell(['undo']);
  }
}
