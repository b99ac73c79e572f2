<script lang="ts">
  import Button from './Button.svelte';
  import { confirmation } from './confirm.svelte.ts';
  import Dialog from './Dialog.svelte';
  import Prose from './Prose.svelte';

  const answer = (yes: boolean): void => confirmation.pending?.answer(yes);
</script>

{#if confirmation.pending}
  <Dialog title={confirmation.pending.title} onclose={() => answer(false)} onsubmit={() => answer(true)}>
    <p><Prose text={confirmation.pending.text} /></p>
    {#snippet actions()}
      <Button onclick={() => answer(false)}>Cancel</Button>
      <Button type="submit" variant="danger">{confirmation.pending?.action}</Button>
    {/snippet}
  </Dialog>
{/if}
