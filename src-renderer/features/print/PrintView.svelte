<script lang="ts">
  import { haulierOf } from '../../../src-main/domain/carriers/plan-costs.ts';
  import { shipmentName } from '../../../src-main/domain/carriers/shipment-words.ts';
  import { lookupsOf } from '../../../src-main/domain/lookups.ts';
  import type { Plan } from '../../../src-main/domain/plan.ts';
  import type { RunRecord } from '../../../src-main/domain/run-record.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Standing from '../history/Standing.svelte';
  import RunNotices from '../runs/RunNotices.svelte';
  import RunName from '../runs/RunName.svelte';
  import { tripNames } from '../runs/run-words.ts';
  import ExportMenu from './ExportMenu.svelte';
  import { usual } from './paper.svelte.ts';
  import PrintFrame from './PrintFrame.svelte';

  type Kind = (typeof usual.kinds)[number];

  const KIND_NAMES: Record<Kind, string> = {
    summary: 'Day summary',
    docks: 'Dock timetable',
    route: 'Route sheets',
    loading: 'Loading sheets',
    pallet: 'Pallet sheets',
    labels: 'Pallet labels',
    notice: 'Notices to suppliers',
    transport: 'Transport orders and shipment lists',
    cmr: 'CMR consignment notes',
  };

  let { run, plan }: { run: RunRecord; plan: Plan } = $props();
  let route = $state<number | 'changed' | `shipment ${number}` | null>(
    place.parameter('only') === 'changed' ? 'changed' : null,
  );
  const releases = query('releases.list', () => ({ date: run.date }), ['runs']);
  const earlier = $derived(releases.value?.at(run.release === 'current' ? 1 : 0));

  const lookups = $derived(lookupsOf(run.input, plan));
  const isOrdered = $derived(Boolean(plan.shipments?.length) || plan.routes.some((each) => haulierOf(lookups, each)));
  const applies: Partial<Record<Kind, unknown>> = $derived({
    docks: run.input.depot.docks,
    transport: isOrdered,
    cmr: isOrdered || typeof route === 'number',
  });
  const offered = $derived(
    (Object.entries(KIND_NAMES) as [Kind, string][]).filter(([kind]) => !(kind in applies) || applies[kind]),
  );
  const kinds = $derived(usual.kinds.filter((kind) => offered.some(([each]) => each === kind)));

  function toggle(kind: Kind, isChosen: boolean): void {
    usual.kinds = [...usual.kinds.filter((other) => other !== kind), ...(isChosen ? [kind] : [])];
  }

  const shipment = $derived(/^shipment (\d+)/.exec(String(route))?.[1]);
  const choice = $derived({
    runId: run.id,
    kinds,
    routes: typeof route === 'number' ? [route] : shipment === undefined ? undefined : [],
    shipments: shipment === undefined ? undefined : [Number(shipment)],
    isChangedOnly: route === 'changed',
  });
</script>

{#snippet toPlan()}<Button onclick={() => go('plan', { run: run.id })}>Go to the plan</Button>{/snippet}

<PrintFrame family="sheets" {choice} isEmpty={kinds.length === 0}>
  {#snippet beside()}<RunName {run} /><Standing {run} />{/snippet}
  {#snippet moreActions()}
    <ExportMenu
      label="Export"
      csvHolds="stops only"
      save={(format) => call('sheets.export', { runId: run.id, format })}
    />
  {/snippet}
  {#snippet notices()}
    <RunNotices {run} />
    {#if run.violationCount > 0}
      <Notice tone="danger" actions={toPlan}>
        This draft breaks {formatCount(run.violationCount, 'rule')} and cannot be driven as printed. Every page is marked
        INVALID DRAFT.
      </Notice>
    {:else if !run.release}
      <Notice actions={toPlan}>Every page is marked DRAFT until this plan is released.</Notice>
    {/if}
  {/snippet}
  <div role="group" aria-label="Sheets">
    {#each offered as [kind, name] (kind)}
      <label class="row">
        <input type="checkbox" bind:checked={() => kinds.includes(kind), (isChosen) => toggle(kind, isChosen)} />{name}
      </label>
    {/each}
  </div>
  <Field label="For">
    {#snippet children(control)}
      <select {...control} bind:value={route}>
        <option value={null}>The whole day</option>
        {#if earlier}<option value="changed">What differs from run {earlier.runNumber}</option>{/if}
        {#each tripNames(plan) as name, index (index)}<option value={index}>{name}</option>{/each}
        {#each plan.shipments ?? [] as each, index (index)}
          <option value="shipment {index}">{shipmentName(lookups, each)}</option>
        {/each}
      </select>
    {/snippet}
  </Field>
</PrintFrame>

<style>
  label {
    height: 28px;
  }
  input {
    margin: 0;
  }
</style>
