/** Imports roads, finds ways and cuts maps. The main process ends this one. */
import { serveTasks, type TaskReply, type TaskRequest } from '../app/tasks/tasks.ts';
import { work } from '../app/travel/work.ts';
import { connectToParent } from './parent-port.ts';
import { bundlePath } from './paths.ts';

const parent = connectToParent<TaskRequest, TaskReply>();
parent.onMessage(serveTasks(work, parent.send, bundlePath('road-search')));
