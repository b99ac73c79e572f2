<!-- What a text file was read as. Short files can fool the detector, and then their accents come out wrong. -->
<script lang="ts">
  import { ENCODING_NAMES, ENCODINGS, type Encoding } from '../../../src-main/domain/encodings.ts';
  import Field from '../../ui/Field.svelte';

  let { encoding, onchoose }: { encoding: Encoding; onchoose: (encoding: Encoding) => void } = $props();
</script>

<Field label="Encoding" inline>
  {#snippet children(control)}
    <select
      {...control}
      title="Choose another if letters with accents look wrong"
      value={encoding}
      onchange={({ currentTarget }) => onchoose(currentTarget.value as Encoding)}
    >
      {#each ENCODING_NAMES as name (name)}<option value={name}>{ENCODINGS[name]}</option>{/each}
    </select>
  {/snippet}
</Field>
