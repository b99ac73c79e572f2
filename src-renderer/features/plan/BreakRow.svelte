<!-- A driver's break, between the stops. -->
<script lang="ts">
  import Coffee from '@lucide/svelte/icons/coffee';
  import { describeBreak } from '../../../src-main/domain/driving.ts';
  import type { DrivingBreak, Route } from '../../../src-main/domain/plan.ts';
  import { formatSpan } from '../../../src-main/domain/wording.ts';
  import AsideRow from './AsideRow.svelte';

  let { route, rest, columns }: { route: Route; rest: DrivingBreak; columns: number } = $props();
</script>

<AsideRow icon={Coffee} {columns}>
  Break {formatSpan({ open: rest.startMin, close: rest.startMin + rest.minutes })}
  <span class="muted">· {describeBreak(route, rest)}</span>
</AsideRow>
