/** `--self-check`: starts the app as usual but on throw-away data, tries each part, reports on stdout and exits. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { app, BrowserWindow } from 'electron';
import { APP_VERSION } from '../../paths.ts';
import { PARTS } from './parts.ts';

export const IS_SELF_CHECK = process.argv.includes('--self-check');

/** A part takes a second or two. This is only for one that hangs. */
const PART_LIMIT_SEC = 120;

const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Until the report is whole, any end is a failure, such as the window being closed. */
let exitStatus = 1;

function exit(home: string): void {
  try {
    rmSync(home, { recursive: true, force: true });
  } catch {
    // Windows keeps hold of Chromium's open caches. They stay among its temporary files.
  }
  app.exit(exitStatus);
}

/**
 * Call this before anything asks for the home folder. It also takes over uncaught errors, whose dialog nobody would
 * answer.
 */
export function prepareSelfCheck(): void {
  const home = (process.env.MILKRUN_HOME = mkdtempSync(join(tmpdir(), 'milkrun-self-check-')));
  process.on('uncaughtException', (error) => {
    console.log(`FAILED  ${reasonOf(error)}`);
    exitStatus = 1;
    exit(home);
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    // After the other listeners, which close the store.
    setImmediate(exit, home);
  });
}

async function passes(name: string, check: () => Promise<string>): Promise<boolean> {
  const tooLong = async (): Promise<never> => {
    await sleep(PART_LIMIT_SEC * 1000);
    throw new Error(`no answer in ${PART_LIMIT_SEC} s`);
  };
  const [hasPassed, finding] = await Promise.race([check(), tooLong()]).then(
    (found) => [true, found] as const,
    (error: unknown) => [false, reasonOf(error)] as const,
  );
  console.log(`${(hasPassed ? 'ok' : 'FAILED').padEnd(8)}${name.padEnd(14)}${finding}`);
  return hasPassed;
}

/** `start` opens the store and the main window. */
export async function selfCheck(start: () => Promise<unknown>): Promise<void> {
  console.log(`Milkrun ${APP_VERSION} on Electron ${process.versions.electron}, ${process.platform} ${process.arch}`);
  const results = [await passes('start', () => start().then(() => `on throw-away data in ${app.getPath('userData')}`))];
  if (results[0]) {
    const [{ webContents }] = BrowserWindow.getAllWindows();
    for (const [name, check] of Object.entries(PARTS)) results.push(await passes(name, () => check(webContents)));
  }
  const failed = results.filter((hasPassed) => !hasPassed).length;
  console.log(`${results.length - failed} passed, ${failed} failed`);
  exitStatus = failed === 0 ? 0 : 1;
  // Unlike closing, this asks nothing, even if a run has hung.
  for (const window of BrowserWindow.getAllWindows()) window.destroy();
  app.quit();
}
