<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { query } from '../../client/query.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { plantStepsOf, stepsOf, type Step } from './checklist.ts';

  const desk = query('company.get', () => ({}), ['company', 'days', 'runs']);
</script>

{#snippet list(steps: Step[], next?: Step, isOptional = false)}
  <ol>
    {#each steps as step, at (step.title)}
      <li class="row">
        <span class="mark" data-tone={step.isDone ? 'success' : step === next ? 'accent' : 'neutral'}>
          {#if step.isDone}<Check size={16} /><span class="visually-hidden">
              Done
            </span>{:else if isOptional}–{:else}{at + 1}{/if}
        </span>
        <div>
          <strong>{step.title}</strong>
          <p class="muted">{step.text}</p>
        </div>
        <Button variant={step === next ? 'primary' : 'plain'} onclick={() => go(step.screen, { tab: step.tab })}>
          {step.action}
        </Button>
      </li>
    {/each}
  </ol>
{/snippet}

<Page title="First steps">
  <Loaded query={desk}>
    {#snippet children({ progress })}
      {@const steps = stepsOf(progress)}
      {@const next = steps.find(({ isDone }) => !isDone)}
      <div class="cards">
        <Panel label="Checklist" heading="To your first plan" grow={0}>
          {#snippet beside()}{steps.filter(({ isDone }) => isDone).length} of {steps.length} done{/snippet}
          {@render list(steps, next)}
        </Panel>
        <Panel label="For a plant" heading="If your ERP calls off parts" grow={0}>
          {#snippet beside()}optional{/snippet}
          {@render list(plantStepsOf(progress), undefined, true)}
        </Panel>
      </div>
    {/snippet}
  </Loaded>
</Page>

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(460px, 1fr));
    align-items: start;
    gap: var(--space-3);
    max-width: 1300px;
    overflow-y: auto;
  }
  ol {
    margin: 0;
    padding: 0;
  }
  li {
    gap: var(--space-3);
    padding: var(--space-3);
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  li div {
    flex: 1;
  }
  li :global(button) {
    width: 132px;
  }
  .mark {
    display: grid;
    place-items: center;
    width: 28px;
    height: 28px;
    border-radius: 50%;
    background: var(--tone-soft);
    color: var(--tone);
    font-weight: 600;
  }
</style>
