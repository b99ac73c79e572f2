<!-- Whom to phone after a re-plan from now. The ticks only help to keep one's place in the list. -->
<script lang="ts">
  import type { Call } from '../../../src-main/domain/today/calls.ts';
  import { query } from '../../client/query.svelte.ts';
  import Prose from '../../ui/Prose.svelte';

  let { calls }: { calls: Call[] } = $props();
  const master = query('masterData.get', () => ({}), ['company']);
  const reachOf = ({ driver, contact }: Call): string =>
    [driver, master.value?.drivers.find(({ name }) => name === driver)?.phone, contact].filter(Boolean).join(' · ');
</script>

<ul aria-label="Whom to phone">
  {#each calls as each, index (index)}
    <li>
      <label class="row">
        <input type="checkbox" />
        <span><strong>{each.name}</strong> <span class="muted">{reachOf(each)}</span></span>
      </label>
      {#each each.words as sentence, at (at)}<p><Prose text={sentence} /></p>{/each}
    </li>
  {:else}
    <li>Nobody needs a call: no stop changes, and no time moves by 10 minutes.</li>
  {/each}
</ul>

<style>
  ul {
    padding: 0;
    list-style: none;
  }
  li {
    padding-block: var(--space-2);
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  input {
    margin: 0;
  }
  p {
    padding-left: 21px;
  }
</style>
