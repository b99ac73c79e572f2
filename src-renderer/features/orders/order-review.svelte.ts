import type { OrderPreview } from '../../../src-main/app/orders/preview.ts';
import { groupBy } from '../../../src-main/domain/collections.ts';
import { kindOf, type ChangeKind } from '../../../src-main/domain/orders/day-order.ts';
import type { Answers } from '../../../src-main/domain/orders/questions.ts';
import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
import { formatDay } from '../../ui/format.ts';
import { answerFirst } from '../import/import-outcome.ts';

export const KIND_TONES = {
  Added: 'success',
  Changed: 'accent',
  Removed: 'danger',
  'Left out': 'warning',
  Same: 'neutral',
} as const;

/** What an import or a fill would do, worked out again after each of the user's answers. */
export class OrderReview {
  preview = $state.raw<OrderPreview>();
  error = $state<string>();
  isBusy = $state(false);
  answers: Answers = {};
  /** While the change is being stored, the preview is not worked out again for the day's changes. */
  isStoring = false;
  #previewOf?: (answers: Answers) => Promise<OrderPreview>;
  /** Only the latest request's outcome counts. */
  #requests = 0;

  get isReady(): boolean {
    return !this.isBusy && !this.error && Boolean(this.preview?.questions.every(({ answer }) => answer));
  }

  /** How many rows are not stored. */
  get leftOut(): number {
    const { rows = [], unlisted } = this.preview ?? {};
    return rows.filter(({ isLeftOut }) => isLeftOut).length + (unlisted?.['Left out'] ?? 0);
  }

  /** Returns a line such as "Mon 4 Jan 2027, Main: 2 added, 1 removed, 4 unchanged". */
  get summary(): string {
    if (!this.preview || this.isBusy || this.error) return '';
    if (!this.isReady) return answerFirst(this.preview.questions.filter(({ answer }) => !answer).length);
    const { rows, unchanged, places, unlisted } = this.preview;
    const kinds = groupBy(rows, kindOf);
    const countOf = (kind: ChangeKind): number => (kinds.get(kind)?.length ?? 0) + (unlisted?.[kind] ?? 0);
    const counts = {
      added: countOf('Added'),
      changed: countOf('Changed'),
      removed: countOf('Removed'),
      'left out': countOf('Left out'),
      unchanged: unchanged + countOf('Same'),
    };
    const tally = Object.entries(counts).flatMap(([word, count]) => (count ? `${formatNumber(count)} ${word}` : []));
    const where =
      places.length === 1 ? `${formatDay(places[0].date)}, ${places[0].scenario}` : formatCount(places.length, 'day');
    return `${places.length > 0 ? `${where}: ` : ''}${tally.join(', ')}`;
  }

  clear(): void {
    this.#requests++;
    [this.answers, this.preview, this.error] = [{}, undefined, undefined];
  }

  start(previewOf: (answers: Answers) => Promise<OrderPreview>): Promise<void> {
    this.#previewOf = previewOf;
    return this.read();
  }

  answer(id: string, answer: string): Promise<void> {
    this.answers = { ...this.answers, [id]: answer };
    return this.read();
  }

  store(write: (answers: Answers) => Promise<unknown>): Promise<unknown> {
    this.isStoring = true;
    return write(this.answers).finally(() => (this.isStoring = false));
  }

  async read(): Promise<void> {
    const request = ++this.#requests;
    [this.isBusy, this.error] = [true, undefined];
    try {
      const preview = await this.#previewOf?.(this.answers);
      if (request === this.#requests) this.preview = preview;
    } catch (error) {
      if (request === this.#requests) this.error = (error as Error).message;
    } finally {
      if (request === this.#requests) this.isBusy = false;
    }
  }
}
