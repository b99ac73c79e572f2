<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon.ts';

  interface Props extends HTMLButtonAttributes {
    /** A screen or a dialog has at most one `primary` button. */
    variant?: 'plain' | 'primary' | 'danger' | 'quiet';
    /** An icon with no text needs an `aria-label`, which is also its tooltip. */
    icon?: Icon;
  }

  let { variant = 'plain', icon: Glyph, children, ...attributes }: Props = $props();
</script>

<button type="button" title={attributes['aria-label']} {...attributes} class={[variant, { square: !children }]}>
  {#if Glyph}<Glyph size={15} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 var(--space-3);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover:enabled {
    background: var(--hover);
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  .square {
    width: var(--control-height);
    padding: 0;
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  button.primary:hover:enabled {
    background: var(--accent-hover);
  }
  .danger {
    border-color: var(--danger);
    color: var(--danger);
  }
  button.danger:hover:enabled {
    background: var(--danger-soft);
  }
  .quiet {
    border-color: transparent;
    background: none;
  }
</style>
