<!-- Where a plan departs from the regular routes and why, and what planning freely would save. -->
<script lang="ts">
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import { regularExceptionsOf, visitsKept } from '../../../src-main/domain/regular/exceptions.ts';
  import { isUnderWay } from '../../../src-main/domain/run-record.ts';
  import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
  import { formatCost, formatList, formatPercent } from '../../../src-main/domain/wording.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { linkTo } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Prose from '../../ui/Prose.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { PlanViewProps } from '../plan/plan-view.ts';

  let { run, plan, lookups, onselect }: PlanViewProps = $props();
  const whatIf = query('regular.freeWhatIf', () => ({ runId: run.id }), ['runs', 'days']);

  const exceptions = $derived(regularExceptionsOf(lookups, plan));
  const { visits, kept } = $derived(visitsKept(run.input, plan));
  const listed = $derived(new Set(run.input.regularRoutes?.flatMap(({ stops }) => stops.map((stop) => stop.supplier))));
  const unlisted = $derived(
    [...new Set(plan.routes.flatMap(({ stops }) => stops.map((stop) => stop.supplier)))].filter(
      (id) => !listed.has(id),
    ),
  );
  const free = $derived(whatIf.isLoaded ? whatIf.value?.run : undefined);

  function planFreely(baseId: number): Promise<void> {
    return attempt('The day was not planned freely', async () => {
      const scenarioId =
        whatIf.value?.scenarioId ??
        (await call('scenarios.copy', { scenarioId: baseId, override: { kind: 'planFreely' } })).id;
      await call('runs.start', { scenarioId, settings: run.origin === 'solver' ? run.settings : {} });
    });
  }
</script>

<div class="view">
  <p><strong>{formatNumber(kept)} of {formatCount(visits, 'visit')}</strong> keep their regular route and slot.</p>
  {#if exceptions.length > 0}
    <ul aria-label="Exceptions">
      {#each exceptions as { change, what, why }, at (at)}
        <li>
          {#if change.kind === 'shipment'}
            <strong>{what}</strong>: <Prose text={why} />.
          {:else}
            <button type="button" onclick={() => onselect({ route: change.route, stop: change.stop })}>
              <strong>{what}</strong>: <Prose text={why} />.
            </button>
          {/if}
        </li>
      {/each}
    </ul>
  {/if}
  {#if unlisted.length > 0}
    <p class="muted">On no regular route today: {formatList(unlisted.map((id) => nameIn(lookups.suppliers, id)))}.</p>
  {/if}
  {#if run.input.rules.changeCost && run.scenarioId !== undefined}
    {@const baseId = run.scenarioId}
    {#if free && isUnderWay(free)}
      <p class="muted">Planning the day freely…</p>
    {:else if free?.totals}
      {@const saving = plan.totals.cost - free.totals.cost}
      <p>
        {#if saving > 0}
          Planning freely would save <strong>{formatCost(saving)}</strong>
          ({formatPercent(saving / plan.totals.cost, 1)}), with {formatCount(whatIf.value?.changes ?? 0, 'exception')}.
        {:else}
          Planning freely found nothing cheaper.
        {/if}
        {#if free.totals.unassigned !== run.totals?.unassigned}
          It leaves {formatCount(free.totals.unassigned, 'order')} behind.
        {/if}
        <a href={linkTo('compare', { runs: `${run.id},${free.id}` })}>Compare the two</a>
      </p>
    {:else}
      <p><Button onclick={() => planFreely(baseId)}>What would planning freely save?</Button></p>
    {/if}
  {/if}
</div>

<style>
  .view {
    display: grid;
    align-content: start;
    gap: var(--space-3);
    padding: var(--space-3);
    overflow: auto;
  }
  ul {
    margin: 0;
    padding: 0;
    border-top: 1px solid var(--line);
    list-style: none;
  }
  li {
    padding: var(--space-2) 0;
    border-bottom: 1px solid var(--line);
  }
  li button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
    cursor: pointer;
  }
  li button:hover strong {
    text-decoration: underline;
  }
</style>
