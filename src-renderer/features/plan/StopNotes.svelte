<!-- Under a stop, or over them all: what the last edit cost, and the rules that are broken there. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { Violation } from '../../../src-main/domain/check/violation.ts';
  import { groupBy } from '../../../src-main/domain/collections.ts';
  import type { Lookups } from '../../../src-main/domain/lookups.ts';
  import Prose from '../../ui/Prose.svelte';
  import BrokenRule from '../editing/BrokenRule.svelte';
  import type { LastEdit } from '../editing/editing.svelte.ts';

  interface Props {
    lookups: Lookups;
    violations: Violation[];
    edit?: LastEdit;
    columns: number;
  }

  let { lookups, violations, edit, columns }: Props = $props();
</script>

{#if edit || violations.length > 0}
  <tr>
    <td colspan={columns} data-tone={violations.length > 0 ? 'danger' : 'accent'}>
      {#if edit}
        <p class="edit">
          <span><Pencil size={14} /></span><span>{edit.label}. <strong><Prose text={edit.change} />.</strong></span>
        </p>
      {/if}
      {#each groupBy(violations, ({ code }) => code) as [code, [violation, ...more]] (code)}
        <BrokenRule {lookups} {violation}>
          {#if more.length > 0}And {more.length} more like it.{/if}
        </BrokenRule>
      {/each}
    </td>
  </tr>
{/if}

<style>
  td {
    padding-block: 6px;
    background: var(--tone-soft);
  }
  td > :global(* + *) {
    margin-top: var(--space-1);
  }
  .edit {
    display: flex;
    gap: 9px;
  }
  .edit > :first-child {
    display: flex;
    padding-top: 2px;
    color: var(--accent-text);
  }
</style>
