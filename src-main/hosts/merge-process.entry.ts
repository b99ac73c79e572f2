/** Reads a history file and checks its plans. The main process ends this one. */
import { readingTasks } from '../app/merging/reading-tasks.ts';
import { serveTasks, type TaskReply, type TaskRequest } from '../app/tasks/tasks.ts';
import { connectToParent } from './parent-port.ts';

const parent = connectToParent<TaskRequest, TaskReply>();
parent.onMessage(serveTasks(readingTasks(), parent.send));
