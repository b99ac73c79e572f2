<!-- Offers to restore a backup at the first start on a new workstation. -->
<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import { restore } from './backup-actions.ts';
</script>

<div class="row">
  <span class="muted">Moving from another workstation?</span>
  <Button onclick={() => restore()}>Restore a backup…</Button>
</div>

<style>
  div {
    justify-content: center;
  }
</style>
