<script lang="ts">
  import { getLocalTimeZone, today } from '@internationalized/date';
  import { formatDate } from '../../../src-main/domain/region.ts';
  import { formatCount, formatKm } from '../../../src-main/domain/units.ts';
  import { formatCost } from '../../../src-main/domain/wording.ts';
  import { workstation } from '../../client/workstation.svelte.ts';
  import { perform } from '../../shell/actions.svelte.ts';
  import { linkTo } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import { formatLongDay } from '../../ui/format.ts';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { describeTimeLimit, timeLimitsSec } from '../runs/run-settings.svelte.ts';
  import Choice from './Choice.svelte';
  import PaperField from './PaperField.svelte';
  import { currencyOptions, localeName, localeOptions } from './regions.ts';

  const { choices, system, settings, dataFolder } = $derived(workstation());
  const fewerCores = $derived(Array.from({ length: system.cores - 1 }, (_, at) => at + 1));

  const example = $derived.by(() => {
    // The formats depend on the region in a way that Svelte cannot see, so it is read here to trigger an update.
    void settings.region;
    const date = today(getLocalTimeZone()).toString();
    return [formatLongDay(date), formatDate(date), formatKm(12_345.6), formatCost(12_345.6)];
  });
</script>

<Page title="Settings">
  {#snippet beside()}<span class="muted">For this workstation. Each is saved as you choose it.</span>{/snippet}
  <div class="columns">
    <Panel label="Screen and paper" heading="Screen and paper">
      <div class="stack form">
        <Choice
          name="theme"
          label="Theme"
          value={settings.theme}
          options={[
            ['system', 'As the system'],
            ['light', 'Light'],
            ['dark', 'Dark'],
          ]}
        />
        <Choice
          name="locale"
          label="Regional format"
          hint="How dates and numbers are shown, printed and typed. Times keep to 24 hours."
          value={choices.locale}
          options={[
            [undefined, `As the system: ${system.locale ? localeName(system.locale) : 'none named'}`],
            ...localeOptions(choices.locale),
          ]}
        />
        <Choice
          name="currency"
          label="Currency"
          hint="The sign beside costs. Nothing is converted."
          value={choices.currency}
          options={[[undefined, 'None'], ...currencyOptions(choices.currency)]}
        />
        <output class="row" aria-label="Example">
          {#each example as text, at (at)}<span>{text}</span>{/each}
        </output>
        <PaperField />
      </div>
    </Panel>
    <div class="stack">
      <Panel label="Planning" heading="Planning" grow={0}>
        <div class="stack form">
          <Choice
            name="timeLimitSec"
            label="Usual time limit"
            hint="What stands beside Plan when Milkrun starts."
            value={settings.timeLimitSec}
            options={timeLimitsSec().map((sec) => [sec, describeTimeLimit(sec)])}
          />
          <Choice
            name="threads"
            label="Cores"
            hint="Fewer leave room for other programs, and the search gets less far in the same time."
            value={settings.threads === system.cores ? undefined : settings.threads}
            options={[
              [undefined, `All (${system.cores})`],
              ...fewerCores.map((count) => [count, formatCount(count, 'core')] as const),
            ]}
          />
        </div>
      </Panel>
      <Panel label="Data" heading="Data">
        <div class="stack form">
          <Field label="Data folder">
            {#snippet children(control)}<input {...control} readonly value={dataFolder} title={dataFolder} />{/snippet}
          </Field>
          <p class="muted">
            To keep a copy of the data or go back to one, see <a href={linkTo('backups')}>Backups</a>. The company's
            name and planning rules are under <a href={linkTo('depot')}>Depot</a>.
          </p>
          <div class="row">
            <Button onclick={() => perform('diagnostics')}>Save diagnostics…</Button>
            <Button onclick={() => perform('about')}>About Milkrun</Button>
          </div>
        </div>
      </Panel>
    </div>
  </div>
</Page>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 600px));
    gap: var(--space-3);
    overflow-y: auto;
  }
  .columns > :global(*) {
    min-height: auto;
    height: max-content;
  }
  .form {
    gap: var(--space-4);
    padding: var(--space-4);
  }
  output {
    flex-wrap: wrap;
    justify-content: space-between;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--hover);
  }
  input[readonly] {
    background: var(--sunken);
  }
</style>
