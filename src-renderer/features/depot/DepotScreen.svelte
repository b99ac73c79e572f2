<script lang="ts">
  import MapPin from '@lucide/svelte/icons/map-pin';
  import { doubtOfLocation, inDegrees, middleOf } from '../../../src-main/domain/slips.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import ImportExport from '../import/ImportExport.svelte';
  import DockFields from './DockFields.svelte';
  import RulesForm from './RulesForm.svelte';
  import Setting from './Setting.svelte';

  const TEXT = { kind: 'text' } as const;

  const data = query('masterData.get', () => ({}), ['company']);

  const saving =
    (field: string, whenEmpty: unknown = null) =>
    (value: unknown, label: string) =>
      call('depot.change', { label, fields: { [field]: value ?? whenEmpty } });
</script>

<Page title="Depot and planning rules">
  {#snippet beside()}<span class="muted">Each field is saved when you leave it.</span>{/snippet}
  <Loaded query={data}>
    {#snippet children(master)}
      {@const { depot, company, suppliers } = master}
      {@const doubt = doubtOfLocation(depot, middleOf(suppliers), 'the suppliers')}
      <div class="columns">
        <Panel label="Depot" heading="Depot">
          {#snippet actions()}
            <Button icon={MapPin} onclick={() => go('travel', { tab: 'places', site: depot.id })}>
              Place on the map
            </Button>
            <ImportExport
              table="depot"
              known={master}
              records={[depot]}
              onimport={([record], { label }) =>
                call('depot.change', {
                  label,
                  fields: { name: null, address: null, location: null, docks: null, ...record },
                })}
            />
          {/snippet}
          <div class="stack form">
            <div class="pair">
              <Setting label="Depot id" type={TEXT} value={depot.id} isRequired onsave={saving('id')} />
              <Setting label="Depot name" type={TEXT} value={depot.name} onsave={saving('name')} />
            </div>
            <Setting label="Address" type={TEXT} value={depot.address} onsave={saving('address')} />
            <Setting
              label="Coordinates"
              hint="Latitude and longitude, such as 48.1372, 11.5756, or a map's link. Routes start and end here."
              type={{ kind: 'location' }}
              value={inDegrees(depot)[0]}
              onsave={saving('location')}
            />
            {#if doubt}<Notice tone="warning">The depot {doubt.cause}</Notice>{/if}
            <Setting
              label="Hours"
              hint="No vehicle leaves before they begin, or returns after they end."
              type={{ kind: 'window' }}
              value={depot.window}
              isRequired
              onsave={saving('window')}
            />
            <Setting
              label="Reload minutes"
              hint="At the depot between two trips of one vehicle."
              type={{ kind: 'number', unit: 'min' }}
              value={depot.reloadMin}
              onsave={saving('reloadMin', 0)}
            />
            <DockFields docks={depot.docks} />
          </div>
        </Panel>
        <Panel label="Company and rules" heading="Company and rules">
          <div class="stack form"><RulesForm {company} /></div>
        </Panel>
      </div>
    {/snippet}
  </Loaded>
</Page>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 600px));
    gap: var(--space-3);
    min-height: 0;
  }
  .form {
    gap: var(--space-4);
    padding: var(--space-4);
    overflow-y: auto;
  }
  .pair {
    display: grid;
    grid-template-columns: 1fr 3fr;
    gap: var(--space-3);
  }
</style>
