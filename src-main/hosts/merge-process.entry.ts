/** Reads a history file and checks its plans. The main process ends this one. */
import { readingTasks } from '../app/merging/reading-tasks.ts';
import { serveParent } from './parent-port.ts';

serveParent(readingTasks());
