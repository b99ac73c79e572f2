<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { formatClock } from '../../../src-main/domain/clock.ts';
  import { call } from '../../client/client.ts';
  import { place } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Scroller from '../../ui/Scroller.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import type { Tone } from '../../ui/tone.ts';
  import LateOrderForm from '../editing/LateOrderForm.svelte';
  import Calls from '../release/Calls.svelte';
  import BreakdownDialog from './BreakdownDialog.svelte';
  import ClosingDialog from './ClosingDialog.svelte';
  import { awaitsFetching, type Day, type Hearing } from './day.ts';
  import DelayDialog from './DelayDialog.svelte';
  import OpenFreight from './OpenFreight.svelte';
  import ReadyDialog from './ReadyDialog.svelte';
  import Reports from './Reports.svelte';
  import Risks from './Risks.svelte';
  import Steps from './Steps.svelte';
  import Trucks from './Trucks.svelte';

  let { day, onreview }: { day: Day; onreview: (runId: string) => void } = $props();
  let chosen = $state<string>();
  let tab = $derived(place.parameter('tab') ?? 'risks');
  let hearing = $state.raw<Hearing>();

  const truck = $derived(day.trucks.find(({ vehicle }) => vehicle === chosen) ?? day.trucks.at(0));
  const count = (length: number, tone?: Tone): { text: string; tone?: Tone } | undefined =>
    length > 0 ? { text: String(length), tone } : undefined;
  /** Freight that is carried over, or that another truck fetches, needs no more attention. */
  const open = $derived(
    day.open.filter(({ amount, carried }) => amount > carried).length + day.stranded.filter(awaitsFetching).length,
  );
  const tabs = $derived([
    { id: 'risks', label: 'At risk', badge: count(day.risks.length, 'danger') ?? count(day.recorded.length) },
    { id: 'open', label: 'Open freight', badge: count(open, 'warning') },
    { id: 'reports', label: 'Reported' },
    ...(day.calls ? [{ id: 'calls', label: 'Calls' }] : []),
  ]);
  const shown = $derived(tabs.some(({ id }) => id === tab) ? tab : 'risks');
  const onhear = (next: Hearing): void => void (hearing = next);
  const onclose = (): void => void (hearing = undefined);
</script>

{#if day.proposal}
  {@const { id, number, nowMin } = day.proposal}
  <Notice>
    Run {number} re-plans the day from {formatClock(nowMin)}, and is not released.
    {#if day.nowMin >= nowMin + 10}Time has passed since, so re-plan again before you release.{/if}
    {#snippet actions()}<Button onclick={() => onreview(id)}>Review…</Button>{/snippet}
  </Notice>
{/if}
<div class="columns">
  <div class="stack">
    <Panel label="Trucks" heading="Trucks" grow={0}>
      {#snippet actions()}
        <Button onclick={() => onhear({ kind: 'ready' })}>Less or more ready…</Button>
        <Button onclick={() => onhear({ kind: 'closes' })}>Closes early…</Button>
        <Button icon={Plus} onclick={() => onhear({ kind: 'late-order' })}>Late order…</Button>
      {/snippet}
      {#if truck}
        <Trucks {day} selected={truck.vehicle} onselect={(vehicle) => (chosen = vehicle)} />
      {:else}
        <EmptyState title="No truck goes out">The released plan has no routes.</EmptyState>
      {/if}
    </Panel>
    {#if truck}<Steps {day} {truck} {onhear} />{/if}
  </div>
  <Panel label="State of the day">
    <Tabs label="State of the day" {tabs} selected={shown} onselect={(id) => (tab = id)}>
      {#if shown === 'risks'}
        <Risks {day} />
      {:else if shown === 'open'}
        <OpenFreight {day} {onhear} />
      {:else if shown === 'reports'}
        <Reports {day} {onhear} />
      {:else}
        <Scroller label="Calls of run {day.run.number}">
          <div class="calls"><Calls calls={day.calls ?? []} /></div>
        </Scroller>
      {/if}
    </Tabs>
  </Panel>
</div>

{#each hearing ? [hearing] : [] as heard (heard)}
  {#if heard.kind === 'delay'}
    <DelayDialog {day} vehicle={heard.vehicle} {onclose} />
  {:else if heard.kind === 'breakdown'}
    <BreakdownDialog {day} vehicle={heard.vehicle} {onclose} />
  {:else if heard.kind === 'ready'}
    <ReadyDialog {day} supplier={heard.supplier} {onclose} />
  {:else if heard.kind === 'closes'}
    <ClosingDialog {day} supplier={heard.supplier} {onclose} />
  {:else}
    <LateOrderForm
      runId={day.run.id}
      submitLabel="Add"
      onadd={(order) => call('today.addOrder', { date: day.date, order })}
      {onclose}
    >
      It joins the day's orders. “Re-plan from now” then places it, or says why it cannot.
    </LateOrderForm>
  {/if}
{/each}

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(555px, 9fr) minmax(380px, 5fr);
    gap: var(--space-3);
    min-height: 0;
  }
  /* The list of trucks takes the room that it needs, and leaves most of a small window to the chosen one. */
  .stack > :global(:first-child) {
    max-height: 42%;
  }
  .calls {
    padding: 0 var(--space-3) var(--space-3);
  }
</style>
