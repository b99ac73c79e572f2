/** Copies and checks whole stores. The main process may end this one at any moment: all that it writes is a draft. */
import { jobs } from '../app/backups/jobs.ts';
import { serveTasks, type TaskReply, type TaskRequest } from '../app/tasks/tasks.ts';
import { connectToParent } from './parent-port.ts';

const parent = connectToParent<TaskRequest, TaskReply>();
parent.onMessage(serveTasks(jobs, parent.send));
