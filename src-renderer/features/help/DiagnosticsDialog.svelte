<script lang="ts">
  import { call } from '../../client/client.ts';
  import FormDialog from '../../ui/FormDialog.svelte';
  import { toast } from '../../ui/toasts.svelte.ts';

  let { onclose }: { onclose: () => void } = $props();
  let withData = $state(false);

  async function save(): Promise<void> {
    const name = await call('diagnostics.save', { withData });
    if (name) toast('success', `Saved ${name}`);
  }
</script>

<FormDialog title="Save diagnostics" submitLabel="Save…" width={520} places={[]} onsubmit={save} {onclose}>
  <p>One zip file for whoever helps you with a fault. Milkrun sends it nowhere. It holds, as plain text:</p>
  <ul>
    <li>the versions of Milkrun and of the system, memory and free disk space;</li>
    <li>the settings, and how many rows of each kind are stored;</li>
    <li>the log of what failed, when, and where in the program, without its messages.</li>
  </ul>
  <label class="row"><input type="checkbox" bind:checked={withData} />Include the company's data</label>
  <p class="muted">
    That adds the log's messages, which may name suppliers and files, and the newest run with its suppliers, addresses,
    orders, drivers, costs and plan. It helps where a plan is wrong or a run fails.
  </p>
</FormDialog>

<style>
  ul {
    padding-left: var(--space-6);
  }
  label {
    font-weight: 500;
  }
</style>
