<script lang="ts" module>
  import type { Search } from './SearchBar.svelte';

  /** The search is kept outside the component, so that it is still there when the user comes back from a run. */
  const kept = $state<{ search: Search }>({ search: {} });
</script>

<script lang="ts">
  import FileOutput from '@lucide/svelte/icons/file-output';
  import GitCompare from '@lucide/svelte/icons/git-compare';
  import History from '@lucide/svelte/icons/history';
  import SearchX from '@lucide/svelte/icons/search-x';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { periodSchema } from '../../../src-main/domain/period.ts';
  import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import ExportDialog from '../merge/ExportDialog.svelte';
  import MergeButton from '../merge/MergeButton.svelte';
  import PastRunsTable from './PastRunsTable.svelte';
  import { picked } from './picked-runs.svelte.ts';
  import PruneDialog from './PruneDialog.svelte';
  import SearchBar from './SearchBar.svelte';

  const RUNS_AT_A_TIME = 250;

  let limit = $state(RUNS_AT_A_TIME);
  let dialog = $state<'export' | 'prune'>();

  // This runs before the query's own effect, so that the first search is already the one asked for.
  $effect.pre(() => {
    const [from, to] = ['from', 'to'].map((end) => place.parameter(end) ?? place.parameter('date'));
    const asked = periodSchema.safeParse({ from, to }).data;
    if (asked && (from || to)) kept.search = asked;
  });

  const found = query('history.search', () => ({ ...kept.search, limit }), ['runs', 'history']);
  const { runs, count, suppliers, vehicles } = $derived(
    found.value ?? { runs: [], count: 0, suppliers: [], vehicles: [] },
  );
  const isSearching = $derived(Object.values(kept.search).some(Boolean));
  const close = (): void => (dialog = undefined);
</script>

<Page title="History">
  {#snippet beside()}
    <span class="muted" role="status">
      {#if count > runs.length}The latest {formatNumber(runs.length)} of{/if}
      {#if count > 0}{formatCount(count, 'run')}{/if}
    </span>
    {#if count > runs.length}<Button variant="quiet" onclick={() => (limit += RUNS_AT_A_TIME)}>
        Show older runs
      </Button>{/if}
  {/snippet}
  {#snippet actions()}
    <MergeButton />
    <Button icon={FileOutput} onclick={() => (dialog = 'export')}>Export…</Button>
    {#if picked.runIds.length > 0}<Button onclick={() => (picked.runIds = [])}>Untick all</Button>{/if}
    <Button
      variant="primary"
      icon={GitCompare}
      title="Tick two to four runs. The others are compared with the one ticked first."
      disabled={picked.runIds.length < 2}
      onclick={() => go('compare', { runs: picked.runIds.join() })}
    >
      {picked.runIds.length < 2 ? 'Compare' : `Compare ${picked.runIds.length} runs`}
    </Button>
    <Menu
      label="More for history"
      items={[{ label: 'Delete old runs…', icon: Trash, isDanger: true, onselect: () => (dialog = 'prune') }]}
    />
  {/snippet}
  <SearchBar bind:search={kept.search} {suppliers} {vehicles} />
  <Panel label="Past runs">
    {#if runs.length > 0}
      <PastRunsTable {runs} />
    {:else}
      <Loaded query={found}>
        {#if isSearching}
          <EmptyState icon={SearchX} title="No run fits this search">
            {#snippet actions()}<Button onclick={() => (kept.search = {})}>Show all runs</Button>{/snippet}
          </EmptyState>
        {:else}
          <EmptyState icon={History} title="No runs yet">
            Each time a day is planned, the run is kept here exactly as it was.
            {#snippet actions()}<Button onclick={() => go('days')}>Go to Days</Button>{/snippet}
          </EmptyState>
        {/if}
      </Loaded>
    {/if}
  </Panel>
</Page>

{#if dialog === 'export'}<ExportDialog from={kept.search.from} to={kept.search.to} onclose={close} />{/if}
{#if dialog === 'prune'}<PruneDialog onclose={close} />{/if}
