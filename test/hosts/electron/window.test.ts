import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { menuTemplate } from '../../../src-main/hosts/electron/menu-template.ts';
import { showProgress } from '../../../src-main/hosts/electron/taskbar.ts';
import { placeWindow } from '../../../src-main/hosts/electron/window-place.ts';

const box = (x, y, width, height) => ({ x, y, width, height });
const MAIN = box(0, 0, 1920, 1040);
const LEFT = box(-1280, 0, 1280, 1024);

test.each([
  ['a first start', undefined, [MAIN, LEFT], box(269, 105, 1382, 830)],
  ['a first start on a laptop', undefined, [box(0, 0, 1366, 728)], box(0, 0, 1366, 728)],
  ['a second monitor', box(-1200, 50, 1100, 700), [MAIN, LEFT], box(-1200, 50, 1100, 700)],
  ['a monitor that is gone', box(-1200, 50, 1100, 700), [MAIN], box(410, 170, 1100, 700)],
  ['a title bar out of reach', box(1800, -300, 1100, 700), [MAIN], box(820, 0, 1100, 700)],
  ['a monitor that has shrunk', box(100, 100, 2400, 1300), [MAIN], MAIN],
])('the window finds its place after %s', (_case, last, areas, place) =>
  expect(placeWindow(last, areas)).toEqual(place),
);

test("the menus keep each system's conventions", () => {
  const state = { possible: ['settings'], screens: [[{ id: 'days', label: 'Days' }]] };
  const menusOn = (platform) =>
    Object.fromEntries(
      menuTemplate(platform, state, () => undefined).map(({ label, role, submenu = [] }) => [
        label ?? role,
        submenu.map(
          (item) =>
            item.role ?? [item.label, item.accelerator, item.enabled === false && 'off'].filter(Boolean).join(' '),
        ),
      ]),
    );
  const [windows, mac] = ['win32', 'darwin'].map(menusOn);
  expect(Object.keys(windows)).toEqual(['&File', '&Edit', '&View', '&Go', '&Help']);
  expect(windows['&File'].slice(-3)).toEqual(['Settings Ctrl+,', '', 'quit']);
  expect(windows['&Edit']).toContain('Redo Ctrl+Y off');
  expect(windows['&Go']).toContain('Days Alt+1');
  expect(Object.keys(mac)).toEqual(['Milkrun', 'File', 'Edit', 'View', 'Go', 'windowMenu', 'Help']);
  expect(mac.Milkrun).toEqual(expect.arrayContaining(['About Milkrun off', 'Settings… Cmd+,', 'quit']));
  expect(mac.File).toContain('Save as a Scenario File… Cmd+Shift+S off');
  expect(mac.Edit).toContain('Redo Cmd+Shift+Z off');
  expect([...mac.File, ...mac.Help].join()).not.toMatch(/Settings|About|quit/);
});

test('the taskbar follows runs before roads, and clears when both have ended', async () => {
  const seen = [];
  const window = {
    setProgressBar: (share) => seen.push(share),
    flashFrame: () => seen.push('flash'),
    isFocused: () => false,
  };
  let [tell, runs] = [undefined, 1];
  showProgress(window, {
    subscribe: (listener) => (tell = (name, data) => listener({ name, data })),
    countRunsUnderWay: () => runs,
  });
  tell('roads.progress', { importing: { share: 0.2 } });
  tell('runs.progress', { progress: { done: 0.5 } });
  tell('changed', { subjects: ['runs'] });
  runs = 0;
  await setImmediate();
  tell('roads.progress', {});
  expect(seen).toEqual([0.2, 0.5, 0.2, 'flash', -1]);
});
