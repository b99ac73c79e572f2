<!-- Loads the run that the address names, or else the one last opened, or else the newest. Its pallets have no boxes. -->
<script lang="ts" module>
  /** The last run is remembered so that Plan and Print show the same run when they are reached from the navigation. */
  let lastRunId = $state<string>();
</script>

<script lang="ts">
  import Route from '@lucide/svelte/icons/route';
  import type { Snippet } from 'svelte';
  import type { RunRecord } from '../../../src-main/domain/run-record.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { ancestorsOf, noteParent } from './lineage.ts';

  interface Props {
    title: string;
    /** The content is made anew when this changes. */
    keyOf?: (run: RunRecord) => string;
    /** The previous run stays on screen while the next is read, and `isCurrent` is false for that time. */
    children: Snippet<[run: RunRecord, isCurrent: boolean]>;
  }

  let { title, keyOf = (run) => run.id, children: content }: Props = $props();

  const runId = $derived(place.parameter('run') ?? lastRunId);
  const outline = query('runs.outline', () => ({ runId, orElse: ancestorsOf(runId) }), ['runs']);
  const frozen = query('runs.input', () => ({ inputHash: outline.value?.inputHash }), []);
  const error = $derived(outline.error ?? frozen.error);
  const isWhole = $derived(outline.value?.inputHash === frozen.value?.inputHash);
  let run = $state.raw<RunRecord>();

  $effect.pre(() => {
    if (isWhole) run = outline.value && frozen.value && { ...outline.value, input: frozen.value.input };
  });

  $effect(() => {
    if (outline.value) noteParent(outline.value.id, outline.value.parentRunId);
    if (outline.error) lastRunId = undefined;
    else if (outline.isLoaded) lastRunId = runId;
  });
</script>

{#if run && !error}
  {#key keyOf(run)}{@render content(run, outline.isLoaded && isWhole)}{/key}
{:else}
  <Loaded query={{ error, isLoaded: outline.isLoaded && !outline.value, value: undefined }}>
    <Page {title}>
      <Panel label={title}>
        <EmptyState icon={Route} title="Nothing has been planned yet">
          Choose a day, check its orders and press Plan.
          {#snippet actions()}<Button variant="primary" onclick={() => go('days')}>Go to Days</Button>{/snippet}
        </EmptyState>
      </Panel>
    </Page>
  </Loaded>
{/if}
