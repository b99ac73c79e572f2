<!-- What one cell shows: its text, and what is wrong with it. -->
<script lang="ts" generics="Row extends object">
  import type { Snippet } from 'svelte';
  import type { Column } from '../../../src-main/domain/tables/table.ts';
  import { TONE_ICONS } from '../tone.ts';
  import { meaningOfEmpty, nameBeside, shownText, type ColumnPlace } from './grid-columns.ts';
  import type { GridRow, GridRows } from './grid-rows.svelte.ts';

  interface Props {
    id: string;
    rows: GridRows<Row>;
    row?: GridRow<Row>;
    column: Column;
    place: ColumnPlace;
    isActive: boolean;
    isSelected: boolean;
    editor?: Snippet;
  }

  let { id, rows, row, column, place, isActive, isSelected, editor }: Props = $props();

  const text = $derived(rows.textAt(row, column));
  const name = $derived(rows.reader.nameIn(text, column));
  const fault = $derived(row && rows.drafts.get(row.key)?.faults[column.key]);
  const warning = $derived(row && rows.warnings.get(row.key)?.[column.key]);
  // An empty cell that a new row has yet to fill is not shown as an error.
  const tone = $derived(fault && (text || row?.record) ? 'danger' : fault || warning ? 'warning' : undefined);
  const prompt = $derived(!row && place.index === 0 ? 'New row' : undefined);
  const placeholder = $derived(fault ? 'needed' : row?.record ? meaningOfEmpty(column) : prompt);
</script>

<div
  role="gridcell"
  aria-invalid={fault ? true : undefined}
  data-tone={tone}
  title={fault ?? warning ?? (name ? `${text} ${name}` : text.length > 12 ? text : undefined)}
  aria-selected={isSelected}
  aria-colindex={place.index + 2}
  {id}
  class={place.classes}
  class:active={isActive}
  style:left={place.left}
>
  {#if tone && text}
    {@const Sign = TONE_ICONS[tone]}
    <span class="row" style:color="var(--tone)" style:flex="none"><Sign size={13} /></span>
  {/if}
  <span class={['clip', { muted: !text || text === 'closed' }]}>
    {shownText(text, column) || placeholder}
    {#if nameBeside(text, name)}<span class="muted name">{name}</span>{/if}
  </span>
  {@render editor?.()}
</div>

<style>
  .clip {
    flex: 1;
  }
  .name {
    margin-left: var(--space-1);
  }
</style>
