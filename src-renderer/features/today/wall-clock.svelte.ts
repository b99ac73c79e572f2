import { getLocalTimeZone, now, toCalendarDate } from '@internationalized/date';

const TICK_MS = 5000;

function read(): { date: string; minute: number } {
  const time = now(getLocalTimeZone());
  return { date: toCalendarDate(time).toString(), minute: time.hour * 60 + time.minute };
}

/** The workstation's date and minute, kept fresh. Call it while a component is set up. */
export function wallClock(): { date: string; minute: number } {
  const clock = $state(read());
  $effect(() => {
    const timer = setInterval(() => Object.assign(clock, read()), TICK_MS);
    return () => clearInterval(timer);
  });
  return clock;
}
