<!-- The parts that a file of call-offs names and the company lacks, with the ways to add them. -->
<script lang="ts">
  import { byId } from '../../../src-main/domain/collections.ts';
  import { nameSome } from '../../../src-main/domain/orders/questions.ts';
  import type { Known, UnknownPart } from '../../../src-main/domain/tables/table.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { exportTables } from '../import/export-table.ts';
  import AddPartsDialog from './AddPartsDialog.svelte';

  let { unknown, known }: { unknown: UnknownPart[]; known: Known } = $props();
  let adding = $state.raw<UnknownPart[]>();
  const parts = $derived([...byId(unknown).values()]);

  const saveList = (): Promise<void> =>
    exportTables({ title: 'Unknown parts', format: 'xlsx', tables: [{ table: 'parts', records: parts }] });
</script>

<Notice tone="warning">
  {formatCount(parts.length, 'part is', 'parts are')} unknown: {nameSome(parts.map(({ id }) => id))}.
  {#snippet actions()}
    <Button title="A spreadsheet to fill in and to import under Parts" onclick={saveList}>Save as a list…</Button>
    <Button variant="primary" onclick={() => (adding = parts)}>Add {parts.length > 1 ? 'them' : 'it'}…</Button>
  {/snippet}
</Notice>
{#if adding}<AddPartsDialog parts={adding} {known} onclose={() => (adding = undefined)} />{/if}
