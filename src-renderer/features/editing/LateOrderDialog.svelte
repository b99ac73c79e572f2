<script lang="ts">
  import { getEditing } from './editing.svelte.ts';
  import LateOrderForm from './LateOrderForm.svelte';

  let { onclose }: { onclose: () => void } = $props();
  const editing = getEditing();
</script>

<LateOrderForm
  runId={editing.run.id}
  submitLabel="Add at its best place"
  onadd={(order) => editing.addOrder(order)}
  {onclose}
>
  It joins the day's orders, and goes to the cheapest place that keeps every rule.
</LateOrderForm>
