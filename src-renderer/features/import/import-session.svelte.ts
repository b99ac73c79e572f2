import type { ImportChoices, Preview, Question } from '../../../src-main/app/importing/spreadsheet-work.ts';
import type { Encoding } from '../../../src-main/domain/encodings.ts';
import { limits } from '../../../src-main/domain/limits.ts';
import type { Known } from '../../../src-main/domain/tables/table.ts';
import type { TableName } from '../../../src-main/domain/tables/tables.ts';
import { call } from '../../client/client.ts';
import { countOf } from './import-outcome.ts';

/** A dropped file, or the clipboard's text. */
export type ImportSource = File | string;

/**
 * This is one byte over the limit on a spreadsheet, so that the app can refuse a huge file without reading all of it.
 */
const MOST_BYTES = limits.spreadsheet.fileMb * 1e6 + 1;

function base64Of(source: ImportSource): Promise<string> {
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(new Error('It could not be read. Is it a folder, or still being saved?'));
    reader.readAsDataURL(new Blob([source]).slice(0, MOST_BYTES));
  });
}

/** One file on its way into a table: what the user has decided about it, and the preview that follows from that. */
export class ImportSession<Row> {
  readonly #target: () => { table: TableName; known: Known };
  name = $state<string>();
  isBusy = $state(false);
  error = $state<string>();
  preview = $state.raw<Preview<Row>>();
  choices = $state.raw<ImportChoices>({});
  /** Answered questions stay in this list, so that an answer can be changed. */
  questions = $state.raw<Question[]>([]);
  #id?: string;
  /** Only the latest request's outcome counts. */
  #requests = 0;

  constructor(target: () => { table: TableName; known: Known }) {
    this.#target = target;
  }

  get isReady(): boolean {
    const { preview } = this;
    if (!preview || this.isBusy || this.error) return false;
    return countOf(preview) > 0 && preview.faults.length === 0 && preview.questions.length === 0;
  }

  async pick(): Promise<void> {
    try {
      const file = await call('imports.pick', {});
      if (file) await this.#open(file.name, async () => file.base64);
    } catch (error) {
      this.error = (error as Error).message;
    }
  }

  take(source: ImportSource): Promise<void> {
    return this.#open(typeof source === 'string' ? 'Clipboard' : source.name, () => base64Of(source));
  }

  answer(id: string, answer: string): Promise<void> {
    if (id === 'encoding') return this.setEncoding(answer as Encoding);
    const answers = { ...this.choices.answers, [id]: answer };
    // Another sheet has other columns, so choosing one discards the earlier choices.
    return id === 'sheet' ? this.startOver({ answers: { sheet: answer } }) : this.#choose({ ...this.choices, answers });
  }

  answerTo(id: string): string | undefined {
    return id === 'encoding' ? this.choices.encoding : this.choices.answers?.[id];
  }

  setHeaderRow(headerRow: number): Promise<void> {
    const sheet = this.choices.answers?.sheet;
    return this.startOver({ answers: sheet === undefined ? {} : { sheet }, headerRow });
  }

  setEncoding(encoding: Encoding): Promise<void> {
    return this.#choose({ ...this.choices, encoding });
  }

  /** A field can come from only one column, so assigning it here takes it from the column that had it. */
  map(column: number, key: string | null): Promise<void> {
    const before = this.choices.mapping ?? this.preview?.mapping ?? [];
    const mapping = before.map((each, at) => (at === column ? key : each === key ? null : each));
    const isOther = (id: string): boolean => id !== key && id !== before[column];
    const answers = Object.fromEntries(Object.entries(this.choices.answers ?? {}).filter(([id]) => isOther(id)));
    this.questions = this.questions.filter(({ id }) => isOther(id));
    return this.#choose({ ...this.choices, answers, mapping });
  }

  /** Reads the file again. Call it when the things that rows may refer to have changed. */
  readAgain(): Promise<void> {
    return this.#choose(this.choices);
  }

  startOver(choices: ImportChoices): Promise<void> {
    this.questions = this.questions.filter(({ id }) => id === 'sheet');
    return this.#choose({ ...choices, encoding: this.choices.encoding });
  }

  /** Previews the same file as another table, without changing this session's own preview. */
  previewAs(table: TableName, known: Known, choices: ImportChoices): Promise<Preview<unknown>> {
    return call('imports.preview', { id: this.#id ?? '', table, known, ...choices });
  }

  async rememberMapping(): Promise<void> {
    const { preview, choices } = this;
    if (preview && choices.mapping && preview.headerRow > 0)
      await call('imports.remember', { signature: preview.signature, mapping: preview.mapping });
  }

  close(): void {
    this.#requests++;
    if (this.name !== undefined) void call('imports.close', { id: this.#id });
  }

  #open(name: string, read: () => Promise<string>): Promise<void> {
    [this.name, this.preview, this.questions, this.#id] = [name, undefined, [], undefined];
    return this.#choose({}, async () => (this.#id = (await call('imports.open', { base64: await read() })).id));
  }

  async #choose(choices: ImportChoices, idOf = async () => this.#id ?? ''): Promise<void> {
    const request = ++this.#requests;
    [this.choices, this.isBusy, this.error] = [choices, true, undefined];
    try {
      const id = await idOf();
      if (request !== this.#requests) return;
      const { table, known } = this.#target();
      // A list of orders may be long, and the page shows only what it would change.
      const preview = await call('imports.preview', { id, table, known, holdsRecords: table === 'orders', ...choices });
      if (request !== this.#requests) return;
      const fresh = preview.questions.filter(({ id }) => !this.questions.some((asked) => asked.id === id));
      this.questions = [...this.questions, ...fresh];
      this.preview = preview as Preview<Row>;
    } catch (error) {
      if (request === this.#requests) this.error = (error as Error).message;
    } finally {
      if (request === this.#requests) this.isBusy = false;
    }
  }
}
