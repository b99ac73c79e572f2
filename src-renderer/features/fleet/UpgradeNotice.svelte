<!-- Shown at each start after an upgrade has changed master data, until it is closed once. -->
<script lang="ts">
  import { call } from '../../client/client.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';

  let { notes }: { notes: string[] } = $props();
  let isOpen = $state(true);

  function close(): void {
    isOpen = false;
    void attempt('This notice will be shown again', () => call('company.dismissUpgradeNotes', {}));
  }

  function review(): void {
    close();
    go('fleet', { tab: 'loading' });
  }
</script>

{#if isOpen}
  <Dialog title="New plans keep EU hours and loading limits" width={640} onclose={close} onsubmit={close}>
    <p>This version has given your vehicle types and packaging safe defaults. Figures that you entered are kept.</p>
    <ul>
      {#each notes as note, at (at)}<li>{note}</li>{/each}
    </ul>
    <p>
      Stored runs and releases are as they were. New plans may need more time or another truck. Compare the axle limits
      with your vehicles' papers under Fleet, where you can also type <strong>off</strong> in place of any of these figures.
    </p>
    {#snippet actions()}
      <Button onclick={review}>Show the fleet</Button>
      <Button type="submit" variant="primary">Close this notice</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  ul {
    display: grid;
    gap: var(--space-1);
    margin: 0;
    padding-left: var(--space-4);
    list-style: disc;
  }
</style>
