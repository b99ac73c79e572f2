<script lang="ts">
  import type { NoticeChange } from '../../../src-main/domain/notice-changes.ts';
  import './whom-to-tell.css';

  let { notices }: { notices: NoticeChange[] } = $props();
</script>

<h3>Suppliers to tell</h3>
<table class="whom-to-tell" aria-label="Suppliers to tell">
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
  th {
    width: 246px;
    overflow-wrap: anywhere;
  }
</style>
