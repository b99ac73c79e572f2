/** What only the desktop app has: its menus, its window and its place in the taskbar. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { call, solve } from './support/commands.ts';
import { expect, test } from './support/desk.ts';
import { goTo, openSample, rowsOf } from './support/steps.ts';

test.skip(!process.env.MILKRUN_ELECTRON, 'These are parts of the packaged app, which MILKRUN_ELECTRON names.');

const isEnabled = (desk, id) =>
  desk.host.electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id)?.enabled, id);

async function choose(desk, id) {
  await expect.poll(() => isEnabled(desk, id)).toBe(true);
  await desk.host.electron.evaluate(({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(), id);
}

/** `use` runs in the main process. */
async function withWindow(desk, use) {
  const window = await desk.host.electron.evaluateHandle(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]);
  return window.evaluate(use);
}

test('the menus and the window behave as a desktop expects @thorough', async ({ desk }) => {
  const { page } = desk;
  await expect.poll(() => isEnabled(desk, 'manual')).toBe(true);
  expect(await isEnabled(desk, 'print')).toBe(false);
  await openSample(page);

  await test.step("Undo takes back a field's typing, then a row that is not saved, then the last change", async () => {
    await choose(desk, 'go-packaging');
    const length = rowsOf(page, 'Pallet types')
      .first()
      .getByRole('gridcell', { name: /^(1200|1111|long)$/ })
      .first();
    await length.click();
    await page.keyboard.type('1111\n');
    await expect(page.getByRole('button', { name: /^Undo Edit/ })).toBeVisible();
    await length.click();
    await page.keyboard.type('long\n');

    const filter = page.getByLabel('Filter Pallet types');
    await filter.pressSequentially('e');
    await choose(desk, 'undo');
    await expect(filter).toHaveValue('');
    await expect(length).toHaveText('long');
    await length.click();
    await choose(desk, 'undo');
    await expect(length).toHaveText('1111');
    await choose(desk, 'undo');
    await expect(length).toHaveText('1200');
    await choose(desk, 'redo');
    await expect(length).toHaveText('1111');
  });

  await test.step('the taskbar shows a run, and is cleared', async () => {
    await withWindow(desk, (window) => void (window.setProgressBar = (share) => (window.shares ??= []).push(share)));
    const { scenarios } = await call(page, 'days.get', { date: new Date().toLocaleDateString('sv') });
    // Progress is told ten times a second, so the run needs enough steps to outlast that on any machine.
    await solve(page, scenarios[0].id, 10_000);
    await expect.poll(() => withWindow(desk, (window) => window.shares.at(-1))).toBe(-1);
    expect(await withWindow(desk, (window) => Math.max(...window.shares))).toBeGreaterThan(0);
  });

  await test.step('a second launch ends, and brings the first window back', async () => {
    await withWindow(desk, (window) => window.hide());
    const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
    const second = spawn(env.MILKRUN_ELECTRON, ['--no-sandbox'], { env: { ...env, MILKRUN_HOME: desk.home } });
    expect((await once(second, 'exit'))[0]).toBe(0);
    await expect.poll(() => withWindow(desk, (window) => window.isVisible())).toBe(true);
  });

  await test.step('size, place and zoom outlast a restart', async () => {
    await withWindow(desk, (window) => window.setBounds({ x: 40, y: 60, width: 1100, height: 700 }));
    await expect.poll(() => page.evaluate(() => innerWidth)).toBeLessThanOrEqual(1100);
    const bounds = await withWindow(desk, (window) => window.getBounds());
    await choose(desk, 'zoomOut');
    await desk.restart();
    await goTo(desk.page, 'Fleet');
    expect(await withWindow(desk, (window) => window.getBounds())).toEqual(bounds);
    expect(await withWindow(desk, (window) => window.webContents.getZoomFactor())).toBeCloseTo(0.9);
  });

  await test.step('a page that has crashed comes back on the same screen', async () => {
    const heading = await withWindow(desk, async ({ webContents }) => {
      const loaded = new Promise((resolve) => webContents.once('did-finish-load', resolve));
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      await loaded;
      return webContents.executeJavaScript(`new Promise((resolve) => setInterval(() => {
        if (document.querySelector('h1')) resolve(document.querySelector('h1').textContent);
      }, 50))`);
    });
    expect(heading).toBe('Fleet');
    expect(desk.log).toContain('The page ended: killed');
  });
});
