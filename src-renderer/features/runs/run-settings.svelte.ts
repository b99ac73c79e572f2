import type { Method } from '../../../src-main/domain/plan.ts';
import { workstation } from '../../client/workstation.svelte.ts';

const TIME_LIMITS_SEC = [2, 5, 10, 30, 60, 120, 300, 600];

export const describeTimeLimit = (sec: number): string => (sec % 60 === 0 ? `${sec / 60} min` : `${sec} s`);

const usualSec = $derived(workstation().settings.timeLimitSec);
/** A limit chosen beside a Plan button holds until the page is reloaded or the usual limit changes. */
let timeLimitSec = $derived(usualSec);

/** The choices include the usual limit, since the settings file may set it to any value. */
export const timeLimitsSec = (): number[] =>
  [...TIME_LIMITS_SEC.filter((sec) => sec !== usualSec), usualSec].sort((a, b) => a - b);

/** Every screen that offers to plan shares these settings. */
export const runSettings = $state({
  method: 'auto' as Method,
  get timeLimitSec() {
    return timeLimitSec;
  },
  set timeLimitSec(sec) {
    timeLimitSec = sec;
  },
  get threads() {
    return workstation().settings.threads;
  },
});
