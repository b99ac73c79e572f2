<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { usualChangeCost } from '../../../src-main/domain/regular/regular-stops.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import AdoptedRoutes from './AdoptedRoutes.svelte';
  import ChangeCostDialog from './ChangeCostDialog.svelte';
  import DesignDialog from './DesignDialog.svelte';
  import ProposalView from './ProposalView.svelte';
  import StopsGrid from './StopsGrid.svelte';

  const data = query('masterData.get', () => ({}), ['company']);
  const adopted = query('regular.list', () => ({}), ['company']);
  const proposal = query('regular.proposal', () => ({}), ['regular', 'company', 'days']);
  const moves = query('regular.countMoves', () => ({}), ['company', 'days']);

  const stops = $derived(adopted.value ?? []);
  const hasProposal = $derived(Boolean(proposal.value?.design ?? proposal.value?.progress ?? proposal.value?.failure));
  const tabs = $derived([
    { id: 'week', label: 'Week' },
    { id: 'stops', label: 'Table of stops' },
    ...(hasProposal ? [{ id: 'proposal', label: 'Proposal' }] : []),
  ]);
  const tab = $derived(tabs.find(({ id }) => id === place.parameter('tab'))?.id ?? (hasProposal ? 'proposal' : 'week'));

  /** Trends link here with the period to design from. */
  const period = { from: place.parameter('from'), to: place.parameter('to') };
  let dialog = $state<'design' | 'cost' | undefined>(period.from ? 'design' : undefined);
  const close = (): void => void (dialog = undefined);
</script>

<Page title="Regular routes">
  {#snippet actions()}
    {#if stops.length > 0 || hasProposal}<Button onclick={() => (dialog = 'cost')}>Cost of a change…</Button>{/if}
    {#if stops.length > 0}
      <Button icon={Printer} onclick={() => go('print', { report: 'timetables' })}>Suppliers’ timetables…</Button>
    {/if}
    <Button
      variant={hasProposal ? 'plain' : 'primary'}
      disabled={Boolean(proposal.value?.progress)}
      onclick={() => (dialog = 'design')}
    >
      Design routes…
    </Button>
  {/snippet}
  {#if moves.value}
    <Notice tone="warning">
      {formatCount(moves.value, 'coming call-off is', 'coming call-offs are')} not on the day that these routes would collect
      {moves.value === 1 ? 'it' : 'them'}.
      {#snippet actions()}
        <Button onclick={() => attempt('Nothing was moved', () => call('regular.moveCallOffs', {}))}>
          Move to the regular days
        </Button>
      {/snippet}
    </Notice>
  {/if}
  <Loaded query={data}>
    {#snippet children(master)}
      {#if adopted.value && proposal.value}
        <Panel label="Regular routes">
          <Tabs label="Views of the regular routes" {tabs} selected={tab} onselect={(tab) => go('regular', { tab })}>
            {#if tab === 'proposal'}
              <ProposalView {master} proposal={proposal.value} />
            {:else if tab === 'stops'}
              <StopsGrid {master} {stops} />
            {:else}
              <AdoptedRoutes {master} {stops} today={proposal.value.today} />
            {/if}
          </Tabs>
        </Panel>
        {#if dialog === 'design'}
          <DesignDialog proposal={proposal.value} {period} onclose={close} />
        {:else if dialog === 'cost'}
          <ChangeCostDialog
            own={master.company.rules.changeCost}
            usual={usualChangeCost(master.vehicleTypes.filter(({ isArchived }) => !isArchived))}
            onclose={close}
          />
        {/if}
      {/if}
    {/snippet}
  </Loaded>
</Page>
