<script lang="ts">
  import {
    differenceOf,
    formatDifference,
    formatMeasure,
    totalsLinesOf,
  } from '../../../src-main/domain/comparison/measures.ts';
  import Scroller from '../../ui/Scroller.svelte';
  import type { Compared } from './compared.ts';
  import Letter from './Letter.svelte';

  let { compared }: { compared: Compared } = $props();
  const { sides, differences } = $derived(compared);
</script>

<Scroller label="Summary">
  <div class="columns">
    <div class="stack answers">
      {#each differences as { sentences }, at (at)}
        {@const { letter, label } = sides[at + 1]}
        <section aria-label="{label} against plan A">
          <h2 class="row"><Letter {letter} at={at + 1} />{label} against plan A</h2>
          {#each sentences as sentence, nth (nth)}<p class={{ lead: nth === 0 && differences.length === 1 }}>
              {sentence}
            </p>{/each}
        </section>
      {/each}
    </div>
    <table aria-label="Totals">
      <thead>
        <tr>
          <th>Total</th>
          {#each sides as { letter, label }, at (at)}
            <th class="figure">{label}</th>
            {#if at > 0}<th class="figure">{letter} − A</th>{/if}
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each totalsLinesOf(sides) as { label, unit, valueOf, isPart, better }, line (label)}
          <tr class={{ first: line === 0 }}>
            <th scope="row" class={{ part: isPart, muted: isPart }}>{label}</th>
            {#each sides as { figures }, at (at)}
              {@const more = differenceOf(unit, valueOf(sides[0].figures), valueOf(figures))}
              <td class="figure">{formatMeasure(unit, valueOf(figures))}</td>
              {#if at > 0}<td class={['figure', better ? (more > 0 ? 'worse' : 'better') : 'muted']}>
                  {formatDifference(unit, more)}
                </td>{/if}
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</Scroller>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(220px, 1fr) auto;
    align-items: start;
    min-height: 100%;
  }
  .answers {
    align-self: stretch;
    gap: var(--space-4);
    padding: var(--space-4);
    border-right: 1px solid var(--line);
  }
  p {
    max-width: 68ch;
    margin-top: var(--space-2);
    overflow-wrap: anywhere;
  }
  .lead {
    font-size: var(--text-large);
  }
  table {
    position: sticky;
    top: 0;
    width: auto;
    min-width: 40vw;
    white-space: nowrap;
  }
  tbody th {
    font-weight: 400;
  }
  tbody .part {
    padding-left: var(--space-6);
  }
  .first > * {
    font-weight: 600;
  }
  .worse {
    color: var(--danger);
  }
  .better {
    color: var(--success);
  }
</style>
