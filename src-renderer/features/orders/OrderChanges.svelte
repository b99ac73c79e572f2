<!-- The questions about an import or a fill, and each order that it adds, changes, removes or leaves out. -->
<script lang="ts">
  import type { Catalogue } from '../../../src-main/app/orders/order-book.ts';
  import type { PreviewRow } from '../../../src-main/app/orders/preview.ts';
  import { typedText } from '../../../src-main/domain/cells/regional.ts';
  import { byId, sortedBy } from '../../../src-main/domain/collections.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import { kindOf, rankOfChange } from '../../../src-main/domain/orders/day-order.ts';
  import { numberOf } from '../../../src-main/domain/parts/order-words.ts';
  import { spareRoom } from '../../../src-main/domain/parts/part.ts';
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
  import { KIND_TONES, type OrderReview } from './order-review.svelte.ts';

  type Shown = NonNullable<PreviewRow['after']>;

  let { review, catalogue }: { review: OrderReview; catalogue: Catalogue } = $props();
  const { preview } = $derived(review);
  const rows = $derived(sortedBy(preview?.rows ?? [], rankOfChange));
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
    if (order.part !== undefined)
      return `${count} × ${order.boxType ?? order.palletType}${spareRoom(order) > 0 ? ', rounded up' : ''}`;
    if (freight.kind === 'boxes') return `${count} × ${freight.boxType}`;
    return `${count} × ${freight.palletType}, ${formatKg(freight.weightKg)}, ${formatMm(freight.heightMm)}`;
  }

  /** Makes a column that shows, for example, "24 × KLT → 12 × KLT" where the order's text changes. */
  function changeIn(label: string, textOf: (order: Shown) => string): Column<PreviewRow> {
    const text = ({ before, after }: PreviewRow): string =>
      [...new Set([before, after].flatMap((order) => (order ? textOf(order) : [])))].join(' → ');
    return { label, text };
  }

  const columns = $derived.by((): Column<PreviewRow>[] => {
    const some = (has: (row: PreviewRow) => unknown, ...optional: Column<PreviewRow>[]): Column<PreviewRow>[] =>
      preview?.rows.some(has) ? optional : [];
    const timeText = (time: string | number): string => typedText(time, { kind: 'time' });
    const ifFilled = (
      field: keyof Order,
      label: string,
      textOf: (value: string | number) => string,
    ): Column<PreviewRow>[] =>
      some(
        ({ before, after }) => (before?.[field] ?? after?.[field]) !== undefined,
        changeIn(label, ({ [field]: value }) => (value === undefined ? '–' : textOf(value))),
      );
    return [
      { label: 'Change', text: kindOf, cell: badge },
      ...some(
        ({ place }) => place,
        {
          label: 'Day',
          text: ({ place }) => (place ? formatDay(place.date) : ''),
          sortBy: ({ place }) => place?.date,
        },
        { label: 'Scenario', isOptional: true, text: ({ place }) => place?.scenario ?? '' },
      ),
      ...some(
        ({ place }) => !place,
        changeIn('Weekdays', ({ weekdays }) => typedText(weekdays, { kind: 'weekdays' })),
      ),
      changeIn('Order', (order) => (order.part === undefined ? order.id : numberOf(order))),
      changeIn('Supplier', ({ supplier }) => nameIn(suppliers, supplier)),
      ...some(
        ({ before, after }) => (after ?? before)?.part === undefined || after?.direction === 'delivery',
        changeIn('Direction', ({ direction }) => direction),
      ),
      ...ifFilled('part', 'Part', String),
      ...ifFilled('pieces', 'Pieces', (pieces) => formatNumber(Number(pieces))).map((column) => ({
        ...column,
        isFigure: true,
      })),
      changeIn('Freight', freightText),
      ...ifFilled('readyAt', 'Ready at', timeText),
      ...ifFilled('dueBy', 'Due by', timeText),
      ...ifFilled('gate', 'Gate', String),
      ...some(
        ({ before, after }) => before && after && before.palletGroup !== after.palletGroup,
        changeIn('Pallet group', ({ palletGroup }) => palletGroup ?? 'none'),
      ),
      ...some(
        ({ before, after }) => before && after && before.boxWeightKg !== after.boxWeightKg,
        changeIn('Box weight', ({ boxWeightKg }) => (boxWeightKg === undefined ? "the type's" : formatKg(boxWeightKg))),
      ),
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
  {#if preview.unlisted}
    <p class="muted">
      The list shows {formatNumber(rows.length)} of the changes, with removals and changed orders first.
    </p>
  {/if}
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
