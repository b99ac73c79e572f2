/** Solves one run. The main process ends this one, so that an exit cannot outrun the last message. */
import { solverTasks } from '../app/runs/solver-tasks.ts';
import { serveParent } from './parent-port.ts';
import { SOLVER_WORKER_FILE } from './paths.ts';

serveParent(solverTasks(SOLVER_WORKER_FILE));
