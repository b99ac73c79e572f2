<!-- A line for each stop of each route: its weekdays, and its slot on the depot's day. -->
<script lang="ts">
  import { clockText } from '../../../src-main/domain/cells/cell.ts';
  import { weekdayName } from '../../../src-main/domain/cells/dates.ts';
  import { formatClock, MINUTES_PER_DAY, toSpan, toSpanOnShift, type Span } from '../../../src-main/domain/clock.ts';
  import { byId } from '../../../src-main/domain/collections.ts';
  import type { MasterData } from '../../../src-main/domain/company.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import { stopKeyOf, type RegularStop } from '../../../src-main/domain/regular/regular-stops.ts';
  import { formatSpan } from '../../../src-main/domain/wording.ts';
  import { routeColour } from '../../ui/colours.ts';

  const STEP_MIN = 5;
  const KEY_MIN: Record<string, number> = { ArrowLeft: -STEP_MIN, ArrowRight: STEP_MIN };

  interface Props {
    master: MasterData;
    routes: [string, RegularStop[]][];
    weekdays: number[];
    chosen?: RegularStop;
    isFixed: boolean;
    onchoose: (stop: RegularStop) => void;
    onchange: (stop: RegularStop, changes: Partial<RegularStop>) => Promise<void>;
  }

  let { master, routes, weekdays, chosen, isFixed, onchoose, onchange }: Props = $props();
  let drag = $state.raw<{ stop: RegularStop; fromX: number; minPerPx: number; byMin: number; route: string }>();

  const suppliers = $derived(byId(master.suppliers));
  const shift = $derived(toSpan(master.depot.window));
  const spanOf = ({ slot }: RegularStop): Span => (slot ? toSpanOnShift(slot, master.depot.window) : shift);
  const spans = $derived(routes.flatMap(([, stops]) => stops.map(spanOf)));
  const first = $derived(60 * Math.floor(Math.min(...spans.map(({ open }) => open)) / 60 - 0.5));
  const last = $derived(60 * Math.ceil(Math.max(...spans.map(({ close }) => close)) / 60 + 0.5));
  const tickMin = $derived(60 * Math.ceil((last - first) / 60 / 4));
  const ticks = $derived(Array.from({ length: Math.ceil((last - first) / tickMin) }, (_, at) => first + at * tickMin));
  const percentOf = (minutes: number): string => `${(100 * minutes) / (last - first)}%`;
  const clockOf = (minutes: number): string => clockText((minutes + MINUTES_PER_DAY) % MINUTES_PER_DAY);

  function shifted(stop: RegularStop, byMin: number): Partial<RegularStop> {
    const { open, close } = spanOf(stop);
    return stop.slot && byMin !== 0 ? { slot: { open: clockOf(open + byMin), close: clockOf(close + byMin) } } : {};
  }

  function grab(event: PointerEvent & { currentTarget: HTMLElement }, stop: RegularStop): void {
    if (isFixed || event.button !== 0) return;
    const minPerPx = (last - first) / (event.currentTarget.parentElement?.clientWidth ?? 1);
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { stop, fromX: event.clientX, minPerPx, byMin: 0, route: stop.route };
  }

  function follow({ clientX, clientY }: PointerEvent): void {
    if (!drag) return;
    const under = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-route]');
    const byMin = STEP_MIN * Math.trunc(((clientX - drag.fromX) * drag.minPerPx) / STEP_MIN);
    drag = { ...drag, byMin, route: under?.dataset.route ?? drag.route };
  }

  async function drop(): Promise<void> {
    if (!drag) return;
    const { stop, byMin, route } = drag;
    drag = undefined;
    if (byMin !== 0 || route !== stop.route) await onchange(stop, { route, ...shifted(stop, byMin) });
  }

  /** A stop that is nudged past another moves to a different line and loses the focus, which must be given back. */
  async function nudge(event: KeyboardEvent & { currentTarget: HTMLElement }, stop: RegularStop): Promise<void> {
    const [byMin, bar] = [KEY_MIN[event.key], event.currentTarget];
    if (!byMin || isFixed || !stop.slot) return;
    event.preventDefault();
    await onchange(stop, shifted(stop, event.shiftKey ? 6 * byMin : byMin));
    bar.focus();
  }

  const toggle = (stop: RegularStop, day: number): Promise<void> =>
    onchange(stop, { weekdays: weekdays.filter((each) => stop.weekdays.includes(each) !== (each === day)) });
