import type { Host } from '../app/host.ts';
import { log, readLog } from './log.ts';
import { APP_VERSION, NOTICES_FILE, RESOURCES_FOLDER } from './paths.ts';
import { systemLocale } from './system-locale.ts';

/** What is the same in Electron and in the browser host. */
export function baseHost(): Omit<Host, 'dataFolder' | 'startProcess'> {
  return {
    version: APP_VERSION,
    resourcesFolder: RESOURCES_FOLDER,
    noticesFile: NOTICES_FILE,
    locale: systemLocale(),
    log,
    readLog,
  };
}
