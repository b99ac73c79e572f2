<script lang="ts">
  import type { Company } from '../../../src-main/domain/company.ts';
  import { LANGUAGES } from '../../../src-main/domain/language/languages.ts';
  import { roundTo } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import Field from '../../ui/Field.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import Setting from './Setting.svelte';

  let { company }: { company: Company } = $props();

  async function saveSupport(percent: unknown, label: string): Promise<void> {
    if (Number(percent) > 100) throw new Error('The most is 100.');
    await call('company.change', { label, rules: { minSupport: Number(percent) / 100 } });
  }

  function saveSplitting(splitVisits: string): Promise<void> {
    const label = 'Change several visits';
    return attempt('The rule was not changed', () => call('company.change', { label, rules: { splitVisits } }));
  }

  function saveLanguage(code: string): Promise<void> {
    const change = { label: 'Change the language of the sheets', language: code as keyof typeof LANGUAGES };
    return attempt('The language was not changed', () => call('company.change', change));
  }
</script>

<Setting
  label="Company name"
  type={{ kind: 'text' }}
  value={company.name}
  isRequired
  onsave={(name, label) => call('company.change', { label, name: String(name) })}
/>
<Field label="Language of the sheets" hint="A driver, supplier or carrier can have a language of their own.">
  {#snippet children(control)}
    <select {...control} value={company.language ?? 'en'} onchange={(event) => saveLanguage(event.currentTarget.value)}>
      {#each Object.entries(LANGUAGES) as [code, { name, ownName }] (code)}
        <option value={code}>{name === ownName ? name : `${name} (${ownName})`}</option>
      {/each}
    </select>
  {/snippet}
</Field>
<Setting
  label="Buffer minutes"
  hint="Kept free before each supplier's window closes and each due time, against delays."
  type={{ kind: 'number', unit: 'min' }}
  value={company.rules.bufferMin}
  onsave={(minutes, label) => call('company.change', { label, rules: { bufferMin: minutes ?? 0 } })}
/>
<Setting
  label="Least support, in per cent"
  hint="How much of each box's underside must rest on the pallet or on other boxes."
  type={{ kind: 'number' }}
  value={roundTo(company.rules.minSupport * 100, 6)}
  isRequired
  onsave={saveSupport}
/>
<Field label="Several visits to one supplier">
  {#snippet children(control)}
    <select
      {...control}
      value={company.rules.splitVisits}
      onchange={(event) => saveSplitting(event.currentTarget.value)}
    >
      <option value="when-needed">When one vehicle cannot take its freight</option>
      <option value="never">Never</option>
    </select>
  {/snippet}
</Field>
