<!-- A row of tabs over the content of the chosen one, which fills the rest of a panel. -->
<script lang="ts">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Badge from './Badge.svelte';
  import type { Icon } from './icon.ts';
  import type { Tone } from './tone.ts';

  interface Props {
    label: string;
    /** A tab's `icon` takes the place of its label where the row is too crowded for all the labels. */
    tabs: { id: string; label: string; icon?: Icon; badge?: { text: string; tone?: Tone } }[];
    selected: string;
    onselect: (id: string) => void;
    actions?: Snippet;
    children: Snippet;
  }

  let { label, tabs, selected, onselect, actions, children }: Props = $props();
</script>

<Tabs.Root bind:value={() => selected, onselect}>
  {#snippet child({ props })}
    <div {...props} class="tabs">
      <div class="row bar">
        <Tabs.List aria-label={label}>
          {#each tabs as tab (tab.id)}
            <Tabs.Trigger value={tab.id} title={tab.label}>
              {#if tab.icon && tab.id !== selected}<span class="icon"><tab.icon size={16} /></span>{/if}
              <span class="clip">{tab.label}</span>
              {#if tab.badge}<Badge tone={tab.badge.tone}>{tab.badge.text}</Badge>{/if}
            </Tabs.Trigger>
          {/each}
        </Tabs.List>
        {@render actions?.()}
      </div>
      <Tabs.Content value={selected} tabindex={-1}>{@render children()}</Tabs.Content>
    </div>
  {/snippet}
</Tabs.Root>

<style>
  .tabs,
  .tabs > :global([role='tabpanel']) {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    outline: none;
  }
  .bar {
    flex: none;
    min-height: 42px;
    padding: 0 6px 0 var(--space-1);
    box-shadow: inset 0 -1px var(--line);
  }
  .bar :global([role='tablist']) {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-self: stretch;
    min-width: 0;
    max-height: 108px;
    overflow-y: auto;
    container-type: inline-size;
  }
  .bar :global([role='tab']) {
    display: flex;
    /* A long name is cut to this width, and then the tabs go on in a second line. */
    flex: 1 1 200px;
    align-items: center;
    gap: 6px;
    min-width: 0;
    max-width: max-content;
    min-height: 34px;
    padding: 0 10px;
    border: 0;
    background: none;
    color: var(--text-muted);
    font-weight: 500;
    outline-offset: -4px;
    cursor: pointer;
  }
  .icon {
    display: var(--icon-display, none);
  }
  .icon + .clip {
    position: var(--label-position, static);
    clip-path: var(--label-clip, none);
    width: var(--label-width, auto);
  }
  /* Tabs that would not fit on one line close up and share the room. */
  @container (width < 420px) {
    .bar :global([role='tablist']:has(> :nth-child(5)) > [role='tab']) {
      flex-basis: auto;
      justify-content: center;
      gap: 2px;
      max-width: none;
      padding: 0 2px;
      font-size: var(--text-small);
    }
    .bar :global([role='tablist']:has(> :nth-child(5)) [data-tone]) {
      padding-inline: 4px;
    }
  }
  @container (width < 680px) {
    .bar :global([role='tablist']:has(> :nth-child(6)):has(.icon) > [role='tab']) {
      flex-basis: auto;
      justify-content: center;
      gap: 2px;
      max-width: none;
      padding: 0 2px;
      font-size: var(--text-small);
    }
    .bar :global([role='tablist']:has(> :nth-child(6)):has(.icon) [data-tone]) {
      padding-inline: 4px;
    }
  }
  /* Where that is not enough, only the chosen tab shows its label. The others keep theirs for screen readers. */
  @container (width < 420px) {
    .bar :global([role='tablist']:has(> :nth-child(6)) > [role='tab']) {
      --icon-display: flex;
      --label-position: absolute;
      --label-clip: inset(50%);
      --label-width: 1px;
    }
  }
  @container (width < 540px) {
    .bar :global([role='tablist']:has(> :nth-child(7)) > [role='tab']) {
      --icon-display: flex;
      --label-position: absolute;
      --label-clip: inset(50%);
      --label-width: 1px;
    }
  }
  .bar :global([role='tab']:hover) {
    color: var(--text);
  }
  .bar :global([role='tab'][aria-selected='true']) {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
</style>
