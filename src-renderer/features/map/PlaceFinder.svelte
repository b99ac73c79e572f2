<!-- One field that takes coordinates, a map link, or the name of a town or a street. -->
<script lang="ts">
  import { parseLatLon } from '../../../src-main/domain/cells/coordinates.ts';
  import { straightKm } from '../../../src-main/domain/legs.ts';
  import type { FoundPlace } from '../../../src-main/domain/map.ts';
  import { formatLatLon, type LatLon } from '../../../src-main/domain/roads.ts';
  import { formatKm } from '../../../src-main/domain/units.ts';
  import { query } from '../../client/query.svelte.ts';
  import Field from '../../ui/Field.svelte';

  interface Props {
    /** Among places of the same name, the one nearest to this point comes first. */
    near?: LatLon;
    value?: LatLon;
    onfound: (location: LatLon, zoom: number) => void;
  }

  let { near, value, onfound }: Props = $props();
  const id = $props.id();

  const ZOOMS = { town: 12, street: 16 };
  /** Latitude and longitude are offered the other way round if that point lies this many times nearer. */
  const MUCH_NEARER = 5;

  let text = $state('');
  let active = $state(0);
  let isOpen = $state(false);

  const typed = $derived(parseLatLon(text));
  const isOnEarth = ({ lat, lon }: LatLon): boolean => Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
  const search = query('map.search', () => ({ text: typed ? '' : text.slice(0, 200), near }), ['travel']);

  function readingsOf(pair: LatLon): FoundPlace[] {
    const swapped = { lat: pair.lon, lon: pair.lat };
    const seemsSwapped = !isOnEarth(pair) || (near && straightKm(near, swapped) * MUCH_NEARER < straightKm(near, pair));
    const reading = (at: LatLon, detail: string): FoundPlace[] =>
      isOnEarth(at) ? [{ ...at, name: formatLatLon(at), detail, isStreet: true }] : [];
    return [...reading(pair, 'as given'), ...(seemsSwapped ? reading(swapped, 'latitude and longitude swapped') : [])];
  }

  const choices = $derived(typed ? readingsOf(typed) : (search.value ?? []));
  const isListed = $derived(isOpen && text.trim() !== '' && choices.length > 0);
  const error = $derived.by(() => {
    if (!isOpen || text.trim() === '' || choices.length > 0) return undefined;
    if (typed) return 'A latitude is at most 90, and a longitude at most 180.';
    return search.isLoaded
      ? 'Not found. Streets and most towns are known only once roads are imported. Click on the map instead.'
      : search.error?.message;
  });

  function choose({ lat, lon, isStreet }: FoundPlace): void {
    isOpen = false;
    onfound({ lat, lon }, isStreet ? ZOOMS.street : ZOOMS.town);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) [active, isOpen] = [Math.max(0, Math.min(choices.length - 1, active + step)), true];
    else if (event.key === 'Escape' && isListed) isOpen = false;
    else if (event.key !== 'Enter') return;
    else if ((typed || search.isLoaded) && choices[active]) choose(choices[active]);
    event.preventDefault();
  }
</script>

<div class="finder">
  <Field
    label="Town, street or coordinates"
    hint={value ? `Now at ${formatLatLon(value)}. A click on the map moves it.` : 'Or click on the map.'}
    {error}
  >
    {#snippet children(control)}
      <input
        {...control}
        role="combobox"
        autocomplete="off"
        placeholder="Station Road, Leeds   or   48.137, 11.575   or a map link"
        aria-expanded={isListed}
        aria-controls={id}
        aria-activedescendant={isListed ? `${id}-${active}` : undefined}
        bind:value={text}
        oninput={() => ([active, isOpen] = [0, true])}
        onblur={() => (isOpen = false)}
        {onkeydown}
      />
    {/snippet}
  </Field>
  <ul {id} role="listbox" aria-label="Places found" hidden={!isListed}>
    {#each choices as choice, at (at)}
      <li id="{id}-{at}" class="row" role="option" aria-selected={at === active} onpointerdown={() => choose(choice)}>
        <span class="clip">{choice.name}</span>
        <span class="muted clip detail">{choice.detail}</span>
        {#if near}<span class="muted figure">{formatKm(Math.round(straightKm(near, choice)))}</span>{/if}
      </li>
    {/each}
  </ul>
</div>

<style>
  .finder {
    position: relative;
    z-index: 1;
  }
  ul {
    position: absolute;
    inset: 54px 0 auto;
    padding: var(--space-1);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  li {
    height: 26px;
    padding: 0 var(--space-2);
    border-radius: 4px;
    cursor: pointer;
  }
  li:hover,
  li[aria-selected='true'] {
    background: var(--accent-soft);
  }
  .detail {
    flex: 1;
  }
</style>
