<!-- Under a stop: each due time of its freight, with the time to spare. -->
<script lang="ts">
  import { describeDue, describeOrders, isLate, type Due } from '../../../src-main/domain/due-times.ts';
  import { numberOf } from '../../../src-main/domain/parts/order-words.ts';

  let { dues, columns }: { dues: Due[]; columns: number } = $props();
</script>

{#if dues.length > 0}
  <tr>
    <td></td>
    <td colspan={columns - 1}>
      {#each dues as due, at (at)}
        <p
          class={due.accepted ? 'accepted' : isLate(due) ? 'late' : 'muted'}
          title={describeOrders([...new Set(due.orders.map(numberOf))])}
        >
          {describeDue(due)}
        </p>
      {/each}
    </td>
  </tr>
{/if}

<style>
  tr,
  tr td {
    height: auto;
  }
  tr td {
    padding-block: 0 3px;
    font-size: var(--text-small);
  }
  .accepted {
    color: var(--warning);
  }
  .late {
    color: var(--danger);
  }
</style>
