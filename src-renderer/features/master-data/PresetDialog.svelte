<script lang="ts" module>
  import type { MasterTable } from '../../../src-main/domain/company.ts';
  import { BOX_PRESETS, PALLET_PRESETS, VEHICLE_PRESETS } from '../../../src-main/domain/presets.ts';
  import { isMeshBox } from '../../../src-main/domain/safe-defaults.ts';
  import type { BoxType, PalletType, VehicleType } from '../../../src-main/domain/scenario.ts';
  import { formatCount, formatKg } from '../../../src-main/domain/units.ts';

  interface Presets {
    /** What the user should go on to check. */
    advice: string;
    choices: { record: BoxType | PalletType | VehicleType; sidesMm: number[]; load: () => string }[];
  }

  export const PRESETS: Partial<Record<MasterTable, Presets>> = {
    palletTypes: {
      advice:
        'Pallets are built up to 1200 mm, and nothing is stacked on them until you give a top load. Each type stands only on its own kind.',
      choices: PALLET_PRESETS.map((record) => ({
        record,
        sidesMm: [record.lengthMm, record.widthMm, isMeshBox(record) ? record.maxHeightMm : record.deckMm],
        load: () => `carries ${formatKg(record.maxLoadKg ?? 0)}`,
      })),
    },
    boxTypes: {
      advice:
        'Each has the height that it adds to a stack, and the 20 kg that a KLT may hold. Change that to what yours weigh when full.',
      choices: BOX_PRESETS.map((record) => ({
        record,
        sidesMm: [record.lengthMm, record.widthMm, record.heightMm],
        load: () => `weighs ${formatKg(record.weightKg)}`,
      })),
    },
    vehicleTypes: {
      advice:
        'Each keeps EU hours, headroom, side balance and axle limits. Bodies and axles vary, and the costs are only round figures. Check them, and enter how many you have under Count.',
      choices: VEHICLE_PRESETS.map((record) => ({
        record,
        sidesMm: Object.values(record.cargo ?? {}),
        load: () => `carries ${formatKg(record.payloadKg)}`,
      })),
    },
  };
</script>

<script lang="ts">
  import { InputError } from '../../../src-main/domain/input-error.ts';
  import { TABLES } from '../../../src-main/domain/tables/tables.ts';
  import FormDialog from '../../ui/FormDialog.svelte';
  import { saveRows } from './master.ts';

  let { name, presets, taken, onclose }: { name: MasterTable; presets: Presets; taken: string[]; onclose: () => void } =
    $props();
  let chosen = $state<string[]>([]);

  const { noun } = $derived(TABLES[name]);

  async function add(): Promise<void> {
    const records = presets.choices.flatMap(({ record }) =>
      chosen.includes(record.id) ? [{ ...record, isArchived: false }] : [],
    );
    if (records.length === 0) throw new InputError('Tick at least one.');
    await saveRows(name, records, `Add ${formatCount(records.length, noun)}`);
  }
</script>

<FormDialog title="Common {noun}s" submitLabel="Add" width={580} places={[]} onsubmit={add} {onclose}>
  <div>
    {#each presets.choices as { record, sidesMm, load } (record.id)}
      {@const isTaken = taken.includes(record.id)}
      <label>
        <input type="checkbox" value={record.id} bind:group={chosen} disabled={isTaken} />
        <strong>{record.name}</strong>
        <span class="muted figure">{sidesMm.join(' × ')} mm</span>
        <span class="muted figure">{isTaken ? 'already there' : load()}</span>
      </label>
    {/each}
  </div>
  <p class="muted">{presets.advice}</p>
</FormDialog>

<style>
  label {
    display: grid;
    grid-template-columns: auto 1fr auto 130px;
    align-items: center;
    gap: var(--space-2);
    height: 34px;
    border-bottom: 1px solid var(--line);
  }
</style>
