<script lang="ts">
  import type { Lookups } from '../../../src-main/domain/lookups.ts';
  import AcceptLateDialog from './AcceptLateDialog.svelte';
  import DriverDialog from './DriverDialog.svelte';
  import { getEditing } from './editing.svelte.ts';
  import LateOrderDialog from './LateOrderDialog.svelte';
  import MoveDialog from './MoveDialog.svelte';
  import ReplanDialog from './ReplanDialog.svelte';
  import VehicleDialog from './VehicleDialog.svelte';

  let { lookups }: { lookups: Lookups } = $props();
  const editing = getEditing();
  const onclose = (): void => void (editing.dialog = undefined);
</script>

{#each editing.dialog ? [editing.dialog] : [] as dialog (dialog)}
  {#if dialog.kind === 'move'}
    <MoveDialog {lookups} movable={dialog.movable} {onclose} />
  {:else if dialog.kind === 'vehicle'}
    <VehicleDialog vehicle={dialog.vehicle} {onclose} />
  {:else if dialog.kind === 'driver'}
    <DriverDialog vehicle={dialog.vehicle} {onclose} />
  {:else if dialog.kind === 'accept-late'}
    <AcceptLateDialog {lookups} supplier={dialog.supplier} {onclose} />
  {:else if dialog.kind === 'late-order'}
    <LateOrderDialog {onclose} />
  {:else}
    <ReplanDialog {lookups} {onclose} />
  {/if}
{/each}
