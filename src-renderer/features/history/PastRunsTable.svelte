<script lang="ts">
  import NotebookPen from '@lucide/svelte/icons/notebook-pen';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { MOST_COMPARED } from '../../../src-main/domain/comparison/compare-runs.ts';
  import { formatMeasure, type Unit } from '../../../src-main/domain/comparison/measures.ts';
  import { call } from '../../client/client.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import { formatDay } from '../../ui/format.ts';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import NoteDialog from './NoteDialog.svelte';
  import { isComparable, standingOf, type PastRun } from './past-run.ts';
  import { picked, togglePicked } from './picked-runs.svelte.ts';
  import Standing from './Standing.svelte';

  let { runs }: { runs: PastRun[] } = $props();
  const id = $props.id();
  let noted = $state.raw<PastRun>();

  const scenarioOf = ({ scenarioName, source }: PastRun): string =>
    source ? `${scenarioName} · ${source.workstation}` : scenarioName;

  const total = (
    label: string,
    field: keyof NonNullable<PastRun['totals']>,
    unit: Unit,
    isOptional = false,
  ): Column<PastRun> => ({
    label,
    isOptional,
    isFigure: true,
    text: ({ totals }) => formatMeasure(unit, totals?.[field]),
    sortBy: ({ totals }) => totals?.[field],
  });

  const columns: Column<PastRun>[] = [
    {
      label: 'Compare',
      text: () => '',
      sortBy: (run) => Number(!picked.runIds.includes(run.id)),
      cell: tick,
    },
    { label: 'Day', text: (run) => formatDay(run.date), sortBy: (run) => run.date },
    { label: 'Run', text: (run) => `Run ${run.number}${run.origin === 'edit' ? ', edited' : ''}` },
    { label: 'Scenario', text: scenarioOf },
    { label: 'State', text: (run) => standingOf(run).label, cell: standing },
    { label: 'Note', text: (run) => run.note ?? '', isOptional: true },
    total('Vehicles', 'vehicles', 'count', true),
    total('Pallets', 'pallets', 'count', true),
    total('km', 'km', 'km', true),
    total('Left behind', 'unassigned', 'count'),
    total('Cost', 'cost', 'money'),
    { label: 'Actions', width: 72, text: () => '', cell: actions },
  ];

  /** The old run and the new one are both ticked, since the point of running it again is to compare them. */
  const runAgain = (run: PastRun): Promise<void> =>
    attempt('The run was not started', async () => {
      const again = await call('history.runAgain', { runId: run.id });
      if (run.totals) picked.runIds = [run.id, again.id];
      go('plan', { run: again.id });
    });

  /** A click in these cells must not open the run. */
  const keep = (event: Event): void => event.stopPropagation();
</script>

{#snippet standing(run: PastRun)}<Standing {run} />{/snippet}

{#snippet tick(run: PastRun)}
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
  <label onclick={keep} ondblclick={keep}>
    <input
      type="checkbox"
      aria-label="Compare run {run.number} of {run.date}"
      disabled={!picked.runIds.includes(run.id) && (!isComparable(run) || picked.runIds.length >= MOST_COMPARED)}
      bind:checked={() => picked.runIds.includes(run.id), () => togglePicked(run.id)}
    />
  </label>
{/snippet}

<!-- Each icon is made once and then referred to: a hundred of them would double the time that the table takes to open. -->
<div hidden><NotebookPen id="{id}-note" size={15} /><RotateCw id="{id}-again" size={15} /></div>
{#snippet action(label: string, icon: string, onclick: () => void)}
  <button type="button" aria-label={label} title={label} {onclick}>
    <svg width="15" height="15"><use href="#{id}-{icon}" /></svg>
  </button>
{/snippet}

{#snippet actions(run: PastRun)}
  <span role="presentation" onclick={keep} ondblclick={keep}>
    {@render action('Note and details', 'note', () => (noted = run))}
    {#if run.nowMin === undefined}{@render action('Run this input again', 'again', () => runAgain(run))}{/if}
  </span>
{/snippet}

<DataTable label="Runs" rows={runs} {columns} keyOf={(run) => run.id} onopen={(run) => go('plan', { run: run.id })} />
{#if noted}<NoteDialog run={noted} onclose={() => (noted = undefined)} />{/if}

<style>
  label,
  span {
    display: flex;
    align-items: center;
    height: 28px;
  }
  button {
    display: grid;
    place-content: center;
    width: 28px;
    height: 26px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--text-muted);
    cursor: pointer;
  }
  button:hover {
    background: var(--line);
    color: var(--text);
  }
  input {
    margin: 0;
  }
</style>
