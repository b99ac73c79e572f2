<!-- Regular routes on a week's timeline and on the map, where their stops are moved. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { weekdayName } from '../../../src-main/domain/cells/dates.ts';
  import { byId } from '../../../src-main/domain/collections.ts';
  import { WEEKDAYS, type MasterData } from '../../../src-main/domain/company.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import {
    byRoute,
    nextRouteName,
    stopKeyOf,
    WORKING_DAYS,
    type RegularStop,
  } from '../../../src-main/domain/regular/regular-stops.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { MapSelection } from '../map/route-sets.ts';
  import RoutesMap from '../map/RoutesMap.svelte';
  import WeekTimeline from './WeekTimeline.svelte';

  interface Props {
    list: 'adopted' | 'proposed';
    master: MasterData;
    stops: RegularStop[];
    isFixed?: boolean;
    beside?: Snippet;
  }

  let { list, master, stops, isFixed = false, beside }: Props = $props();
  let chosenKey = $state<string>();
  let chosenDay = $state<number>();
  /** The next click on the map names the route that the chosen stop moves to. */
  let isMoving = $state(false);

  const suppliers = $derived(byId(master.suppliers));
  const routes = $derived(byRoute(stops, master.depot.window));
  const weekdays = $derived(
    WEEKDAYS.filter((day) => WORKING_DAYS.includes(day) || stops.some((stop) => stop.weekdays.includes(day))),
  );
  const chosen = $derived(stops.find((stop) => stopKeyOf(stop) === chosenKey));
  const day = $derived(chosenDay ?? Math.min(...stops.flatMap((stop) => stop.weekdays)));

  /** A route that is not driven on the day stays in the list without stops, so that each keeps its colour. */
  const ofDay = $derived(routes.map(([, own]) => own.filter((stop) => stop.weekdays.includes(day))));
  const sets = $derived([
    {
      routes: ofDay.map((own, at) => ({
        ...{ vehicle: routes[at][0], vehicleType: '', departMin: 0, returnMin: 0, km: 0, stowage: [] },
        stops: own.map(({ supplier }) => ({
          supplier,
          arriveMin: 0,
          startMin: 0,
          departMin: 0,
          unload: [],
          load: [],
          loose: [],
        })),
      })),
    },
  ]);
  /** The map draws only suppliers that have orders, so each stop of the day is given a dummy order. */
  const places = $derived({
    depot: master.depot,
    suppliers: master.suppliers,
    orders: ofDay.flat().map(({ supplier }) => ({ id: supplier, supplier, direction: 'pickup' as const, priority: 0 })),
  });
  const selection: MapSelection = $derived.by(() => {
    const route = ofDay.findIndex((own) => chosen && own.includes(chosen));
    return chosen && route >= 0 ? { route, stop: ofDay[route].indexOf(chosen) } : {};
  });

  function choose(stop: RegularStop): void {
    [chosenKey, isMoving] = [stopKeyOf(stop), false];
    if (!stop.weekdays.includes(day)) chosenDay = stop.weekdays[0];
  }

  function change(before: RegularStop, changes: Partial<RegularStop>): Promise<void> {
    const record = { ...before, ...changes };
    const name = nameIn(suppliers, before.supplier);
    const label = record.route === before.route ? `Change the stop at ${name}` : `Move ${name} to ${record.route}`;
    return attempt('The stop was not changed', async () => {
      await call('regular.save', { list, label, saves: [{ before, record }] });
      choose(record);
    });
  }

  function onMap({ route = -1, stop = 0 }: MapSelection): void {
    const clicked = ofDay[route]?.at(stop);
    if (clicked && isMoving && chosen) void change(chosen, { route: clicked.route });
    else if (clicked) choose(clicked);
  }

  const remove = (stop: RegularStop): Promise<void> =>
    attempt('The stop was not removed', () => call('regular.delete', { list, stops: [stop] }));
</script>

<div class="toolbar bar">
  {@render beside?.()}
  {#if chosen && !isFixed}
    {@const names = routes.map(([name]) => name)}
    <strong class="clip name">{nameIn(suppliers, chosen.supplier)}</strong>
    <Field label="On route" inline>
      {#snippet children(control)}
        <select
          {...control}
          value={chosen.route}
          onchange={({ currentTarget }) => {
            const route = currentTarget.value;
            currentTarget.value = chosen.route;
            void change(chosen, { route });
          }}
        >
          {#each names as name (name)}<option>{name}</option>{/each}
          <option value={nextRouteName(new Set(names))}>A new route</option>
        </select>
      {/snippet}
    </Field>
    <Button aria-pressed={isMoving} onclick={() => (isMoving = !isMoving)}>
      {isMoving ? 'Now click its new route' : 'Move on the map'}
    </Button>
    <Button onclick={() => remove(chosen)}>Remove</Button>
  {:else if !isFixed}
    <span class="muted">Drag a slot to another time or route, or move it with the arrow keys.</span>
  {/if}
  <span class="gap"></span>
  <Field label="Map of" inline>
    {#snippet children(control)}
      <select {...control} value={day} onchange={({ currentTarget }) => (chosenDay = Number(currentTarget.value))}>
        {#each weekdays as each (each)}<option value={each}>{weekdayName(each)}</option>{/each}
      </select>
    {/snippet}
  </Field>
</div>
<div class="columns">
  <WeekTimeline {master} {routes} {weekdays} {chosen} {isFixed} onchoose={choose} onchange={change} />
  <div class="map">
    {#key day}<RoutesMap scenario={places} {sets} {selection} onselect={onMap} />{/key}
  </div>
</div>

<style>
  .bar {
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  .name {
    max-width: 200px;
  }
  .gap {
    flex: 1;
  }
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(600px, 3fr) minmax(0, 2fr);
    min-height: 0;
  }
  .map {
    display: flex;
    position: relative;
    flex-direction: column;
    border-left: 1px solid var(--line);
  }
</style>
