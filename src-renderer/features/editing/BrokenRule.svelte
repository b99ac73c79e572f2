<!-- A rule that the draft breaks, with the click that ends it if the supplier agrees to an exception. -->
<script lang="ts">
  import Phone from '@lucide/svelte/icons/phone';
  import type { Snippet } from 'svelte';
  import type { Violation } from '../../../src-main/domain/check/violation.ts';
  import type { Lookups } from '../../../src-main/domain/lookups.ts';
  import { waiverOf } from '../../../src-main/domain/waivers.ts';
  import Button from '../../ui/Button.svelte';
  import Prose from '../../ui/Prose.svelte';
  import { TONE_ICONS } from '../../ui/tone.ts';
  import { getEditing } from './editing.svelte.ts';

  let { lookups, violation, children }: { lookups: Lookups; violation: Violation; children?: Snippet } = $props();
  const editing = getEditing();
  let note = $state('');

  const waiver = $derived(
    editing.run.scenarioId === undefined ? undefined : waiverOf(lookups, editing.run.plan, violation),
  );

  function agree(event: SubmitEvent): void {
    event.preventDefault();
    if (waiver)
      void editing.agree({ ...waiver.override, note: note.trim() || 'Agreed by phone' }, violation.place.supplier);
  }
</script>

<div class="rule">
  <span class="sign"><TONE_ICONS.danger size={15} /></span>
  <p><Prose text={violation.message} /> {@render children?.()}</p>
  {#if waiver}
    <form class="row" onsubmit={agree}>
      <input aria-label="Note on the exception" placeholder="Who agreed" maxlength="500" bind:value={note} />
      <Button
        type="submit"
        icon={Phone}
        title="{violation.code === 'order-late'
          ? 'Whoever needs the freight'
          : 'The supplier'} agrees. This changes only this day's scenario."
      >
        Agreed: {waiver.terms}
      </Button>
    </form>
  {/if}
</div>

<style>
  .rule {
    display: grid;
    flex: 1;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-1) var(--space-2);
    overflow-wrap: anywhere;
  }
  .sign {
    display: flex;
    padding-top: 2px;
    color: var(--danger);
  }
  form {
    flex-wrap: wrap;
    grid-column: 2;
  }
  input {
    flex: 1 1 140px;
    width: 140px;
    max-width: 240px;
  }
</style>
