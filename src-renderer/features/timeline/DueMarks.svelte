<!-- A stop's due times along the clock, each joined to the moment at which its freight is brought. -->
<script lang="ts">
  import { describeDue, isLate, type Due } from '../../../src-main/domain/due-times.ts';
  import type { Chart } from './chart.ts';

  let { chart, dues }: { chart: Chart; dues: Due[] } = $props();
</script>

{#each dues as due, at (at)}
  {@const { dueMin, broughtMin } = due}
  <div
    class={['due', { late: isLate(due) }]}
    style={chart.scale.along(Math.min(dueMin, broughtMin), Math.max(dueMin, broughtMin))}
    title={describeDue(due)}
  ></div>
{/each}
