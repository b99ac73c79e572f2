<!-- A day's orders or the standing orders: the grid, with every way in and out. -->
<script lang="ts" module>
  export interface Saving<Row> {
    orders: Row[];
    label: string;
    renames: { from: string; to: string }[];
  }

  export interface Importing<Lines> {
    /** The file's name. */
    name: string;
    /** A day's lines stay in the app's process, and the page holds only a token for them. */
    lines: Lines;
    hasPriorities: boolean;
    lacking: AddedField[];
    answers: Answers;
  }
</script>

<script lang="ts" generics="Row extends Order, Lines extends Row[] | string">
  import Package from '@lucide/svelte/icons/package';
  import type { Snippet } from 'svelte';
  import type { Preview } from '../../../src-main/app/importing/spreadsheet-work.ts';
  import type { Catalogue } from '../../../src-main/app/orders/order-book.ts';
  import type { OrderPreview } from '../../../src-main/app/orders/preview.ts';
  import { ADDED_FIELDS, type AddedField } from '../../../src-main/domain/orders/day-order.ts';
  import type { Answers } from '../../../src-main/domain/orders/questions.ts';
  import type { Order } from '../../../src-main/domain/scenario.ts';
  import type { Table } from '../../../src-main/domain/tables/table.ts';
  import { TABLES } from '../../../src-main/domain/tables/tables.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Save } from '../../ui/grid/grid-props.ts';
  import Grid from '../../ui/grid/Grid.svelte';
  import ImportExport from '../import/ImportExport.svelte';
  import { OrderReview } from './order-review.svelte.ts';
  import { shownColumns } from './shown-columns.ts';
  import OrderChanges from './OrderChanges.svelte';

  interface Props {
    table: 'orders' | 'standingOrders';
    /** Names an exported file. */
    title: string;
    /** Names the day and scenario that the orders belong to. It is absent for standing orders. */
    day?: { date: string; scenarioId?: number };
    orders: Row[];
    catalogue: Catalogue;
    onsave: (saving: Saving<Row>) => Promise<unknown>;
    ondelete: (ids: string[]) => Promise<unknown>;
    onpreview: (importing: Importing<Lines>) => Promise<OrderPreview>;
    onimport: (importing: Importing<Lines>) => Promise<unknown>;
    remarkOn?: (order: Row) => string | undefined;
    beside?: Snippet;
    /** What to do while there are no orders. It is handed the way to start an import. */
    empty: Snippet<[() => void]>;
  }

  let {
    table: name,
    title,
    day,
    orders,
    catalogue,
    onsave,
    ondelete,
    onpreview,
    onimport,
    remarkOn,
    beside,
    empty: advice,
  }: Props = $props();
  const table = $derived(TABLES[name] as Table<Order> as Table<Row>);
  const columnKeys = $derived(shownColumns(table.columns, orders, catalogue));
  let exchange = $state<{ open(text?: string): void }>();
  const review = new OrderReview();
  /** The file under review, which is imported just as it was previewed. */
  let file: Omit<Importing<Lines>, 'answers'>;

  function startReview({ records, held, mapping }: Preview<Order>, name: string): void {
    const lacking = ADDED_FIELDS.filter((field) => !mapping.includes(field));
    file = { name, lines: (held?.token ?? records) as Lines, hasPriorities: mapping.includes('priority'), lacking };
    void review.start((answers) => onpreview({ ...file, answers }));
  }

  function save(saves: Save<Row>[], label: string): Promise<unknown> {
    const renames = saves.flatMap(({ before, record }) =>
      before && before.id !== record.id ? [{ from: before.id, to: record.id }] : [],
    );
    return onsave({ orders: saves.map(({ record }) => record), renames, label });
  }
</script>

{#snippet changes()}<OrderChanges {review} {catalogue} />{/snippet}

<Grid
  label={table.title}
  noun={table.noun}
  {table}
  records={orders}
  known={catalogue}
  {columnKeys}
  list={{ table: name, ...day }}
  onsave={save}
  ondelete={(records) => ondelete(records.map(({ id }) => id))}
  onimport={(text) => exchange?.open(text)}
  {remarkOn}
  {beside}
>
  {#snippet actions()}
    <ImportExport
      bind:this={exchange}
      table={name}
      known={catalogue}
      records={orders}
      fileTitle={title}
      review={{ start: startReview, view: changes, verdict: review }}
      onimport={() => review.store((answers) => onimport({ ...file, answers }))}
    />
  {/snippet}
  {#snippet empty()}
    {#if catalogue.suppliers.length > 0}
      {@render advice(() => exchange?.open())}
    {:else}
      <EmptyState icon={Package} title="No suppliers yet">
        An order needs a supplier, so add those first.
        {#snippet actions()}<Button onclick={() => go('suppliers')}>Go to Suppliers</Button>{/snippet}
      </EmptyState>
    {/if}
  {/snippet}
</Grid>
