import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

function settingsFolder(): string {
  // Not APPDATA: an office may have that roam or lie on a server, where SQLite's log does not work (sqlite.org/wal.html).
  if (process.platform === 'win32') return process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** It is worked out without Electron, so that every host finds the same data. */
export function homeFolder(): string {
  return resolve(process.env.MILKRUN_HOME || join(settingsFolder(), 'Milkrun'));
}

/** Where the data belongs, apart from the caches that Chromium keeps in the home folder. */
export const localDataFolder = (): string => join(homeFolder(), 'data');

/** The roaming part of a Windows profile, for as long as an earlier version's data may still have to be fetched from it. */
export function roamingProfile(): string | undefined {
  if (process.platform !== 'win32' || process.env.MILKRUN_HOME || existsSync(localDataFolder())) return undefined;
  return process.env.APPDATA;
}

/** Where the data is now. It stays in the roaming profile until a start of the app has moved it. */
export function dataFolder(): string {
  const profile = roamingProfile();
  const roaming = profile && join(profile, 'Milkrun', 'data');
  return roaming && existsSync(roaming) ? roaming : localDataFolder();
}
