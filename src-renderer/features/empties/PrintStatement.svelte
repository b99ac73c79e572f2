<script lang="ts">
  import { describePeriod, type Period } from '../../../src-main/domain/period.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, linkTo, place } from '../../shell/navigation.svelte.ts';
  import Field from '../../ui/Field.svelte';
  import PrintFrame from '../print/PrintFrame.svelte';

  let { period }: { period: Period } = $props();
  const supplier = $derived(place.parameter('supplier'));
  const accounts = query('empties.accounts', () => period, ['company', 'runs']);
  const suppliers = $derived(new Map(accounts.value?.map((each) => [each.supplier, each.supplierName])));
</script>

<PrintFrame family="empties" choice={{ ...period, supplier }}>
  {#snippet beside()}<a href={linkTo('parts', { tab: 'accounts', ...period })}>Back to the accounts</a>{/snippet}
  <p>The statement of empties ({describePeriod(period)}), for the supplier to check and sign.</p>
  <Field label="Supplier">
    {#snippet children(control)}
      <select
        {...control}
        value={supplier ?? ''}
        onchange={({ currentTarget }) =>
          go('print', { report: 'empties', ...period, supplier: currentTarget.value || undefined })}
      >
        <option value="">All suppliers</option>
        {#each suppliers as [id, name] (id)}<option value={id}>{name}</option>{/each}
      </select>
    {/snippet}
  </Field>
</PrintFrame>
