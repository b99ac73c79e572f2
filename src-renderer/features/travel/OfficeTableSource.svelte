<script lang="ts">
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import { formatMoment } from '../../ui/format.ts';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import OfficeTableDialog from './OfficeTableDialog.svelte';
  import Source from './Source.svelte';
  import type { TravelState } from './travel-data.svelte.ts';

  let { table }: { table: TravelState['table'] } = $props();
  let isPreviewing = $state(false);

  const pick = (): Promise<void> =>
    attempt('The file was not opened', async () => (isPreviewing = await call('officeTable.pick', {})));
  const remove = (): Promise<void> => attempt('The table was not removed', () => call('officeTable.remove', {}));
</script>

<Source title="The office's table" isInUse={table !== undefined}>
  {#if table}
    <p><strong>{table.fileName}</strong></p>
    <p class="muted">
      {formatCount(table.legs, 'leg')} between {formatCount(table.sites, 'place')}, imported {formatMoment(
        table.importedAt,
      )}.
    </p>
  {:else}
    <p class="muted">
      Distances or times that you already trust: a spreadsheet, square or with the columns From, To, Distance km, Time
      min and Toll km, or a saved OSRM table.
    </p>
  {/if}
  {#snippet actions()}
    {#if table}<Button variant="quiet" aria-label="Remove the table" onclick={remove}>Remove</Button>{/if}
    <Button onclick={pick}>Import table…</Button>
  {/snippet}
</Source>

{#if isPreviewing}<OfficeTableDialog earlier={table?.fileName} onclose={() => (isPreviewing = false)} />{/if}
