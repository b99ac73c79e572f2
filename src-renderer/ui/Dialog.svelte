<!-- A modal dialog, open for as long as it is rendered. It traps the focus and gives it back. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    width?: number;
    onclose: () => void;
    /** This is called on Enter, or when a button of type `submit` is pressed. */
    onsubmit?: () => void;
    children: Snippet;
    actions: Snippet;
  }

  let { title, width = 440, onclose, onsubmit, children, actions }: Props = $props();
  const id = $props.id();

  function showModal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    return () => {
      // After Escape the dialog is removed a frame later, and by then a quick user may have moved the focus on.
      const focused = document.activeElement;
      if (dialog.open || focused === document.body || dialog.contains(focused)) opener?.focus();
    };
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<dialog {@attach showModal} {onclose} aria-labelledby={id} style:width="{width}px">
  <form novalidate onsubmit={submit}>
    <h2 {id}>{title}</h2>
    <div class="stack content">{@render children()}</div>
    <footer class="row">{@render actions()}</footer>
    <!-- The close button comes last, so that the first field gets the focus. -->
    <span class="close"><Button variant="quiet" icon={X} aria-label="Close" onclick={onclose} /></span>
  </form>
</dialog>

<style>
  dialog {
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
  dialog::backdrop {
    background: rgb(10 14 20 / 0.45);
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 64px);
  }
  h2 {
    padding: var(--space-4) 48px 0 var(--space-4);
    font-size: var(--text-large);
  }
  .content {
    padding: var(--space-3) var(--space-4) var(--space-4);
    overflow-y: auto;
  }
  footer {
    justify-content: end;
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--line);
    background: var(--sunken);
  }
  .close {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
  }
</style>
