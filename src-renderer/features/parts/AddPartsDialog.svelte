<!-- Adds parts in the middle of an import, with only what an order needs of them. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../../src-main/domain/input-error.ts';
  import { nameOf } from '../../../src-main/domain/scenario.ts';
  import { partsTable } from '../../../src-main/domain/tables/parts.ts';
  import type { Known, UnknownPart } from '../../../src-main/domain/tables/table.ts';
  import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
  import FormDialog from '../../ui/FormDialog.svelte';
  import { CellReader, isSound, type Texts } from '../../ui/grid/cell-reader.ts';
  import { saveRows } from '../master-data/master.ts';

  /** More parts than this are quicker to enter in a spreadsheet. */
  const MOST_ROWS = 30;
  const KEYS = ['name', 'supplier', 'packaging', 'piecesPerBox', 'grossKg'];

  let { parts, known, onclose }: { parts: UnknownPart[]; known: Known; onclose: () => void } = $props();
  const id = $props.id();
  const reader = $derived(new CellReader(partsTable, known));
  const columns = partsTable.columns.filter(({ key }) => KEYS.includes(key));
  const blank = Object.fromEntries(KEYS.map((key) => [key, '']));
  const rows: Texts[] = $state(
    untrack(() => parts.slice(0, MOST_ROWS)).map((part) => ({ ...blank, id: part.id, supplier: part.supplier ?? '' })),
  );
  let faults = $state.raw<Record<string, Texts>>({});

  async function add(): Promise<void> {
    const begun = rows.filter((row) => KEYS.some((key) => key !== 'supplier' && row[key].trim() !== ''));
    if (begun.length === 0) throw new InputError('Give at least one part its packaging, pieces and weight.');
    const readings = begun.map((row) =>
      reader.read(undefined, Object.fromEntries(Object.entries(row).map(([key, text]) => [key, text.trim()]))),
    );
    reader.finish([], readings);
    faults = Object.fromEntries(begun.map((row, at) => [row.id, readings[at].faults]));
    if (!readings.every(isSound)) {
      const causes = begun.flatMap((row) =>
        columns.flatMap(({ key, header }) =>
          faults[row.id][key] ? [{ place: `${row.id}, ${header}`, cause: faults[row.id][key] }] : [],
        ),
      );
      throw new InputError(causes);
    }
    await saveRows(
      'parts',
      readings.flatMap(({ record }) => record ?? []),
      `Add ${formatCount(begun.length, 'part')}`,
    );
  }
</script>

<FormDialog title="Add parts" submitLabel="Add parts" width={860} places={[]} onsubmit={add} {onclose}>
  <p class="muted">
    The weight is that of one full box or unit. A row that you leave empty is not added.
    {#if parts.length > MOST_ROWS}These are the first {MOST_ROWS} of {formatNumber(parts.length)}.{/if}
  </p>
  <div class="rows">
    <table>
      <thead>
        <tr>
          <th scope="col">Part</th>
          {#each columns as { key, header, type } (key)}
            <th scope="col" class:figure={type.kind === 'number'}>{header}</th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as row (row.id)}
          <tr>
            <th scope="row">{row.id}</th>
            {#each columns as { key, header, type } (key)}
              <td class:figure={type.kind === 'number'}>
                <input
                  aria-label="{header} of {row.id}"
                  aria-invalid={faults[row.id]?.[key] !== undefined}
                  list={type.kind === 'reference' ? `${id}-${key}` : undefined}
                  bind:value={row[key]}
                />
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#each columns.filter(({ type }) => type.kind === 'reference') as column (column.key)}
    <datalist id="{id}-{column.key}">
      {#each reader.choicesFor(column) as choice, at (at)}<option value={choice.id}>{nameOf(choice)}</option>{/each}
    </datalist>
  {/each}
</FormDialog>

<style>
  .rows {
    max-height: 380px;
    overflow: auto;
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  tbody :is(th, td) {
    padding-block: 3px;
  }
  th {
    font-weight: 500;
    text-align: left;
    white-space: nowrap;
  }
  thead th {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  input {
    width: 100%;
  }
  .figure {
    width: 96px;
  }
  .figure,
  .figure input {
    text-align: right;
  }
</style>
