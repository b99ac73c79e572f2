<!-- Previews a fill from the standing orders that would do more than add orders. -->
<script lang="ts">
  import type { Catalogue } from '../../../src-main/app/orders/order-book.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { OrderReview } from '../orders/order-review.svelte.ts';
  import OrderChanges from '../orders/OrderChanges.svelte';

  interface Props {
    review: OrderReview;
    catalogue: Catalogue;
    onfill: () => void;
    onclose: () => void;
  }

  let { review, catalogue, onfill, onclose }: Props = $props();
</script>

<Dialog title="Fill from standing orders" width={1120} {onclose}>
  <div class="stack changes"><OrderChanges {review} {catalogue} /></div>
  {#snippet actions()}
    <span role="status">{review.summary}</span>
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={!review.isReady} onclick={onfill}>Fill the day</Button>
  {/snippet}
</Dialog>

<style>
  .changes {
    flex: 1 1 300px;
    height: 300px;
  }
  span {
    flex: 1;
  }
</style>
