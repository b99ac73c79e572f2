<!-- The cells of a grid. Only the rows in view are drawn, and the active one, which may hold the editor. -->
<script lang="ts" generics="Row extends object">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import { sum } from '../../../src-main/domain/collections.ts';
  import { endsOf, fitColumns, steadyWidths, textWidth, type ColumnNeed } from '../column-widths.ts';
  import CellEditor from './CellEditor.svelte';
  import { isFigure, type ColumnPlace } from './grid-columns.ts';
  import type { GridController } from './grid-controller.svelte.ts';
  import { press, pressWhileEditing } from './grid-keys.ts';
  import type { GridProps } from './grid-props.ts';
  import type { GridRow } from './grid-rows.svelte.ts';
  import { columnMeasurer } from './grid-widths.ts';
  import './grid.css';
  import GridCell from './GridCell.svelte';
  import { HEADER, type Spot } from './selection.svelte.ts';

  const PX = { row: 30, header: 38, numberPadding: 18 };
  const SPARE_ROWS = 6;
  /** The column of row numbers. */
  const NUMBERS = -1;

  let { grid, props }: { grid: GridController<Row>; props: GridProps<Row> } = $props();
  const id = $props.id();
  const { rows, selection, columns } = $derived(grid);

  let viewport: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  let width = $state(0);
  let isDragging = false;
  let isLeaving = false;

  const inView = $derived(Math.ceil((height - PX.header) / PX.row));
  const first = $derived(Math.max(0, Math.min(Math.floor(scrollTop / PX.row), grid.last.row - inView) - SPARE_ROWS));
  const drawn = $derived.by(() => {
    const count = Math.min(grid.last.row + 1 - first, inView + 2 * SPARE_ROWS + 1);
    const indexes = Array.from({ length: count }, (_, at) => first + at);
    const { row } = selection.active;
    return row === HEADER || indexes.includes(row) ? indexes : [...indexes, row].sort((a, b) => a - b);
  });

  const frozen = $derived(props.frozen ?? 1);
  const [needOf, steady] = [columnMeasurer<Row>(), steadyWidths()];
  const measure = (some: readonly GridRow<Row>[]): ColumnNeed[] =>
    columns.map((column) => needOf(rows, some, column, width));
  /**
   * The rows at the list's ends are measured before those in view, since a column never narrows once it has been
   * measured.
   */
  const atEnds = $derived(measure(endsOf(rows.shown)));
  const needs = $derived(atEnds && measure(drawn.flatMap((index) => rows.shown.at(index) ?? [])));
  const numberPx = $derived(textWidth(String(Math.max(10, rows.all.length))) + PX.numberPadding);
  const widths = $derived(steady(fitColumns(needs, width - 1 - numberPx)));
  const leftOf = (at: number): number => numberPx + sum(widths.slice(0, at), (width) => width);
  const tracks = $derived(widths.map((px, at) => (at < frozen ? `${px}px` : `minmax(${px}px, ${px}fr)`)).join(' '));
  const places: ColumnPlace[] = $derived(
    columns.map((column, index) => ({
      index,
      classes: [isFigure(column) && 'figure', index < frozen && 'frozen', index === frozen - 1 && 'edge']
        .filter(Boolean)
        .join(' '),
      left: index < frozen ? `${leftOf(index)}px` : undefined,
    })),
  );
  const cornerKey = $derived(`${selection.corner.row} ${selection.corner.column}`);

  export const focus = (): void => viewport.focus();

  // More rows may bring a scroll bar, which takes room without resizing anything that the binding watches.
  $effect(() => {
    if (rows.shown.length > 0) width = viewport.clientWidth;
  });

  $effect(() => {
    if (cornerKey) untrack(() => reveal(selection.corner));
  });

  function reveal({ row, column }: Spot): void {
    const lowest = PX.header + (row + 1) * PX.row - viewport.clientHeight;
    if (row !== HEADER) viewport.scrollTop = Math.max(lowest, Math.min(viewport.scrollTop, row * PX.row));
    const header = document.getElementById(`${id}-${HEADER}-${column}`);
    if (!header || selection.isWholeRows) return;
    const leftmost = header.offsetLeft + header.offsetWidth - viewport.clientWidth;
    viewport.scrollLeft =
      column < frozen ? 0 : Math.min(header.offsetLeft - leftOf(frozen), Math.max(leftmost, viewport.scrollLeft));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Shift' || (event.key === 'Tab' && isLeaving)) return;
    const wasEditing = grid.editing !== undefined;
    isLeaving = event.key === 'Escape' && !wasEditing;
    if (!wasEditing && event.key.length === 1 && !event.ctrlKey) reveal(selection.active);
    if (!(wasEditing ? pressWhileEditing(grid, event) : press(grid, event, inView - 1))) return;
    event.preventDefault();
    event.stopPropagation();
    if (!grid.editing) focus();
  }

  /** Switching to another window does not end the edit. */
  function onfocusout({ target, relatedTarget }: FocusEvent): void {
    if (!document.hasFocus()) return;
    queueMicrotask(() => {
      // The grid is gone if its screen was left, and may by now belong to another day.
      if (!viewport?.isConnected) return;
      const isInside = viewport.contains(relatedTarget as Node | null) || viewport.contains(document.activeElement);
      if (!isInside) grid.leaveRow();
      else if (target !== viewport) grid.commit();
    });
  }

  function spotOf({ target }: MouseEvent): Spot | undefined {
    const cell = (target as Element).closest('input, textarea, [role=listbox], [aria-colindex]');
    if (!cell?.ariaColIndex) return undefined;
    return { row: Number(cell.parentElement?.ariaRowIndex) - 2, column: Number(cell.ariaColIndex) - 2 };
  }

  function sortBy(column: number): void {
    grid.leaveRow();
    grid.goTo({ row: 0, column });
    rows.toggleSort(columns[column]);
    viewport.scrollTop = 0;
  }

  function onmousedown(event: MouseEvent): void {
    const spot = spotOf(event);
    if (!spot || event.button !== 0) return;
    event.preventDefault();
    focus();
    isLeaving = false;
    isDragging = spot.row !== HEADER;
    if (spot.row === HEADER) return spot.column === NUMBERS ? undefined : sortBy(spot.column);
    if (event.shiftKey) selection.extendTo(spot);
    else grid.goTo(spot);
    if (spot.column === NUMBERS) selection.select(selection.active, selection.corner, true);
  }

  function onmousemove(event: MouseEvent): void {
    const spot = isDragging && event.buttons === 1 ? spotOf(event) : undefined;
    if (spot) selection.extendTo(spot.row === HEADER ? { ...spot, row: selection.corner.row - 1 } : spot);
  }

  function useClipboard(event: ClipboardEvent): void {
    if (document.activeElement !== viewport || !event.clipboardData) return;
    event.preventDefault();
    const text = event.clipboardData.getData('text/plain');
    if (event.type !== 'paste') event.clipboardData.setData('text/plain', grid.copy());
    else if (text) grid.paste(text);
    if (event.type === 'cut') grid.clear();
  }