</script>

<div class="week" role="group" aria-label="The week’s timeline" style:--days={weekdays.length}>
  <div class="line head muted">
    <span>Route and supplier</span>
    {#each weekdays as day (day)}<span class="day">{weekdayName(day).slice(0, 2)}</span>{/each}
    <span class="slot">Slot</span>
    <span class="track">
      {#each ticks as tick (tick)}
        <span class="tick" style:left={percentOf(tick - first)}>{formatClock(Math.max(0, tick))}</span>
      {/each}
    </span>
  </div>
  {#each routes as [route, stops], at (route)}
    <div
      class={['route', { target: drag?.route === route && drag.stop.route !== route }]}
      data-route={route}
      style:--colour={routeColour(at)}
    >
      <p class="clip">
        <strong>{route}</strong>
        <span class="muted">{[stops[0].vehicle, stops[0].driver].filter(Boolean).join(', ')}</span>
      </p>
      {#each stops as stop (stopKeyOf(stop))}
        {@const name = nameIn(suppliers, stop.supplier)}
        {@const byMin = drag?.stop === stop && stop.slot ? drag.byMin : 0}
        {@const span = { open: spanOf(stop).open + byMin, close: spanOf(stop).close + byMin }}
        {@const slot = stop.slot ? formatSpan(span) : 'any time'}
        <div class={['line', { chosen: stop === chosen }]}>
          <span class="clip name">{name}</span>
          {#each weekdays as day (day)}
            {@const isOn = stop.weekdays.includes(day)}
            <input
              type="checkbox"
              aria-label="{name} on {route}, {weekdayName(day)}"
              checked={isOn}
              disabled={isFixed || (isOn && stop.weekdays.length === 1)}
              onchange={() => toggle(stop, day)}
            />
          {/each}
          <span class="slot">{slot}</span>
          <span class="track" style:--tick={percentOf(tickMin)}>
            <button
              type="button"
              aria-label="{name} on {route}, {slot}"
              style:left={percentOf(span.open - first)}
              style:width={percentOf(span.close - span.open)}
              onclick={() => onchoose(stop)}
              onpointerdown={(event) => grab(event, stop)}
              onpointermove={follow}
              onpointerup={drop}
              onpointercancel={() => (drag = undefined)}
              onkeydown={(event) => nudge(event, stop)}
            ></button>
          </span>
        </div>
      {/each}
    </div>
  {/each}
</div>

<style>
  .week {
    overflow: hidden auto;
  }
  .line {
    display: grid;
    grid-template-columns: minmax(160px, 1fr) repeat(var(--days), 24px) 96px minmax(110px, 1fr);
    align-items: center;
    height: 24px;
    padding: 0 var(--space-3);
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    border-left: 4px solid transparent;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    font-size: var(--text-small);
  }
  .route {
    padding-bottom: var(--space-1);
    border-bottom: 1px solid var(--line);
    border-left: 4px solid var(--colour);
  }
  .route p {
    padding: var(--space-1) var(--space-3) 0;
  }
  .chosen,
  .target {
    background: var(--accent-soft);
  }
  .day,
  .slot,
  input {
    justify-self: center;
  }
  .slot {
    font-variant-numeric: tabular-nums;
  }
  .track {
    position: relative;
    height: 100%;
    overflow: clip;
  }
  .route .track {
    background: linear-gradient(to right, var(--line) 1px, transparent 1px) 0 0 / var(--tick) 100%;
  }
  .tick {
    position: absolute;
    line-height: 24px;
  }
  button {
    position: absolute;
    top: 4px;
    min-width: 8px;
    height: 16px;
    padding: 0;
    border: 0;
    border-radius: 3px;
    background: var(--colour);
    cursor: grab;
    touch-action: none;
  }
</style>
