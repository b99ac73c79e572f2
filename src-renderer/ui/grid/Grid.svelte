<!--
  One of `domain/tables`, edited like a spreadsheet. It fills its panel. A row is saved when it is left, if it is sound.
  Otherwise it stays as typed, with its faults in its cells, also across a restart. Put the grid in a `{#key}` where it
  can change to another list.
-->
<script lang="ts" generics="Row extends object">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
  import { beforeActions } from '../../shell/actions.svelte.ts';
  import Button from '../Button.svelte';
  import { attempt } from '../toasts.svelte.ts';
  import { GridController } from './grid-controller.svelte.ts';
  import { hasControl } from './grid-keys.ts';
  import type { GridProps } from './grid-props.ts';
  import GridCells from './GridCells.svelte';
  import GridStatus from './GridStatus.svelte';

  let props: GridProps<Row> = $props();
  // svelte-ignore state_referenced_locally
  const grid = new GridController(props);
  const { rows } = grid;
  void attempt('The unsaved rows could not be read', () => rows.loadDrafts());
  beforeActions(() => grid.leaveRow());

  let cells: { focus(): void };
  let filterField: HTMLInputElement;

  const total = $derived(formatCount(rows.records.length, props.noun ?? props.table.noun));
  const shownCount = $derived(rows.shown.filter(({ record }) => record).length);
  const selected = $derived(grid.selectedRows.flatMap(({ record }) => (record ? [record] : [])));

  function filter(): void {
    rows.filter(filterField.value);
    grid.goTo({ row: 0, column: grid.selection.active.column });
  }

  function addRow(): void {
    grid.goTo({ row: grid.last.row, column: 0 });
    cells.focus();
  }

  function removeRows(): void {
    grid.removeRows();
    cells.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target === filterField && (event.key === 'Enter' || event.key === 'ArrowDown')) cells.focus();
    else if (hasControl(event) && event.key === 'f') filterField.select();
    else return;
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="grid" {onkeydown}>
  <div class="toolbar tools">
    <input
      type="search"
      aria-label="Filter {props.label}"
      placeholder="Filter"
      bind:this={filterField}
      oninput={filter}
    />
    <span class="muted count" role="status">
      {rows.shown.length < rows.all.length ? `${formatNumber(shownCount)} of ${total}` : total}
    </span>
    <div class="row beside">{@render props.beside?.()}</div>
    <div class="row buttons">
      <Button variant="quiet" icon={Plus} onclick={addRow}>Add</Button>
      <Button variant="quiet" icon={Trash} disabled={grid.selectedRows.length === 0} onclick={removeRows}>
        {grid.selectedRows.length > 1 ? `Delete ${formatCount(grid.selectedRows.length, 'row')}` : 'Delete row'}
      </Button>
      {@render props.actions?.(selected)}
    </div>
  </div>
  <div class="cells">
    <GridCells bind:this={cells} {grid} {props} />
    {#if rows.all.length === 0 && props.empty}<div class="empty">{@render props.empty()}</div>{/if}
  </div>
  <GridStatus {grid} columns={props.table.columns} remarkOn={props.remarkOn} onshow={() => cells.focus()} />
</div>

<style>
  .grid,
  .cells {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .tools {
    padding-inline: 6px;
    border-bottom: 1px solid var(--line);
  }
  .buttons {
    gap: var(--space-1);
  }
  .buttons > :global(.quiet:not(.square)) {
    padding-inline: var(--space-2);
  }
  input {
    flex: 1 1 80px;
    width: 0;
    max-width: 170px;
  }
  .count {
    white-space: nowrap;
  }
  .empty {
    position: absolute;
    inset: 70px 0 16px;
    display: flex;
    overflow: auto;
  }
</style>
