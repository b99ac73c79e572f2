<script lang="ts">
  import { SHARING_RULE } from '../../../src-main/domain/carriers/plan-costs.ts';
</script>

<p class="muted">{SHARING_RULE}</p>

<style>
  p {
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--line);
    font-size: var(--text-small);
  }
</style>
