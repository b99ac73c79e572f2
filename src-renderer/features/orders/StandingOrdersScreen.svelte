<script lang="ts">
  import Repeat from '@lucide/svelte/icons/repeat';
  import type { StandingOrder } from '../../../src-main/domain/orders/standing-orders.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import OrderGrid, { type Importing } from './OrderGrid.svelte';

  const list = query('standingOrders.list', () => ({}), ['company']);
  const catalogue = query('orders.catalogue', () => ({}), ['company']);
</script>

<Page title="Standing orders">
  {#snippet beside()}<span class="clip muted">
      Orders that recur by weekday. A day takes them when you fill it.
    </span>{/snippet}
  <Panel label="Standing orders">
    <Loaded query={list}>
      {#snippet children(orders)}
        {#if catalogue.value}
          <OrderGrid
            table="standingOrders"
            title="Standing orders"
            {orders}
            catalogue={catalogue.value}
            onsave={(saving) => call('standingOrders.save', saving)}
            ondelete={(ids) => call('standingOrders.delete', { ids })}
            onpreview={(importing: Importing<StandingOrder[]>) => call('standingOrders.previewImport', importing)}
            onimport={(importing: Importing<StandingOrder[]>) => call('standingOrders.import', importing)}
          >
            {#snippet empty(startImport)}
              <EmptyState icon={Repeat} title="No standing orders yet">
                Type an order in the row above, with weekdays such as Mon-Fri or Tue, Thu. Or import a list.
                {#snippet actions()}<Button onclick={startImport}>Import standing orders…</Button>{/snippet}
              </EmptyState>
            {/snippet}
          </OrderGrid>
        {/if}
      {/snippet}
    </Loaded>
  </Panel>
</Page>
