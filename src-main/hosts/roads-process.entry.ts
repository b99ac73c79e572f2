/** Imports roads, finds ways and cuts maps. The main process ends this one. */
import { work } from '../app/travel/work.ts';
import { serveParent } from './parent-port.ts';
import { bundlePath } from './paths.ts';

serveParent(work, bundlePath('road-search'));
