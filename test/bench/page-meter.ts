/** How well a page answers while something is done in it. */

/** Runs in the page. It notes every frame and long task, and asks the app the cheapest question again and again. */
async function startMeter() {
  const PAUSE_MS = 25;
  const notes = { frames: [], tasks: [], commands: [] };
  let isOn = true;

  let last = performance.now();
  requestAnimationFrame(function onFrame(now) {
    notes.frames.push(now - last);
    last = now;
    if (isOn) requestAnimationFrame(onFrame);
  });
  const tasks = new PerformanceObserver((list) => notes.tasks.push(...list.getEntries().map((task) => task.duration)));
  tasks.observe({ type: 'longtask' });

  const tabUrl = `tabs/${crypto.randomUUID()}/`;
  const events = window.milkrun ? undefined : new EventSource(`${tabUrl}events`);
  if (events) await new Promise((resolve) => events.addEventListener('open', resolve));
  const ask = () =>
    window.milkrun?.run('undo.next', '{}') ??
    fetch(`${tabUrl}commands/undo.next`, { method: 'POST', body: '{}' }).then((response) => response.text());
  const asking = (async () => {
    while (isOn) {
      const asked = performance.now();
      await ask();
      notes.commands.push(performance.now() - asked);
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  })();

  window.stopMeter = async () => {
    isOn = false;
    await asking;
    tasks.disconnect();
    events?.close();
    return notes;
  };
}

const at = (times, share) => Math.round(times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1] ?? 0);

/** Gives the function that measures a piece of work, as one line of milliseconds. */
export async function meterOf(page) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const cpuMs = async () =>
    (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;

  return async (work) => {
    await page.evaluate(startMeter);
    const [cpuBefore, started] = [await cpuMs(), performance.now()];
    await work();
    const [took, cpu] = [performance.now() - started, (await cpuMs()) - cpuBefore];
    const { frames, tasks, commands } = await page.evaluate(() => window.stopMeter());
    return {
      Took: Math.round(took),
      'Page CPU': Math.round(cpu),
      'Frame median': at(frames, 0.5),
      'Frame 95%': at(frames, 0.95),
      'Longest task': at(tasks, 1),
      'Command median': at(commands, 0.5),
      'Command most': at(commands, 1),
    };
  };
}
