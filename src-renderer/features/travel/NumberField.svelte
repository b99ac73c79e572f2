<script lang="ts">
  import Field from '../../ui/Field.svelte';
  import NumberInput from '../../ui/NumberInput.svelte';

  interface Props {
    label: string;
    /** The value is null once the field has been emptied. */
    value: number | null | undefined;
    hint?: string;
    error?: string;
    disabled?: boolean;
  }

  let { label, value = $bindable(), hint, error, disabled }: Props = $props();
</script>

<Field {label} {hint} {error}>
  {#snippet children(control)}<NumberInput {...control} {disabled} bind:value />{/snippet}
</Field>
