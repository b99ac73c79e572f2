<script lang="ts" module>
  /** Remembers the name that the user typed last. */
  let typedName = $state<string>();
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import type { Period } from '../../../src-main/domain/period.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Field from '../../ui/Field.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import { toast } from '../../ui/toasts.svelte.ts';
  import PeriodFields from '../history/PeriodFields.svelte';
  import FileProgress from './FileProgress.svelte';

  const CONTENTS = {
    runs: 'Every run of a period',
    released: 'The released plans of a period',
    master: 'The master data',
  };

  let { from, to, onclose }: Period & { onclose: () => void } = $props();
  let content = $state<keyof typeof CONTENTS>('runs');
  let isPacking = $state(false);
  let period = $state<Period>(untrack(() => ({ from, to })));

  const proposed = query('historyFile.proposeName', () => ({}), []);
  const workstation = $derived(typedName ?? proposed.value ?? '');

  async function save(): Promise<void> {
    isPacking = content !== 'master';
    const file = await (
      content === 'master'
        ? call('historyFile.exportMasterData', { workstation })
        : call('historyFile.exportPeriod', { ...period, workstation, isReleasedOnly: content === 'released' })
    ).finally(() => (isPacking = false));
    if (file) toast('success', `Saved ${file}`);
  }
</script>

<FormDialog
  title="Export for another workstation"
  submitLabel="Save file…"
  width={480}
  places={['workstation']}
  onsubmit={save}
  {onclose}
>
  {#snippet children(faultAt)}
    <div role="radiogroup" aria-label="What to export">
      {#each Object.entries(CONTENTS) as [value, text] (value)}
        <label class="row"><input type="radio" name="content" {value} bind:group={content} />{text}</label>
      {/each}
    </div>
    {#if content === 'master'}
      <p class="muted">
        The depot, suppliers, fleet, packaging and rules; standing orders; the travel table, corrections, speeds and
        slow hours. Not the roads.
      </p>
    {:else}
      <PeriodFields {period} onchange={(chosen) => (period = chosen)} />
      <p class="muted">Runs go with their input, notes, releases and actual times.</p>
    {/if}
    <Field
      label="This workstation's name"
      hint="Shown beside its runs on the other one."
      error={faultAt('workstation')}
    >
      {#snippet children(control)}<input
          {...control}
          bind:value={() => workstation, (name) => (typedName = name)}
        />{/snippet}
    </Field>
    {#if isPacking}<FileProgress />{/if}
  {/snippet}
</FormDialog>

<style>
  label {
    height: 26px;
  }
</style>
