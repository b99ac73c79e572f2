<!-- The import and export of actual times. Its preview holds each row against the line that it fills, on any day. -->
<script lang="ts">
  import type { LineChange } from '../../../src-main/app/actuals/noting.ts';
  import { describeActual, recordOf, type SheetLine } from '../../../src-main/domain/comparison/actuals.ts';
  import { sheetName } from '../../../src-main/domain/comparison/day-sheets.ts';
  import type { InputFault } from '../../../src-main/domain/input-error.ts';
  import type { ActualStop } from '../../../src-main/domain/tables/actuals.ts';
  import type { Known } from '../../../src-main/domain/tables/table.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import { formatDay } from '../../ui/format.ts';
  import Lines from '../../ui/Lines.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { describeTally } from '../import/import-outcome.ts';
  import ImportExport from '../import/ImportExport.svelte';

  /** `date` and `lines` are those of the day on the screen, which is the one to export. */
  let { date, lines, known }: { date: string; lines: SheetLine[]; known: Known } = $props();
  let rows = $state.raw<ActualStop[]>([]);
  let isReordered = $state(false);

  /** An exported day has a row for every stop, and many stay empty. */
  const records = $derived(
    rows.filter(({ arrived, started, left, km }) => (arrived ?? started ?? left ?? km) !== undefined),
  );
  const review = query('actuals.review', () => ({ records, isReordered }), ['runs', 'history']);
  const answer = $derived(review.isLoaded ? review.value : undefined);
  const changes = $derived(answer?.changes ?? []);
  const faults = $derived(answer?.faults ?? []);

  const summary = $derived.by(() => {
    if (!review.isLoaded) return '';
    if (faults.length > 0) return `${formatCount(faults.length, 'fault')}. Nothing can be imported yet.`;
    if (records.length === 0) return 'No row has a time or a distance.';
    const changed = changes.filter(({ before }) => before.actual).length;
    return describeTally({ added: changes.length - changed, changed, unchanged: records.length - changes.length });
  });
  const verdict = $derived({
    isReady: review.isLoaded && faults.length === 0,
    summary,
    leftOut: rows.length - records.length,
    clear: () => void ([rows, isReordered] = [[], false]),
  });

  const kindOf = ({ before }: LineChange): string => (before.actual ? 'Changed' : 'New');
  const changeColumns: Column<LineChange>[] = [
    { label: 'Change', text: kindOf, cell: badge },
    { label: 'Day', text: ({ after }) => formatDay(after.date), sortBy: ({ after }) => after.date },
    { label: 'Trip', text: ({ after }) => sheetName(after) },
    { label: 'Place', text: ({ after }) => after.name },
    { label: 'Noted now', text: ({ before }) => describeActual(before) },
    { label: 'After the import', text: ({ after }) => describeActual(after) },
  ];
  const faultColumns: Column<InputFault>[] = [
    { label: 'Line', text: ({ place }) => place },
    { label: 'Fault', text: ({ cause }) => cause },
  ];
</script>

{#snippet badge(change: LineChange)}
  <Badge tone={change.before.actual ? 'accent' : 'success'}>{kindOf(change)}</Badge>
{/snippet}

{#snippet view()}
  {#if review.error}<Notice tone="danger"><Lines text={review.error.message} /></Notice>{/if}
  {#if faults.length + changes.length > 0}
    <div class="stack changes">
      <Panel label="Changes">
        {#if faults.length > 0}
          <DataTable label="Lines that cannot be noted" rows={faults} columns={faultColumns} keyOf={(row) => row} />
        {:else}
          <DataTable label="Changes to the actual times" rows={changes} columns={changeColumns} keyOf={(row) => row} />
        {/if}
      </Panel>
    </div>
  {/if}
  {#if review.value?.isReorderable || isReordered}
    <label class="row">
      <input type="checkbox" bind:checked={isReordered} />The times are right: the stops were driven in another order
    </label>
  {/if}
{/snippet}

<ImportExport
  table="actuals"
  {known}
  records={lines.map(recordOf)}
  fileTitle="Actual times {date}"
  review={{ start: (preview) => (rows = preview.records), view, verdict }}
  onimport={() => call('actuals.save', { records, isReordered })}
/>

<style>
  .changes {
    flex: 2;
    min-height: 150px;
  }
</style>
