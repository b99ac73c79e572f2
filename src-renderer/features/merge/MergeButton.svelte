<script lang="ts">
  import FileInput from '@lucide/svelte/icons/file-input';
  import type { ResultOf } from '../../../src-main/app/commands.ts';
  import { call, on } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import FileProgress from './FileProgress.svelte';
  import MergeDialog from './MergeDialog.svelte';

  let file = $state.raw<ResultOf<'historyFile.open'>>();
  let isReading = $state(false);

  async function open(): Promise<void> {
    // The first progress event shows that the user has picked a file and that reading has begun.
    const stopListening = on('historyFile.progress', () => (isReading = true));
    await attempt('The file cannot be merged', async () => (file = await call('historyFile.open', {})));
    stopListening();
    isReading = false;
  }

  function close(): void {
    file = undefined;
    void attempt('The file was not closed', () => call('historyFile.close', {}));
  }
</script>

<Button icon={FileInput} onclick={open}>Merge a file…</Button>
{#if isReading && !file}
  <Dialog title="Reading the file" onclose={close}>
    <FileProgress />
    <p class="muted">Nothing is stored until you have seen what it holds.</p>
    {#snippet actions()}<Button onclick={close}>Cancel</Button>{/snippet}
  </Dialog>
{/if}
{#if file}<MergeDialog {file} onclose={close} />{/if}
