<script lang="ts">
  import { groupBy } from '../../../src-main/domain/collections.ts';
  import { lineKey } from '../../../src-main/domain/comparison/actuals.ts';
  import { sheetName, type DayLine } from '../../../src-main/domain/comparison/day-sheets.ts';
  import { InputError } from '../../../src-main/domain/input-error.ts';
  import { describeUnfinished } from '../../../src-main/domain/unfinished.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import Lines from '../../ui/Lines.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { Submission } from '../../ui/submission.svelte.ts';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import SheetForm from './SheetForm.svelte';
  import { TypedSheets } from './typed-sheets.svelte.ts';

  type Sheet = [name: string, lines: DayLine[]];

  /** `date` is read only once, when the component is set up. */
  let { date, lines }: { date: string; lines: DayLine[] } = $props();
  let chosen = $state<string>();
  let isReorderable = $state(false);

  // svelte-ignore state_referenced_locally
  const typed = new TypedSheets(date);
  void attempt('The unsaved times could not be read', async () => {
    await typed.load();
    chosen ??= unsaved.map(sheetName).at(0);
  });

  const sheets = $derived([...groupBy(lines, sheetName)]);
  const sheet = $derived(sheets.find(([name]) => name === chosen) ?? sheets[0]);
  const isTyped = (line: DayLine): boolean => typed.rowOf(line) !== undefined;
  const unsaved = $derived(lines.filter(isTyped));
  const unsavedRows = $derived(unsaved.flatMap((line) => typed.rowOf(line) ?? []));
  const keys = $derived(new Set(lines.map(lineKey)));
  const withoutLine = $derived(typed.rows.filter(({ key }) => !keys.has(key)));
  const submission = new Submission(() => []);

  const columns: Column<Sheet>[] = [
    { label: 'Trip', text: ([name]) => name },
    {
      label: 'Noted',
      isFigure: true,
      text: ([, own]) =>
        own.some(isTyped) ? 'unsaved' : `${own.filter((line) => line.actual).length} of ${own.length}`,
    },
  ];

  async function save(isReordered: boolean): Promise<void> {
    const rows = unsavedRows;
    isReorderable = false;
    const faults = rows.flatMap(({ saved, faults }) =>
      Object.values(faults).map((cause) => ({ place: `${saved.vehicle}, ${saved.place}`, cause })),
    );
    if (faults.length > 0) throw new InputError(faults);
    const records = unsaved.map((line) => {
      const { date, vehicle, trip, place } = line;
      return { date, vehicle, trip, place, ...typed.entriesOf(line) };
    });
    try {
      await call('actuals.save', { records, isReordered });
    } catch (error) {
      if (error instanceof InputError) ({ isReorderable } = await call('actuals.review', { records }));
      throw error;
    }
    typed.forget(rows);
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void submission.send(() => save(false));
  }
</script>

<div class="columns">
  <div class="trips">
    <DataTable
      label="Trips"
      rows={sheets}
      {columns}
      isSortable={false}
      keyOf={([name]) => name}
      selected={sheet?.[0]}
      onselect={([name]) => (chosen = name)}
    />
  </div>
  <form {onsubmit}>
    <SheetForm lines={sheet?.[1] ?? []} {typed} />
    <footer class="stack">
      {#if withoutLine.length > 0}
        <Notice tone="warning">
          <strong>These were typed for lines that the released plan no longer has.</strong>
          <Lines text={withoutLine.map((row) => describeUnfinished({ table: 'actuals' }, row).name).join('\n')} />
          {#snippet actions()}<Button onclick={() => typed.forget(withoutLine)}>Discard these</Button>{/snippet}
        </Notice>
      {/if}
      {#if submission.otherFaults && unsaved.length > 0}
        <Notice tone="danger">
          <Lines text={submission.otherFaults} />
          {#snippet actions()}
            {#if isReorderable}
              <Button onclick={() => submission.send(() => save(true))}>Save as driven in another order</Button>
            {/if}
          {/snippet}
        </Notice>
      {/if}
      <div class="row">
        <span class="muted" role="status">
          {unsaved.length > 0 ? `${formatCount(unsaved.length, 'line')} not saved yet` : ''}
        </span>
        <Button disabled={unsaved.length === 0} onclick={() => typed.forget(unsavedRows)}>Discard</Button>
        <Button type="submit" variant="primary" disabled={unsaved.length === 0} aria-busy={submission.isBusy}>
          Save
        </Button>
      </div>
    </footer>
  </form>
</div>

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(220px, 25%, 340px) minmax(0, 1fr);
    min-height: 0;
  }
  .trips,
  form {
    display: flex;
    flex-direction: column;
  }
  .trips {
    border-right: 1px solid var(--line);
  }
  footer {
    flex: none;
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--line);
  }
  span {
    flex: 1;
  }
</style>
