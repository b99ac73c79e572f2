<!-- Saves a table in one of the formats that spreadsheets open. -->
<script lang="ts" module>
  import type { ArgsOf } from '../../../src-main/app/commands.ts';

  type Format = ArgsOf<'trends.export'>['format'];

  const FORMATS: Record<Format, string> = {
    xlsx: 'Excel workbook (.xlsx)',
    csv: 'CSV, with commas',
    'csv-semicolon': 'CSV, with semicolons',
  };
</script>

<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { DropdownMenu } from 'bits-ui';
  import Button from '../../ui/Button.svelte';
  import { attempt, toast } from '../../ui/toasts.svelte.ts';

  interface Props {
    label: string;
    /** Shows only the icon, to fit a small heading. */
    isQuiet?: boolean;
    /** Says what a CSV file holds, if that is less than the workbook holds. */
    csvHolds?: string;
    /** Resolves with the file's name, or with nothing if the user cancels. */
    save: (format: Format) => Promise<string | undefined>;
  }

  let { label, isQuiet = false, csvHolds, save }: Props = $props();
  let wasOpened = $state(false);

  const send = (format: string): Promise<void> =>
    attempt('Nothing was exported', async () => {
      const file = await save(format as Format);
      if (file) toast('success', `Saved ${file}`);
    });
</script>

<DropdownMenu.Root onOpenChange={() => (wasOpened = true)}>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}
      {#if isQuiet}
        <Button {...props} variant="quiet" icon={Download} aria-label={label} />
      {:else}
        <Button {...props} icon={Download}>{label}</Button>
      {/if}
    {/snippet}
  </DropdownMenu.Trigger>
  <!-- Trends has seven of these menus, and even a closed one takes time to set up. -->
  {#if wasOpened}
    <DropdownMenu.Portal>
      <DropdownMenu.Content class="menu" align="end" sideOffset={4} preventScroll={false}>
        {#each Object.entries(FORMATS) as [format, name] (format)}
          <DropdownMenu.Item class="row" onSelect={() => send(format)}>
            {name}{csvHolds && format !== 'xlsx' ? ` (${csvHolds})` : ''}
          </DropdownMenu.Item>
        {/each}
      </DropdownMenu.Content>
    </DropdownMenu.Portal>
  {/if}
</DropdownMenu.Root>
