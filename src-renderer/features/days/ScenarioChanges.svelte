<!-- How a scenario departs from the usual, in sentences that can be removed. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { formatNumber } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Prose from '../../ui/Prose.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { ScenarioSummary } from './day.ts';

  interface Change {
    key: number | 'orders';
    sentence: string;
    note?: string;
    /** If the change is inherited from the base scenario, this is that scenario's name. */
    from?: string;
    caveat?: string;
    remove: () => Promise<unknown>;
  }

  let { scenario, onadd }: { scenario: ScenarioSummary; onadd: () => void } = $props();
  const answer = query('scenarios.changes', () => ({ scenarioId: scenario.id }), ['days', 'company']);
  let strip = $state<HTMLElement>();

  const changes = $derived.by(() => {
    if (!answer.isLoaded || !answer.value) return [];
    const scenarioId = scenario.id;
    const { overrides, base } = answer.value;
    const list = overrides.map(({ id, isInherited, ...words }): Change => ({
      ...words,
      key: id,
      from: isInherited ? base?.name : undefined,
      remove: () => call('scenarios.removeOverride', { scenarioId, id }),
    }));
    if (!base) return list;
    for (const { id, sentence } of base.lacking) {
      const remove = (): Promise<unknown> => call('scenarios.takeBaseOverride', { scenarioId, id });
      list.push({ key: id, sentence: `Without this change of ${base.name}: ${sentence}`, remove });
    }
    if (!base.orders) return list;
    const parts = Object.entries(base.orders).flatMap(([verb, count]) =>
      count ? `${formatNumber(count)} ${verb}` : [],
    );
    const sentence = `Orders differ from those of ${base.name}: ${parts.join(', ')}.`;
    const note = `They no longer follow ${base.name}.`;
    return [
      ...list,
      { key: 'orders' as const, sentence, note, remove: () => call('scenarios.takeBaseOrders', { scenarioId }) },
    ];
  });

  function remove(change: Change): Promise<void> {
    // The pressed button is about to be removed, so the focus moves first, or it would be lost.
    strip?.querySelector<HTMLElement>(':scope > button')?.focus();
    return attempt('The change was not removed', change.remove);
  }
</script>

{#if changes.length > 0 || (scenario.baseId && answer.isLoaded)}
  <div class="strip" bind:this={strip}>
    {#if changes.length > 0}
      <ul aria-label="Changes">
        {#each changes as change (change.key)}
          <li class="row">
            <span>
              <Prose text={change.sentence} />
              {#if change.note}<span class="muted">{change.note}</span>{/if}
            </span>
            {#if change.from}<Badge>As in {change.from}</Badge>{/if}
            {#if change.caveat}<Badge tone="warning">{change.caveat}</Badge>{/if}
            <Button variant="quiet" icon={X} aria-label="Remove: {change.sentence}" onclick={() => remove(change)} />
          </li>
        {/each}
      </ul>
    {:else}
      <p class="muted">Nothing differs yet. Add a change, or edit the orders below.</p>
    {/if}
    <Button icon={Plus} onclick={onadd}>Add a change…</Button>
  </div>
{/if}

<style>
  .strip {
    display: flex;
    flex: none;
    align-items: start;
    gap: var(--space-2);
    padding: 6px 6px 6px var(--space-3);
    border-bottom: 1px solid var(--line);
    background: var(--sunken);
  }
  ul {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 6px;
    max-height: 102px;
    padding: 0;
    overflow-y: auto;
    list-style: none;
  }
  li {
    gap: 2px;
    padding-left: 10px;
    border-radius: var(--radius);
    background: var(--accent-soft);
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }
  p {
    flex: 1;
    align-self: center;
  }
</style>
