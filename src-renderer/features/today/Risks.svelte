<script lang="ts">
  import EmptyState from '../../ui/EmptyState.svelte';
  import Prose from '../../ui/Prose.svelte';
  import Scroller from '../../ui/Scroller.svelte';
  import { TONE_ICONS } from '../../ui/tone.ts';
  import type { Day } from './day.ts';
  import './list.css';

  let { day }: { day: Day } = $props();
</script>

{#if day.risks.length + day.recorded.length === 0}
  <EmptyState icon={TONE_ICONS.success} title="Nothing is at risk">
    On what has been reported, every window, due time and driver's limit holds.
  </EmptyState>
{:else}
  <Scroller label="Risks">
    <ul class="day-list">
      {#each day.risks as { kind, text }, index (index)}
        {@const tone = kind === 'rule' ? 'danger' : 'warning'}
        {@const Sign = TONE_ICONS[tone]}
        <li>
          <div class="row" data-tone={tone}>
            <span class="sign"><Sign size={16} /></span>
            <p class="words"><Prose {text} /></p>
          </div>
        </li>
      {/each}
    </ul>
    {#if day.recorded.length > 0}
      <h3 class="day-list-heading">Has happened, or cannot be helped. It bars no release.</h3>
      <ul class="day-list">
        {#each day.recorded as text, index (index)}<li class="muted"><Prose {text} /></li>{/each}
      </ul>
    {/if}
  </Scroller>
{/if}

<style>
  .row {
    align-items: start;
  }
  .sign {
    padding-top: 1px;
    color: var(--tone);
  }
</style>
