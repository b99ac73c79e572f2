<script lang="ts">
  import Field from '../../ui/Field.svelte';
  import type { Day } from './day.ts';

  let {
    day,
    label = 'Supplier',
    error,
    value = $bindable(),
  }: { day: Day; label?: string; error?: string; value: string } = $props();
</script>

<Field {label} {error}>
  {#snippet children(control)}
    <select {...control} bind:value>
      <option value="" disabled>Choose…</option>
      {#each day.suppliers as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
  {/snippet}
</Field>
