<!-- Unsaved rows by name, each with its fault and a link to its table. -->
<script lang="ts">
  import type { UnfinishedWords } from '../../../src-main/domain/unfinished.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { goToRow, linkToList } from './links.ts';

  const MOST_NAMED = 20;

  let { rows, onfollow }: { rows: UnfinishedWords[]; onfollow: () => void } = $props();

  function follow(event: MouseEvent, row: UnfinishedWords): void {
    event.preventDefault();
    goToRow(row);
    onfollow();
  }
</script>

<ul class="stack" aria-label="Rows that are not saved">
  {#each rows.slice(0, MOST_NAMED) as row (row)}
    <li>
      <a href={linkToList(row.list)} onclick={(event) => follow(event, row)}>{row.name}</a>
      <p>{row.cause}</p>
    </li>
  {/each}
  {#if rows.length > MOST_NAMED}<li>And {formatCount(rows.length - MOST_NAMED, 'other row')}.</li>{/if}
</ul>

<style>
  ul {
    flex: none;
    gap: var(--space-2);
    margin: var(--space-1) 0;
    padding: 0;
    list-style: none;
  }
  p {
    font-size: var(--text-small);
  }
</style>
