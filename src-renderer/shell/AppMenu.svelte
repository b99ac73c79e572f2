<!-- The File and Help menus, for a browser, in which the app has no native menu bar. -->
<script lang="ts">
  import MenuIcon from '@lucide/svelte/icons/menu';
  import { DropdownMenu } from 'bits-ui';
  import { ACTIONS, MENUS } from '../../src-main/domain/actions.ts';
  import Button from '../ui/Button.svelte';
  import { perform, possibleActions, shortcutOf } from './actions.svelte.ts';

  const GROUPS = [...MENUS.File, MENUS.Help.flat()];
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}<Button {...props} variant="quiet" icon={MenuIcon} aria-label="Menu" />{/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content class="menu app-menu" align="start" sideOffset={4} preventScroll={false}>
      {#each GROUPS as group, at (at)}
        {#if at > 0}<DropdownMenu.Separator class="separator" />{/if}
        {#each group as id (id)}
          <DropdownMenu.Item class="row" disabled={!possibleActions().includes(id)} onSelect={() => perform(id)}>
            {ACTIONS[id].label}<span class="muted" aria-hidden="true">{shortcutOf(id)}</span>
          </DropdownMenu.Item>
        {/each}
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  span {
    margin-left: auto;
    padding-left: var(--space-4);
    font-size: var(--text-small);
  }
  :global {
    .app-menu .separator {
      margin: var(--space-1) 0;
      border-top: 1px solid var(--line);
    }
    .app-menu [data-disabled] {
      opacity: 0.45;
      pointer-events: none;
    }
  }
</style>
