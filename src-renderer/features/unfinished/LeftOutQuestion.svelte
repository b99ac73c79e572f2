<script lang="ts">
  import { formatCount } from '../../../src-main/domain/units.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { leftOut } from './left-out.svelte.ts';
  import LeftOutRows from './LeftOutRows.svelte';
  import { goToRow } from './links.ts';

  const rows = $derived(leftOut.question?.rows ?? []);
  const them = $derived(rows.length === 1 ? 'it' : 'them');
  const stop = (): void => leftOut.question?.answer(false);

  function goToFirst(): void {
    goToRow(rows[0]);
    stop();
  }
</script>

{#if leftOut.question}
  <Dialog title="{formatCount(rows.length, 'row')} not saved" width={560} onclose={stop} onsubmit={goToFirst}>
    <p>A plan knows only what is saved. It leaves a new row out, and takes a changed row as it was before.</p>
    <LeftOutRows {rows} onfollow={stop} />
    {#snippet actions()}
      <Button onclick={() => leftOut.question?.answer(true)}>Plan without {them}</Button>
      <Button type="submit" variant="primary">Finish {them} first</Button>
    {/snippet}
  </Dialog>
{/if}
