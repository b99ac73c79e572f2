<!-- Which run each letter stands for. -->
<script lang="ts">
  import ArrowLeftToLine from '@lucide/svelte/icons/arrow-left-to-line';
  import X from '@lucide/svelte/icons/x';
  import { linkTo } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { formatDay } from '../../ui/format.ts';
  import Panel from '../../ui/Panel.svelte';
  import Standing from '../history/Standing.svelte';
  import type { Compared } from './compared.ts';
  import Letter from './Letter.svelte';

  let { compared, onchoose }: { compared: Compared; onchoose: (runIds: string[]) => void } = $props();

  const without = (at: number): string[] => compared.runs.map(({ id }) => id).toSpliced(at, 1);
</script>

<div class="runs">
  {#each compared.runs as run, at (at)}
    {@const { letter, label } = compared.sides[at]}
    {@const about = [run.scenarioName, run.source?.workstation, run.note].filter(Boolean).join(' · ')}
    <Panel {label}>
      <div class="card">
        <div class="row">
          <Letter {letter} {at} />
          <a class="two-lines" href={linkTo('plan', { run: run.id })}>
            {formatDay(run.date)}&nbsp;· Run&nbsp;{run.number}
          </a>
          <span class="buttons">
            {#if at > 0}
              <Button
                variant="quiet"
                icon={ArrowLeftToLine}
                aria-label="Compare the others with plan {letter}"
                onclick={() => onchoose([run.id, ...without(at)])}
              />
            {/if}
            {#if compared.runs.length > 2}
              <Button
                variant="quiet"
                icon={X}
                aria-label="Leave out plan {letter}"
                onclick={() => onchoose(without(at))}
              />
            {/if}
          </span>
        </div>
        <div class="row"><Standing {run} /><span class="two-lines muted" title={about}>{about}</span></div>
      </div>
    </Panel>
  {/each}
</div>

<style>
  .runs {
    display: grid;
    flex: none;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: var(--space-3);
  }
  .card {
    padding: var(--space-1) var(--space-1) var(--space-2) var(--space-3);
  }
  .buttons {
    display: flex;
    height: var(--control-height);
    margin-left: auto;
  }
  a {
    font-weight: 600;
  }
  a:not(:hover) {
    text-decoration: none;
  }
</style>
