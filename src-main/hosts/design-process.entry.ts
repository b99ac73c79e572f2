/** Designs regular routes, and replays them. The main process ends this one. */
import { designTasks } from '../app/regular/design-tasks.ts';
import { serveParent } from './parent-port.ts';
import { SOLVER_WORKER_FILE } from './paths.ts';

serveParent(designTasks(SOLVER_WORKER_FILE));
