<!--
  This offer is shown on a day with call-offs, while no rule says what becomes of their packaging. Either answer
  creates a rule, which ends the offer.
-->
<script lang="ts">
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { returnOneForOne } from './one-for-one.ts';

  const rules = query('empties.rules', () => ({}), ['company']);

  const returnNone = (): Promise<void> =>
    attempt('The rule was not saved', () =>
      call('empties.saveRules', { label: 'Return no empties', saves: [{ record: { rule: 'none' } }] }),
    );
</script>

{#if rules.value?.length === 0}
  <div class="offer">
    <Notice>
      Do the empty boxes go back to the suppliers?
      {#snippet actions()}
        <Button onclick={returnOneForOne}>Return one for one</Button>
        <Button onclick={returnNone}>Return none</Button>
        <Button variant="quiet" onclick={() => go('parts', { tab: 'rules' })}>Set rules</Button>
      {/snippet}
    </Notice>
  </div>
{/if}

<style>
  .offer {
    padding: 6px 6px 0;
  }
</style>
