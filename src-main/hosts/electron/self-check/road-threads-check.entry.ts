/** Only a large region's road table is shared among threads, so the self-check asks them directly, about a ring road. */
import { searchInThreads } from '../../../travel/routing/search-threads.ts';
import { serveParent } from '../../parent-port.ts';
import { bundlePath } from '../../paths.ts';

const PLACES = 20;

/** The ring is one-way, and each step to the next place costs 1. */
async function checkRing(): Promise<string> {
  const steps = {
    first: Int32Array.from({ length: PLACES + 1 }, (_, state) => state),
    to: Int32Array.from({ length: PLACES }, (_, state) => (state + 1) % PLACES),
    cost: new Int32Array(PLACES).fill(1),
  };
  const gates = Array.from({ length: PLACES }, (_, state) => [{ state, cost: 0 }]);
  let right = 0;
  await searchInThreads(bundlePath('road-search'), { steps, beginnings: gates, ends: gates }, (from, ways) => {
    right += ways.filter((way, to) => way?.cost === (to - from + PLACES) % PLACES).length;
  });
  if (right < PLACES ** 2) throw new Error(`only ${right} of ${PLACES ** 2} ways are right`);
  return `threads found all ${right} ways of a table`;
}

serveParent({ checkRing });
