/** Where the built files are, in a checkout, an npm installation and a packaged app alike. */
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };

/** This file and its bundle, in `out/main`, both lie two folders below the root. */
export const APP_ROOT = join(import.meta.dirname, '..', '..');

export const APP_VERSION: string = manifest.version;

/** `name` is an entry of `vite.config.ts`. */
export const bundlePath = (name: string): string => join(APP_ROOT, 'out', 'main', `${name}.cjs`);

export const SOLVER_WORKER_FILE = bundlePath('solver-worker');
export const PAGE_FOLDER = join(APP_ROOT, 'out', 'page');
export const NOTICES_FILE = join(APP_ROOT, 'out', 'NOTICES.txt');
export const RESOURCES_FOLDER = join(APP_ROOT, 'resources');
