<!-- Shows the app only while its store is open, so that no screen outlives a restore with what it had read before. -->
<script lang="ts">
  import DatabaseBackup from '@lucide/svelte/icons/database-backup';
  import type { Snippet } from 'svelte';
  import { on } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import { dismissToast, toast, toasts } from '../../ui/toasts.svelte.ts';
  import RecoveryScreen from './RecoveryScreen.svelte';

  const WAITS = {
    upgrading: ['Bringing the data up to date', 'This happens once for a new version. The data is backed up first.'],
    restoring: ['Restoring the backup', 'It is checked first, and the present data is kept.'],
  };
  const HELD = 'The run cannot be saved yet';

  let { children: app }: { children: Snippet } = $props();
  const store = query('store.state', () => ({}), ['backups']);

  $effect(() =>
    on('runs.held', ({ reason }) => {
      if (reason) return toast('danger', HELD, `${reason}\nLeave Milkrun open: it saves the run as soon as it can.`);
      for (const { id } of toasts.filter(({ title }) => title === HELD)) dismissToast(id);
    }),
  );
</script>

<Loaded query={store}>
  {#snippet children(state)}
    {#if state.kind === 'open'}
      {@render app()}
    {:else if state.kind === 'damaged' || state.kind === 'refused'}
      <RecoveryScreen {state} />
    {:else}
      {@const [title, text] = WAITS[state.kind]}
      <main aria-busy="true"><EmptyState icon={DatabaseBackup} {title}>{text}</EmptyState></main>
    {/if}
  {/snippet}
</Loaded>

<style>
  main {
    display: grid;
    flex: 1;
  }
</style>
