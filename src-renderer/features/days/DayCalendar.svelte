<script lang="ts">
  import { getDayOfWeek, parseDate, startOfMonth, startOfWeek } from '@internationalized/date';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { Calendar } from 'bits-ui';
  import { displayLocale } from '../../../src-main/domain/region.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { formatLongDay } from '../../ui/format.ts';
  import Panel from '../../ui/Panel.svelte';
  import DayMark, { STAGE_NAMES, type Stage } from './DayMark.svelte';

  const STAGES = Object.keys(STAGE_NAMES) as Stage[];

  const locale = `${new Intl.Locale(displayLocale()).baseName}-u-ca-gregory-nu-latn`;
  const firstWeekday = getDayOfWeek(startOfWeek(parseDate('2000-01-01'), locale), 'en-US') as 0 | 1 | 5 | 6;

  let { selected, today }: { selected: string; today: string } = $props();
  /** The calendar shows the month in which this date lies. */
  let shown = $derived(parseDate(selected));
  const first = $derived(startOfMonth(shown));
  const list = query(
    'days.list',
    // Six weeks are in view, and the first may begin in the month before.
    () => ({ from: first.subtract({ days: 6 }).toString(), to: first.add({ weeks: 6 }).toString() }),
    ['days', 'runs'],
  );

  function stateOf(date: string): { stage?: Stage; words: string } {
    const { orders = 0, isPlanned, isReleased } = list.value?.days.find((day) => day.date === date) ?? {};
    const stage = isReleased ? 'released' : isPlanned ? 'planned' : orders > 0 ? 'orders' : undefined;
    const facts = [formatLongDay(date), date === today && 'today', orders > 0 && formatCount(orders, 'order')];
    return { stage, words: [...facts, stage !== 'orders' && stage].filter(Boolean).join(', ') };
  }
</script>

<Panel label="Calendar" grow={0}>
  <Calendar.Root
    type="single"
    {locale}
    weekStartsOn={firstWeekday}
    weekdayFormat="short"
    calendarLabel="Calendar"
    fixedWeeks
    preventDeselect
    disableDaysOutsideMonth={false}
    bind:value={() => parseDate(selected), (date) => go('days', { date: date.toString() })}
    bind:placeholder={shown}
  >
    {#snippet children({ months: [{ weeks }], weekdays })}
      <div class="row month">
        <Calendar.Heading class="clip" />
        <Calendar.PrevButton>
          {#snippet child({ props })}
            <Button {...props} variant="quiet" icon={ChevronLeft} aria-label="Month before" />
          {/snippet}
        </Calendar.PrevButton>
        <Calendar.NextButton>
          {#snippet child({ props })}
            <Button {...props} variant="quiet" icon={ChevronRight} aria-label="Next month" />
          {/snippet}
        </Calendar.NextButton>
      </div>
      <div class="weeks">
        <Calendar.Grid>
          <Calendar.GridHead>
            <Calendar.GridRow>
              {#each weekdays as name, at (at)}<Calendar.HeadCell>{name.slice(0, 2)}</Calendar.HeadCell>{/each}
            </Calendar.GridRow>
          </Calendar.GridHead>
          <Calendar.GridBody>
            {#each weeks as week (week[0].toString())}
              <Calendar.GridRow>
                {#each week as date (date.toString())}
                  {@const { stage, words } = stateOf(date.toString())}
                  <Calendar.Cell {date} month={first}>
                    <Calendar.Day>
                      {#snippet child({ props })}
                        <div
                          {...props}
                          class={['day', { today: date.toString() === today }]}
                          aria-label={words}
                          title={words}
                        >
                          {date.day}<DayMark {stage} />
                        </div>
                      {/snippet}
                    </Calendar.Day>
                  </Calendar.Cell>
                {/each}
              </Calendar.GridRow>
            {/each}
          </Calendar.GridBody>
        </Calendar.Grid>
      </div>
    {/snippet}
  </Calendar.Root>
  <div class="row legend muted">
    {#each STAGES as stage (stage)}<span class="row"><DayMark {stage} />{STAGE_NAMES[stage]}</span>{/each}
  </div>
</Panel>

<style>
  .month {
    gap: 0;
    height: 42px;
    padding: 0 6px 0 var(--space-3);
    border-bottom: 1px solid var(--line);
    font-weight: 600;
  }
  .month > :global(.clip) {
    flex: 1;
  }
  .weeks {
    padding: 0 6px;
  }
  .weeks :global(table) {
    table-layout: fixed;
  }
  .weeks :global(:is(th, td)) {
    padding: 0;
    border: 0;
    background: none;
    text-align: center;
  }
  .day {
    display: grid;
    place-content: center;
    justify-items: center;
    height: 35px;
    border-radius: var(--radius);
    font-variant-numeric: tabular-nums;
    line-height: 1.3;
    outline-offset: -2px;
    cursor: pointer;
  }
  .day:hover {
    background: var(--hover);
  }
  .day[data-outside-month] {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .day.today {
    box-shadow: inset 0 0 0 1px var(--line-strong);
    font-weight: 650;
  }
  .day[data-selected] {
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--accent-text);
    font-weight: 650;
  }
  .legend {
    justify-content: space-between;
    gap: 0;
    margin-top: var(--space-1);
    padding: 6px 10px;
    border-top: 1px solid var(--line);
    font-size: var(--text-small);
  }
  .legend span {
    gap: 3px;
  }
</style>
