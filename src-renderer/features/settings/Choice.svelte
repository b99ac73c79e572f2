<!-- One setting, saved as it is chosen. If it cannot be saved, the list goes back to the stored value. -->
<script lang="ts" generics="Name extends keyof Choices">
  import type { Choices } from '../../../src-main/domain/settings.ts';
  import { changeSettings } from '../../client/workstation.svelte.ts';
  import Field from '../../ui/Field.svelte';

  interface Props {
    name: Name;
    label: string;
    hint?: string;
    value: Choices[Name];
    /** An undefined value leaves the choice to the system. */
    options: (readonly [value: Choices[Name], label: string])[];
  }

  let { name, label, hint, value, options }: Props = $props();
  let error = $state<string>();

  const chosen = $derived(options.findIndex(([each]) => each === value));

  async function choose(list: HTMLSelectElement): Promise<void> {
    const [next] = options[list.selectedIndex];
    try {
      await changeSettings(next === undefined ? { reset: [name] } : { [name]: next });
      error = undefined;
    } catch (failure) {
      error = `Not saved. ${(failure as Error).message}`;
      list.selectedIndex = chosen;
    }
  }
</script>

<Field {label} {hint} {error}>
  {#snippet children(control)}
    <select {...control} value={chosen} onchange={(event) => choose(event.currentTarget)}>
      {#each options as [, text], at (at)}<option value={at}>{text}</option>{/each}
    </select>
  {/snippet}
</Field>
