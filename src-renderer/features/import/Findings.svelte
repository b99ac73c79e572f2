<!-- Every bad row by row, column and cause; then the warnings, and the rows that are left out. -->
<script lang="ts">
  import type { Preview, SheetFault } from '../../../src-main/app/importing/spreadsheet-work.ts';
  import Badge from '../../ui/Badge.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import Panel from '../../ui/Panel.svelte';

  const TONES = { Fault: 'danger', Warning: 'warning', 'Left out': 'neutral' } as const;
  const REASONS = {
    totals: 'a row of totals',
    'repeated header': 'the header again',
    note: 'a note',
    hidden: 'hidden in the sheet',
    'struck through': 'struck through in the sheet',
  };

  type Finding = SheetFault & { kind: keyof typeof TONES; sheet: string };

  let { previews }: { previews: Preview<unknown>[] } = $props();

  const ofKind = (kind: Finding['kind'], listOf: (preview: Preview<unknown>) => SheetFault[]): Finding[] =>
    previews.flatMap((preview) => listOf(preview).map((finding) => ({ kind, sheet: preview.sheet, ...finding })));
  const findings = $derived([
    ...ofKind('Fault', ({ faults }) => faults),
    ...ofKind('Warning', ({ warnings }) => warnings),
    ...ofKind('Left out', ({ skipped }) =>
      skipped.map(({ row, reason }) => ({ row, place: '', cause: REASONS[reason] })),
    ),
  ]);
  const columns: Column<Finding>[] = $derived([
    { label: 'Kind', text: ({ kind }) => kind, cell: badge },
    ...(previews.length > 1 ? [{ label: 'Sheet', text: ({ sheet }: Finding) => sheet }] : []),
    { label: 'Row', isFigure: true, text: ({ row }) => String(row || ''), sortBy: ({ row }) => row },
    { label: 'Column', text: ({ place }) => /, column (.*)/.exec(place)?.[1] ?? '' },
    { label: 'Cause', text: ({ cause }) => cause },
  ]);
</script>

{#snippet badge({ kind }: Finding)}<Badge tone={TONES[kind]}>{kind}</Badge>{/snippet}

{#if findings.length > 0}
  <Panel label="Findings" grow={0}>
    <DataTable label="Faults and warnings" rows={findings} {columns} keyOf={(finding) => finding} maxHeight="180px" />
  </Panel>
{/if}
