<script lang="ts">
  import type { NoticeChange } from '../../../src-main/domain/notice-changes.ts';

  let { notices }: { notices: NoticeChange[] } = $props();
</script>

<h3>Suppliers to tell</h3>
<table aria-label="Suppliers to tell">
  <tbody>
    {#each notices as { supplier, name, contact, details } (supplier)}
      <tr>
        <th scope="row">
          {name}{#if contact}<p class="muted">{contact}</p>{/if}
        </th>
        <td>{details.join('. ')}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    border-top: 1px solid var(--line);
  }
  th,
  td {
    padding-block: 6px;
    vertical-align: baseline;
  }
  th {
    width: 246px;
    padding-left: 0;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  th p {
    font-size: var(--text-small);
    font-weight: 400;
  }
</style>
