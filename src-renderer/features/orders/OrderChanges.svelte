<!-- The questions about an import or a fill, and each order that it adds, changes, removes or leaves out. -->
<script lang="ts">
  import type { Catalogue } from '../../../src-main/app/orders/order-book.ts';
  import type { PreviewRow } from '../../../src-main/app/orders/preview.ts';
  import { typedText } from '../../../src-main/domain/cells/regional.ts';
  import { byId, sortedBy } from '../../../src-main/domain/collections.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import { freightOf, type Order } from '../../../src-main/domain/scenario.ts';
  import { formatKg, formatMm, formatNumber } from '../../../src-main/domain/units.ts';
  import { on } from '../../client/client.ts';
  import Badge from '../../ui/Badge.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import { formatDay } from '../../ui/format.ts';
  import Lines from '../../ui/Lines.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Choice from '../import/Choice.svelte';
  import { KIND_TONES, kindOf, type OrderReview } from './order-review.svelte.ts';

  type Shown = NonNullable<PreviewRow['after']>;

  let { review, catalogue }: { review: OrderReview; catalogue: Catalogue } = $props();
  const { preview } = $derived(review);
  /** In a long list, what is lost must not hide behind what is added. */
  const rows = $derived(sortedBy(preview?.rows ?? [], (row) => (!row.after ? 0 : row.note ? 1 : row.before ? 2 : 3)));
  const suppliers = $derived(byId(catalogue.suppliers));
  const released = $derived(
    preview?.places.filter(({ date, isReleased }) => isReleased && preview.rows.some((row) => changesDay(row, date))),
  );

  const changesDay = (row: PreviewRow, date: string): boolean =>
    row.place?.date === date && !['Same', 'Left out'].includes(kindOf(row));

  function freightText(order: Order): string {
    const freight = freightOf(order);
    if (freight.kind === 'loose') return `${formatKg(freight.weightKg)} loose`;
    const count = formatNumber(freight.quantity);
    if (freight.kind === 'boxes') return `${count} × ${freight.boxType}`;
    return `${count} × ${freight.palletType}, ${formatKg(freight.weightKg)}, ${formatMm(freight.heightMm)}`;
  }

  /** "24 × KLT → 12 × KLT" where the order changes in this respect. */
  function changeIn(label: string, textOf: (order: Shown) => string): Column<PreviewRow> {
    const text = ({ before, after }: PreviewRow): string =>
      [...new Set([before, after].flatMap((order) => (order ? textOf(order) : [])))].join(' → ');
    return { label, text };
  }

  const columns = $derived.by((): Column<PreviewRow>[] => {
    const some = (has: (row: PreviewRow) => unknown, ...optional: Column<PreviewRow>[]): Column<PreviewRow>[] =>
      preview?.rows.some(has) ? optional : [];
    return [
      { label: 'Change', text: kindOf, cell: badge },
      ...some(
        ({ place }) => place,
        {
          label: 'Day',
          text: ({ place }) => (place ? formatDay(place.date) : ''),
          sortBy: ({ place }) => place?.date,
        },
        { label: 'Scenario', text: ({ place }) => place?.scenario ?? '' },
      ),
      ...some(
        ({ place }) => !place,
        changeIn('Weekdays', ({ weekdays }) => typedText(weekdays, { kind: 'weekdays' })),
      ),
      changeIn('Order', ({ id }) => id),
      changeIn('Supplier', ({ supplier }) => nameIn(suppliers, supplier)),
      changeIn('Direction', ({ direction }) => direction),
      changeIn('Freight', freightText),
      ...some(
        ({ before, after }) => before && after && before.priority !== after.priority,
        changeIn('Priority', ({ priority }) => formatNumber(priority, 3)),
      ),
      ...some(({ note }) => note, { label: 'Note', text: ({ note }) => note ?? '' }),
    ];
  });

  // Another tab of the browser host may change the day while the preview is open.
  $effect(() => on('changed', ({ subjects }) => subjects.includes('days') && !review.isStoring && void review.read()));
</script>

{#snippet badge(row: PreviewRow)}<Badge tone={KIND_TONES[kindOf(row)]}>{kindOf(row)}</Badge>{/snippet}

{#each preview?.questions ?? [] as { id, question, options, answer } (id)}
  <Choice {question} {options} {answer} onanswer={(answer) => review.answer(id, answer)} />
{/each}
{#if preview && preview.rows.length > 0}
  <div class="stack changes" aria-busy={review.isBusy} {@attach (table) => table.scrollIntoView({ block: 'nearest' })}>
    <Panel label="Changes">
      <DataTable label="Changes" {rows} {columns} keyOf={(row) => row} />
    </Panel>
  </div>
{/if}
{#if released?.length}
  <Notice tone="warning">
    A plan is released for {released.map(({ date }) => formatDay(date)).join('; ')}. It stays as printed until you take
    in the changes and release again.
  </Notice>
{/if}
{#if review.error}<Notice tone="danger"><Lines text={review.error} /></Notice>{/if}

<style>
  .changes {
    flex: 2;
    min-height: 150px;
  }
</style>