</script>

{#snippet editor()}
  {#if grid.editing}
    <CellEditor
      editing={grid.editing}
      column={grid.activeColumn}
      choices={rows.reader.choicesFor(grid.activeColumn)}
      ontext={(text) => grid.setText(text)}
      onchosen={focus}
    />
  {/if}
{/snippet}

<svelte:document oncopy={useClipboard} oncut={useClipboard} onpaste={useClipboard} />
<svelte:window onmouseup={() => (isDragging = false)} />

<div
  class="sheet"
  role="grid"
  tabindex="0"
  aria-label={props.label}
  aria-multiselectable="true"
  aria-rowcount={grid.last.row + 2}
  aria-colcount={columns.length + 1}
  aria-activedescendant="{id}-{selection.active.row}-{selection.active.column}"
  style:--tracks="{numberPx}px {tracks}"
  style:--least-width="{leftOf(columns.length)}px"
  style:--row-height="{PX.row}px"
  style:--header-height="{PX.header}px"
  bind:this={viewport}
  bind:clientHeight={height}
  bind:clientWidth={width}
  onscroll={() => (scrollTop = viewport.scrollTop)}
  {onfocusout}
  ondblclick={(event) => (spotOf(event)?.row ?? HEADER) !== HEADER && grid.beginEdit(false)}
  {onkeydown}
  {onmousedown}
  {onmousemove}
>
  <div role="row" class="heads" aria-rowindex={1}>
    <div role="columnheader" class="number" aria-colindex={1}><span class="visually-hidden">Row</span></div>
    {#each columns as column, at (column.key)}
      {@const sort = rows.sort?.key === column.key ? rows.sort : undefined}
      <div
        role="columnheader"
        aria-sort={sort && (sort.isDescending ? 'descending' : 'ascending')}
        aria-colindex={at + 2}
        id="{id}-{HEADER}-{at}"
        class={places[at].classes}
        class:active={selection.active.row === HEADER && selection.active.column === at}
        style:left={places[at].left}
      >
        <span>{column.header}</span>
        {#if sort?.isDescending}<ArrowDown size={12} />{:else if sort}<ArrowUp size={12} />{/if}
      </div>
    {/each}
  </div>
  <div role="rowgroup" style:height="{(grid.last.row + 1) * PX.row}px">
    {#each drawn as index (index)}
      {@const row = rows.shown.at(index)}
      {@const activeAt = selection.active.row === index ? selection.active.column : undefined}
      {@const isInBlock = index >= selection.block.top && index <= selection.block.bottom}
      {@const isEditing = activeAt !== undefined && grid.editing !== undefined}
      <div
        role="row"
        class={{
          faded: row?.record && props.isFaded?.(row.record),
          unsaved: row && rows.drafts.has(row.key),
          editing: isEditing,
        }}
        aria-rowindex={index + 2}
        style:top="{index * PX.row}px"
      >
        <div role="rowheader" class="number" aria-colindex={1}>
          {#if row}{index + 1}{:else}<Plus size={13} /><span class="visually-hidden">New row</span>{/if}
        </div>
        {#each columns as column, at (column.key)}
          <GridCell
            {rows}
            {row}
            {column}
            id="{id}-{index}-{at}"
            place={places[at]}
            isActive={activeAt === at}
            isSelected={isInBlock && at >= selection.block.left && at <= selection.block.right}
            editor={isEditing && activeAt === at ? editor : undefined}
          />
        {/each}
      </div>
    {/each}
  </div>
</div>
