<!-- Messages that stay take a strip of their own under the screen, so they cover nothing. Passing ones float above it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from './Button.svelte';
  import Lines from './Lines.svelte';
  import Notice from './Notice.svelte';
  import { dismissToast, isLasting, toasts, type Toast } from './toasts.svelte.ts';

  const lasting = $derived(toasts.filter(({ tone }) => isLasting(tone)));

  /** Scrolls to the latest message, since the strip grows only up to a share of the window. */
  function showLatest(strip: HTMLElement): void {
    if (lasting.length > 0) strip.lastElementChild?.scrollIntoView({ block: 'start' });
  }
</script>

{#snippet message({ id, tone, title, detail }: Toast)}
  <Notice {tone}>
    <strong>{title}</strong>
    {#if detail}<Lines text={detail} />{/if}
    {#snippet actions()}
      <Button variant="quiet" icon={X} aria-label="Dismiss" onclick={() => dismissToast(id)} />
    {/snippet}
  </Notice>
{/snippet}

<aside aria-label="Messages" aria-live="polite">
  <div class="stack passing">
    {#each toasts.filter(({ tone }) => !isLasting(tone)) as toast (toast.id)}{@render message(toast)}{/each}
  </div>
  <div class="stack lasting" {@attach showLatest}>
    {#each lasting as toast (toast.id)}{@render message(toast)}{/each}
  </div>
</aside>

<style>
  aside {
    position: relative;
    flex: none;
  }
  .passing {
    position: absolute;
    z-index: 20;
    right: var(--space-6);
    bottom: calc(100% + var(--space-6));
    width: 440px;
    /* A click goes through to whatever lies beneath. */
    pointer-events: none;
  }
  .passing > :global(*) {
    border: 1px solid var(--line-strong);
    box-shadow: var(--shadow);
  }
  .passing :global(button) {
    pointer-events: auto;
  }
  .lasting:has(:global(*)) {
    gap: var(--space-1);
    max-height: 25vh;
    padding: var(--space-2);
    overflow-y: auto;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
</style>
