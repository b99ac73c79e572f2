<!-- The one change to the day with which the most freight left behind travels, and the button that makes it. -->
<script lang="ts">
  import type { DayRemedy } from '../../../src-main/app/editing/remedy.ts';
  import { describeChange } from '../../../src-main/domain/edit-words.ts';
  import type { Query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Prose from '../../ui/Prose.svelte';
  import { getEditing } from './editing.svelte.ts';

  let { remedy }: { remedy: Query<DayRemedy | undefined> } = $props();
  const editing = getEditing();
  const found = $derived(remedy.isLoaded ? remedy.value : undefined);
</script>

{#if found}
  <div class="remedy">
    <Notice>
      <p><strong><Prose text={found.words} /></strong></p>
      <p class="muted">
        <Prose
          text={describeChange({ ...editing.standing.totals, unassigned: found.totals.unassigned }, found.totals)}
        />.
      </p>
      {#snippet actions()}
        <Button variant="primary" disabled={editing.isBusy} onclick={() => editing.applyRemedy(found.overrides)}>
          {found.overrides.length > 0 ? 'Apply and place' : 'Place them'}
        </Button>
      {/snippet}
    </Notice>
  </div>
{:else if !remedy.isLoaded && !remedy.error}
  <p class="remedy muted" role="status">Trying what would help…</p>
{/if}

<style>
  .remedy {
    padding: var(--space-2) var(--space-3) 0;
  }
</style>
