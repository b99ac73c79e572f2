<!-- A plant without a number of docks is not asked how long a slot lasts. -->
<script lang="ts">
  import type { Docks } from '../../../src-main/domain/dock-slots.ts';
  import { DOCK_COUNT } from '../../../src-main/domain/tables/dock-columns.ts';
  import { call } from '../../client/client.ts';
  import Setting from './Setting.svelte';

  const MINUTES = { kind: 'number', unit: 'min' } as const;

  let { docks }: { docks?: Docks } = $props();

  const saving = (field: 'count' | 'fixedMin' | 'minPerPallet') => (value: unknown, label: string) =>
    call('depot.changeDocks', { label, [field]: value ?? (field === 'count' ? null : 0) });
</script>

<div class={{ docks }}>
  <Setting
    label="Docks"
    hint={docks ? 'Empty for no limit.' : 'How many trucks are loaded or unloaded at once. Empty for no limit.'}
    type={DOCK_COUNT}
    value={docks?.count}
    onsave={saving('count')}
  />
  {#if docks}
    <Setting
      label="Minutes a slot"
      hint="However little is moved."
      type={MINUTES}
      value={docks.fixedMin ?? 0}
      onsave={saving('fixedMin')}
    />
    <Setting
      label="Minutes a pallet"
      hint="On top of that."
      type={MINUTES}
      value={docks.minPerPallet ?? 0}
      onsave={saving('minPerPallet')}
    />
  {/if}
</div>

<style>
  .docks {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-3);
  }
</style>
