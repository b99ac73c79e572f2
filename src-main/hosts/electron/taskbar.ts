import type { BrowserWindow } from 'electron';
import type { App } from '../../app/app.ts';

const NO_BAR = -1;

/** Shows how far a run or the work on roads has come, and asks for attention when runs end behind other windows. */
export function showProgress(
  window: Pick<BrowserWindow, 'setProgressBar' | 'flashFrame' | 'isFocused'>,
  milkrun: App,
): () => void {
  const shares: { run?: number; roads?: number } = {};
  let pending: NodeJS.Immediate | undefined;
  const draw = (): void => window.setProgressBar(shares.run ?? shares.roads ?? NO_BAR);

  function countRuns(): void {
    const wasRunning = shares.run !== undefined;
    const isRunning = milkrun.countRunsUnderWay() > 0;
    if (isRunning === wasRunning) return;
    shares.run = isRunning ? 0 : undefined;
    draw();
    if (!isRunning && !window.isFocused()) window.flashFrame(true);
  }

  const unsubscribe = milkrun.subscribe(({ name, data }) => {
    if (name === 'changed' && data.subjects.includes('runs')) {
      // A run's end is told while it still counts as under way.
      clearImmediate(pending);
      pending = setImmediate(countRuns);
    } else if (name === 'runs.progress') {
      shares.run = data.progress.done;
      draw();
    } else if (name === 'roads.progress') {
      shares.roads = (data.importing ?? data.computing)?.share;
      draw();
    }
  });
  return () => {
    clearImmediate(pending);
    unsubscribe();
  };
}
