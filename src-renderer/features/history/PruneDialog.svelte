<script lang="ts">
  import { addDays } from '../../../src-main/domain/period.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import DateInput from '../../ui/DateInput.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import { attempt, toast } from '../../ui/toasts.svelte.ts';
  import { picked } from './picked-runs.svelte.ts';

  const USUAL_AGE_DAYS = 91;

  let { onclose }: { onclose: () => void } = $props();
  const pruning = $state({ before: addDays(new Date().toISOString().slice(0, 10), -USUAL_AGE_DAYS), keepsNoted: true });
  const prunable = query('history.countPrunable', () => pruning, ['runs', 'history']);
  const count = $derived(prunable.isLoaded ? (prunable.value ?? 0) : 0);

  /** Enter ends the typing of the date. Deleting takes a look at the count, and a press of the button. */
  const ignoreEnter = (event: KeyboardEvent): unknown => event.key === 'Enter' && event.preventDefault();

  const prune = (): Promise<void> =>
    attempt('Nothing was deleted', async () => {
      toast('success', `Deleted ${formatCount(await call('history.prune', pruning), 'run')}`);
      picked.runIds = [];
      onclose();
    });
</script>

<Dialog title="Delete old runs" {onclose} onsubmit={prune}>
  <p>Released plans always stay, with the runs that they were edited from. Deleting cannot be undone.</p>
  <Field label="Unreleased runs of the days before" error={prunable.error && 'Give a date.'}>
    {#snippet children(control)}<DateInput
        {...control}
        onkeypress={ignoreEnter}
        bind:value={pruning.before}
      />{/snippet}
  </Field>
  <label class="row"><input type="checkbox" bind:checked={pruning.keepsNoted} />Keep runs that have a note</label>
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="danger" disabled={count === 0}>
      {count > 0 ? `Delete ${formatCount(count, 'run')}` : 'Nothing to delete'}
    </Button>
  {/snippet}
</Dialog>
