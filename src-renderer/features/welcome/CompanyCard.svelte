<script lang="ts">
  import LogOut from '@lucide/svelte/icons/log-out';
  import type { Company } from '../../../src-main/domain/company.ts';
  import { call } from '../../client/client.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import { confirmAction } from '../../ui/confirm.svelte.ts';
  import { attempt } from '../../ui/toasts.svelte.ts';

  let { company, appVersion }: { company: Company; appVersion: string } = $props();

  async function leaveSample(): Promise<void> {
    const text = 'The sample company is deleted, with every day, order and run in it, also those that you added.';
    if (!(await confirmAction({ title: 'Leave the sample?', text, action: 'Delete the sample' }))) return;
    await attempt('The sample was not deleted', async () => {
      await call('company.leaveSample', {});
      go('days');
    });
  }
</script>

{#if company.isSample}<span class="when-wide"><Badge tone="warning">Synthetic data</Badge></span>{/if}
<strong class="clip when-wide" title={company.name}>{company.name}</strong>
{#if company.isSample}
  <button type="button" class="row" title="Leave the sample and its synthetic data" onclick={leaveSample}>
    <LogOut size={16} /><span class="when-wide">Leave the sample…</span>
  </button>
{/if}
<span class="muted when-wide version">Version {appVersion}</span>

<style>
  /* A low window needs this room for the navigation. The version is also shown in About Milkrun. */
  @media (max-height: 820px) {
    .version {
      display: none;
    }
  }
  button {
    gap: var(--space-1);
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent-text);
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    text-decoration: underline;
  }
</style>
