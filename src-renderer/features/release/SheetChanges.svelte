<script lang="ts">
  import type { Succession } from '../../../src-main/app/releases/succession.ts';
  import type { SheetChange } from '../../../src-main/domain/sheet-changes.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { query } from '../../client/query.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import { formatMoment } from '../../ui/format.ts';
  import Prose from '../../ui/Prose.svelte';
  import type { Tone } from '../../ui/tone.ts';
  import NoticeChanges from './NoticeChanges.svelte';
  import './whom-to-tell.css';

  const WORDS: Record<SheetChange['change'], { label: string; tone: Tone; advice?: string }> = {
    new: { label: 'New', tone: 'accent', advice: 'Now goes out' },
    changed: { label: 'Changed', tone: 'warning' },
    withdrawn: { label: 'Withdrawn', tone: 'danger', advice: 'No longer goes out: take its sheets back' },
    same: { label: 'Same', tone: 'neutral' },
  };

  let { succession }: { succession: Succession } = $props();
  const { release, changes, notices } = $derived(succession);
  const differing = $derived(changes.filter(({ change }) => change !== 'same'));
  const same = $derived(changes.length - differing.length);
  const master = query('masterData.get', () => ({}), ['company']);
  const phoneOf = (driver?: string): string | undefined =>
    master.value?.drivers.find(({ name }) => name === driver)?.phone;
</script>

<h3>Sheets that differ from run {release.runNumber}, released {formatMoment(release.releasedAt)}</h3>
{#if differing.length > 0}
  <table class="whom-to-tell" aria-label="Sheets that differ">
    <tbody>
      {#each differing as { vehicle, driver, change, details } (vehicle)}
        <tr>
          <th scope="row">
            {vehicle}{#if driver}<p class="muted">{driver}</p>{/if}
            {#if phoneOf(driver)}<p class="muted">{phoneOf(driver)}</p>{/if}
          </th>
          <td class="change"><Badge tone={WORDS[change].tone}>{WORDS[change].label}</Badge></td>
          <td><Prose text={WORDS[change].advice ?? details.join('. ')} /></td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
{#if same > 0}
  <p class="muted">
    {differing.length > 0 ? `The sheets of ${formatCount(same, 'other vehicle')} are the same.` : 'None differs.'}
  </p>
{/if}
{#if notices.length > 0}<NoticeChanges {notices} />{/if}

<style>
  th {
    width: 150px;
  }
  .change {
    width: 96px;
  }
</style>
