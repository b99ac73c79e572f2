<!-- A driver's break, between the stops. -->
<script lang="ts">
  import Coffee from '@lucide/svelte/icons/coffee';
  import { describeBreak } from '../../../src-main/domain/driving.ts';
  import type { DrivingBreak, Route } from '../../../src-main/domain/plan.ts';
  import { formatSpan } from '../../../src-main/domain/wording.ts';

  let { route, rest, columns }: { route: Route; rest: DrivingBreak; columns: number } = $props();
</script>

<tr>
  <td class="figure muted"><Coffee size={14} /></td>
  <td colspan={columns - 1}>
    Break {formatSpan({ open: rest.startMin, close: rest.startMin + rest.minutes })}
    <span class="muted">· {describeBreak(route, rest)}</span>
  </td>
</tr>

<style>
  tr {
    background: var(--sunken);
    font-size: var(--text-small);
  }
  td > :global(svg) {
    display: inline;
    vertical-align: middle;
  }
</style>
