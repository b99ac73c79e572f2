<script lang="ts" module>
  import type { ArgsOf, ResultOf } from '../../../src-main/app/commands.ts';

  export type Search = Omit<ArgsOf<'history.search'>, 'limit'>;

  const STATES: Record<NonNullable<Search['state']>, string> = {
    released: 'Released',
    superseded: 'Superseded',
    withdrawn: 'Withdrawn',
    unreleased: 'Never released',
    edited: 'Edited by hand',
    'left-behind': 'Left freight behind',
    done: 'Ran to its end',
    stopped: 'Stopped',
    failed: 'Failed',
    interrupted: 'Interrupted',
  };
</script>

<script lang="ts">
  import PeriodFields from './PeriodFields.svelte';

  type Names = ResultOf<'history.search'>['suppliers'];

  let { search = $bindable(), suppliers, vehicles }: { search: Search; suppliers: Names; vehicles: Names } = $props();

  const sorted = (options: string[][]): string[][] =>
    options.sort((a, b) => a[1].localeCompare(b[1], undefined, { numeric: true }));
  const lists = $derived([
    { field: 'supplier', label: 'Supplier', options: sorted(suppliers.map(({ code, name }) => [code, name])) },
    { field: 'vehicle', label: 'Vehicle', options: sorted(vehicles.map(({ code }) => [code, code])) },
    { field: 'state', label: 'State', options: Object.entries(STATES) },
  ] as const);
</script>

<div class="row" role="search">
  <input
    type="search"
    aria-label="Scenario, note or workstation"
    placeholder="Scenario, note or workstation"
    maxlength="200"
    bind:value={search.words}
  />
  {#each lists as { field, label, options } (field)}
    <select
      aria-label={label}
      bind:value={() => search[field] ?? '', (value) => (search = { ...search, [field]: value || undefined })}
    >
      <option value="">Any {label.toLowerCase()}</option>
      {#each options as [value, text] (value)}<option {value}>{text}</option>{/each}
    </select>
  {/each}
  <PeriodFields period={search} onchange={({ from, to }) => (search = { ...search, from, to })} />
</div>

<style>
  div {
    flex-wrap: wrap;
  }
  input {
    flex: 1.6 1 205px;
  }
  select {
    flex: 1 1 116px;
    width: 0;
  }
</style>
