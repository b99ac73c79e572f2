<script lang="ts">
  import { describePeriod } from '../../../src-main/domain/period.ts';
  import { linkTo, place } from '../../shell/navigation.svelte.ts';
  import PrintStatement from '../empties/PrintStatement.svelte';
  import PrintTimetables from '../regular/PrintTimetables.svelte';
  import PrintFrame from './PrintFrame.svelte';
  import PrintRun from './PrintRun.svelte';

  const report = $derived(place.parameter('report'));
  const runs = $derived(place.parameter('runs') ?? '');
  const period = $derived({ from: place.parameter('from'), to: place.parameter('to') });
</script>

{#if report === 'comparison'}
  <PrintFrame family="comparison" choice={{ runIds: runs.split(',') }}>
    {#snippet beside()}<a href={linkTo('compare', { runs })}>Back to the comparison</a>{/snippet}
    <p>The comparison: its summary and totals, and every change to the input and the plan.</p>
  </PrintFrame>
{:else if report === 'trends'}
  <PrintFrame family="trends" choice={period}>
    {#snippet beside()}<a href={linkTo('trends', period)}>Back to the trends</a>{/snippet}
    <p>The trends ({describePeriod(period)}): charts, and the tables by vehicle and by supplier.</p>
  </PrintFrame>
{:else if report === 'empties'}
  <PrintStatement {period} />
{:else if report === 'timetables'}
  <PrintTimetables />
{:else if report === 'statement'}
  {@const [month, of] = ['month', 'of'].map((name) => place.parameter(name) ?? '')}
  <PrintFrame family="statements" choice={{ month, carrier: of }}>
    {#snippet beside()}<a href={linkTo('invoices', { month, of })}>Back to the invoices</a>{/snippet}
    <p>The month’s trips and shipments at the agreed prices and, once an invoice is imported, where it differs.</p>
  </PrintFrame>
{:else}
  <PrintRun />
{/if}
