<!-- The file's first rows, under the choice of what each column holds. -->
<script lang="ts">
  import type { Preview, SheetFault } from '../../../src-main/app/importing/spreadsheet-work.ts';
  import type { Column } from '../../../src-main/domain/tables/table.ts';
  import Scroller from '../../ui/Scroller.svelte';

  interface Props {
    preview: Preview<unknown>;
    columns: Column[];
    onmap: (column: number, key: string | null) => void;
  }

  let { preview, columns, onmap }: Props = $props();

  const lastRow = $derived(preview.sample.at(-1)?.row ?? 0);
  const inSample = (findings: SheetFault[], tone: string): [string, { tone: string; cause: string }][] =>
    findings
      .filter(({ row = 0 }) => row <= lastRow)
      .map(({ row, column, cause }) => [`${row} ${column}`, { tone, cause }]);
  const marks = $derived(
    new Map([
      ...inSample(preview.warnings, 'warning'),
      ...inSample(preview.questions, 'accent'),
      ...inSample(preview.faults, 'danger'),
    ]),
  );
  const skipped = $derived(new Set(preview.skipped.map(({ row }) => row)));
</script>

<Scroller label="First rows of the file">
  <table>
    <thead>
      <tr>
        <th class="figure number">Row</th>
        {#each preview.headings as heading, at (at)}
          {@const name = heading || `Column ${at + 1}`}
          <th>
            <div class="clip" title={name}>{name}</div>
            <select
              aria-label="Read {name} as"
              class={{ muted: preview.mapping[at] === null }}
              data-tone={marks.get(`${preview.headerRow} ${at}`)?.tone}
              value={preview.mapping[at] ?? ''}
              onchange={({ currentTarget }) => onmap(at, currentTarget.value || null)}
            >
              <option value="">Leave out</option>
              {#each columns as { key, header } (key)}<option value={key}>{header}</option>{/each}
            </select>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each preview.sample.filter(({ cells }) => cells.some(Boolean)) as { row, cells }, at (at)}
        <tr class={{ skipped: skipped.has(row) }}>
          <th scope="row" class="figure muted">{row}</th>
          {#each preview.mapping as key, at (at)}
            {@const mark = marks.get(`${row} ${at}`)}
            <td class={['clip', { muted: key === null }]} data-tone={mark?.tone} title={mark?.cause}>{cells[at]}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<style>
  .clip {
    max-width: 280px;
  }
  thead th {
    position: sticky;
    top: 0;
    min-width: 138px;
    padding-block: 6px;
  }
  thead .number {
    width: 52px;
    min-width: 0;
  }
  .figure {
    white-space: nowrap;
  }
  tbody :is(th, td) {
    height: 26px;
    font-weight: 400;
  }
  select {
    /* The list fills its column, but its longest choice does not widen the column. */
    width: 0;
    min-width: 100%;
    margin-top: 2px;
  }
  select:not(.muted) {
    color: var(--text);
  }
  td[data-tone],
  select[data-tone] {
    background-color: var(--tone-soft);
  }
  .skipped td {
    color: var(--text-muted);
    text-decoration: line-through;
  }
</style>
