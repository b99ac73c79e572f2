<!-- A list of rows that sorts, takes the keyboard, and draws only what is in view. It fills its panel. -->
<script lang="ts" generics="Row, Key">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { untrack } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { sum } from '../../src-main/domain/collections.ts';
  import { endsOf, steadyWidths, widestSoFar } from './column-widths.ts';
  import { sortRows, type Column } from './columns.ts';
  import './list-table.css';
  import { layOutColumns, measureColumn } from './table-widths.ts';

  /** A row's height must match `--control-height`. */
  const ROW_PX = 30;
  const SPARE_ROWS = 15;

  interface Props {
    label: string;
    rows: readonly Row[];
    columns: Column<Row>[];
    keyOf: (row: Row) => Key;
    isSortable?: boolean;
    /** With this CSS length the table is only as tall as its rows. Put it in a panel with `grow={0}`. */
    maxHeight?: string;
    /** Without `onselect` the table keeps its own selection, and one click opens a row. */
    selected?: Key;
    onselect?: (row: Row) => void;
    /** This is called on Enter or a double click. */
    onopen?: (row: Row) => void;
    /** This is called on the Delete key. */
    ondelete?: (row: Row) => void;
    /** Gives a row further attributes, such as the handlers that make it a drop target. */
    rowAttributes?: (row: Row) => HTMLAttributes<HTMLElement>;
  }

  let {
    label,
    rows,
    columns,
    keyOf,
    isSortable = true,
    maxHeight,
    selected,
    onselect,
    onopen,
    ondelete,
    rowAttributes,
  }: Props = $props();
  const id = $props.id();

  let viewport: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  let width = $state(0);
  let sort = $state<{ label: string; isDescending: boolean }>();
  let ownSelection = $state.raw<Key>();

  const sortColumn = $derived(columns.find((column) => column.label === sort?.label));
  const sorted = $derived(sort && sortColumn ? sortRows(rows, sortColumn, sort.isDescending) : rows);
  const current = $derived(sorted.findIndex((row) => keyOf(row) === (onselect ? selected : ownSelection)));
  const inView = $derived(Math.ceil(height / ROW_PX));
  const first = $derived(Math.max(0, Math.min(Math.floor(scrollTop / ROW_PX), sorted.length - inView) - SPARE_ROWS));
  /**
   * Until the table is scrolled, the rows drawn before its height was known are usually enough, which saves a second
   * layout.
   */
  const drawn = $derived(scrollTop > 0 ? inView + 2 * SPARE_ROWS : Math.max(2 * SPARE_ROWS, inView + 3));
  const end = $derived(Math.min(sorted.length, first + drawn));

  const [widest, steady] = [widestSoFar(), steadyWidths()];
  const measure = (some: readonly Row[]): number[] =>
    columns.map((column) =>
      widest(
        column.label,
        some.map((row) => measureColumn(column, row)),
      ),
    );
  /**
   * The rows at the list's ends are measured before those in view, since a column never narrows once it has been
   * measured.
   */
  const atEnds = $derived(measure(endsOf(rows)));
  const contentPx = $derived(steady(atEnds && measure(sorted.slice(first, end))));
  const shown = $derived(layOutColumns(columns, contentPx, width));

  // More rows may bring a scroll bar, which takes room without resizing anything that the binding watches.
  $effect(() => {
    if (rows.length > 0) width = viewport.clientWidth;
  });

  $effect(() => {
    if (current >= 0) untrack(() => reveal(current));
  });

  function reveal(index: number): void {
    // The header takes the height of one row.
    const lowest = (index + 2) * ROW_PX - viewport.clientHeight;
    viewport.scrollTop = Math.max(lowest, Math.min(viewport.scrollTop, index * ROW_PX));
  }

  function select(row: Row): void {
    ownSelection = keyOf(row);
    onselect?.(row);
  }

  function toggleSort({ label }: Column<Row>): void {
    sort =
      sort?.label !== label
        ? { label, isDescending: false }
        : sort.isDescending
          ? undefined
          : { label, isDescending: true };
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || sorted.length === 0) return;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: inView - 2,
      PageUp: 2 - inView,
      End: Infinity,
      Home: -Infinity,
    };
    if (event.key in steps) select(sorted[Math.max(0, Math.min(sorted.length - 1, current + steps[event.key]))]);
    else if (event.key === 'Enter' && current >= 0) onopen?.(sorted[current]);
    else if (event.key === 'Delete' && current >= 0) ondelete?.(sorted[current]);
    else return;
    event.preventDefault();
  }
</script>

{#snippet gap(rowCount: number)}
  {#if rowCount > 0}<tr aria-hidden="true" style:height="{rowCount * ROW_PX}px"></tr>{/if}
{/snippet}

<div
  class="list-table"
  style:max-height={maxHeight}
  style:flex={maxHeight && 'none'}
  bind:this={viewport}
  bind:clientHeight={height}
  bind:clientWidth={width}
  onscroll={() => (scrollTop = viewport.scrollTop)}
>
  <table
    style:min-width="{sum(shown, ({ px }) => px)}px"
    role="grid"
    tabindex="0"
    aria-label={label}
    aria-rowcount={sorted.length + 1}
    aria-activedescendant={current >= first && current < end ? `${id}-${current}` : undefined}
    {onkeydown}
  >
    <thead>
      <tr aria-rowindex={1}>
        {#each shown as column (column.label)}
          {@const direction =
            column.label === sort?.label ? (sort?.isDescending ? 'descending' : 'ascending') : undefined}
          <th class={{ figure: column.isFigure }} style:width="{column.px}px" aria-sort={direction}>
            {#if isSortable}
              <button type="button" onclick={() => toggleSort(column)}>
                {column.label}
                {#if direction === 'ascending'}<ArrowUp size={12} />{:else if direction}<ArrowDown size={12} />{/if}
              </button>
            {:else}
              {column.label}
            {/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {@render gap(first)}
      {#each sorted.slice(first, end) as row, offset (keyOf(row))}
        <tr
          id="{id}-{first + offset}"
          aria-rowindex={first + offset + 2}
          aria-selected={first + offset === current}
          onclick={() => (onselect || !onopen ? select(row) : onopen(row))}
          ondblclick={() => onopen?.(row)}
          {...rowAttributes?.(row)}
        >
          {#each shown as { label, text, cell, isFigure } (label)}
            <td class={['clip', { figure: isFigure }]} title={isFigure ? undefined : text(row)}>
              {#if cell}{@render cell(row)}{:else if isFigure}{text(row)}{:else}<span class="two-lines">
                  {text(row)}
                </span>{/if}
            </td>
          {/each}
        </tr>
      {/each}
      {@render gap(sorted.length - end)}
    </tbody>
  </table>
</div>

<style>
  .list-table {
    overflow-anchor: none;
  }
  table {
    table-layout: fixed;
  }
  /* The arrow of a sorted column stands in the padding, so that sorting moves no column. */
  button :global(svg) {
    position: absolute;
    top: calc(50% - 6px);
    right: -13px;
  }
  .figure button :global(svg) {
    right: auto;
    left: -13px;
  }
  th[aria-sort] {
    z-index: 2;
  }
  button {
    position: relative;
    text-align: inherit;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  tr[aria-selected] {
    cursor: pointer;
  }
</style>
