<!-- How full something is, as a bar and a percentage. -->
<script lang="ts">
  import { formatPercent } from '../../src-main/domain/wording.ts';

  let { share }: { share: number } = $props();
</script>

<span class="row">
  <span class="track">
    <span class={['fill', { over: share > 1.001 }]} style:width="{Math.min(1, share) * 100}%"></span>
  </span>
  <span class="figure">{formatPercent(share)}</span>
</span>

<style>
  .row {
    gap: var(--space-1);
  }
  .track {
    flex: 1;
    height: 5px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
  }
  .fill {
    display: block;
    height: 100%;
    background: var(--text-muted);
  }
  .over {
    background: var(--danger);
  }
  .figure {
    min-width: 38px;
    white-space: nowrap;
  }
</style>
