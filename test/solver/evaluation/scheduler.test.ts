import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Scheduler } from '../../../src-main/solver/evaluation/scheduler.ts';

/**
 * The shortest shift, by playing every departure minute by minute: in each minute the driver may drive, wait, start
 * a break, or start service. A state is the leg, how much of it is driven, and the driving since the last break.
 */
function shortestShift({ open, close, breakAfterMin, breakMin }, calls, legs) {
  let shortest = Infinity;
  for (let depart = open; depart <= close; depart++) {
    const seen = new Set();
    const stop = (now, leg, along, driven) => {
      const key = `${now} ${leg} ${along} ${driven}`;
      if (now > close || seen.has(key)) return;
      seen.add(key);
      const arrived = along === legs[leg];
      if (arrived && leg === calls.length) return void (shortest = Math.min(shortest, now - depart));
      stop(now + 1, leg, along, driven);
      stop(now + breakMin, leg, along, 0);
      if (!arrived) return void (driven < breakAfterMin && stop(now + 1, leg, along + 1, driven + 1));
      const { site, windows, serviceMin } = calls[leg];
      if (windows.some((window) => window.open <= now && now <= window.close))
        stop(now + serviceMin, leg + 1, 0, driven);
      // The plant's staff reload, so the driver may rest meanwhile.
      if (site === 0) stop(now + Math.max(serviceMin, breakMin), leg + 1, 0, 0);
    };
    stop(depart, 0, 0, 0);
  }
  return shortest;
}

const upTo = (min, max) => fc.integer({ min, max });
const windows = fc
  .uniqueArray(upTo(0, 20), { minLength: 1, maxLength: 3 })
  .chain((starts) =>
    upTo(0, 1).map((width) =>
      starts.sort((a, b) => a - b).map((start) => ({ open: 2 * start, close: 2 * start + width })),
    ),
  );
const allDay = fc.constant([{ open: -Infinity, close: Infinity }]);
const call = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ site: fc.constant(1), windows: fc.oneof(windows, allDay), serviceMin: upTo(0, 3) }),
  },
  { weight: 1, arbitrary: fc.record({ site: fc.constant(0), windows: allDay, serviceMin: upTo(0, 5) }) },
);

test('the shortest shift equals that of a minute-by-minute search over departures, windows and breaks', () => {
  const scheduler = new Scheduler({});
  const rules = fc.record({ open: upTo(0, 3), close: upTo(25, 45), breakAfterMin: upTo(2, 9), breakMin: upTo(1, 4) });
  const legs = fc.array(upTo(0, 6), { minLength: 5, maxLength: 5 });
  let feasible = 0;
  fc.assert(
    fc.property(rules, fc.array(call, { minLength: 1, maxLength: 4 }), legs, (limits, calls, legMinutes) => {
      const vehicle = { ...limits, maxShiftMin: Infinity, maxDrivingMin: Infinity };
      const expected = shortestShift(vehicle, calls, legMinutes);
      feasible += Number(expected < Infinity);
      expect(scheduler.shiftMinOver(vehicle, calls, legMinutes)).toBe(expected);
    }),
    { seed: 1, numRuns: 250 },
  );
  expect(feasible).toBeGreaterThan(100);
});
