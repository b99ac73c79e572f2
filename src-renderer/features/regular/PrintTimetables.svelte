<script lang="ts">
  import { nameOf } from '../../../src-main/domain/scenario.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, linkTo, place } from '../../shell/navigation.svelte.ts';
  import Field from '../../ui/Field.svelte';
  import PrintFrame from '../print/PrintFrame.svelte';

  const supplier = $derived(place.parameter('supplier'));
  const master = query('masterData.get', () => ({}), ['company']);
  const stops = query('regular.list', () => ({}), ['company']);
  const listed = $derived(new Set(stops.value?.map((stop) => stop.supplier)));
</script>

<PrintFrame family="timetables" choice={{ supplier }}>
  {#snippet beside()}<a href={linkTo('regular')}>Back to the regular routes</a>{/snippet}
  <p>A page for each supplier, with the weekdays and slots of its regular visits.</p>
  <Field label="Supplier">
    {#snippet children(control)}
      <select
        {...control}
        value={supplier ?? ''}
        onchange={({ currentTarget }) =>
          go('print', { report: 'timetables', supplier: currentTarget.value || undefined })}
      >
        <option value="">All suppliers</option>
        {#each master.value?.suppliers.filter(({ id }) => listed.has(id)) ?? [] as each (each.id)}
          <option value={each.id}>{nameOf(each)}</option>
        {/each}
      </select>
    {/snippet}
  </Field>
</PrintFrame>
