import { editorTasks } from '../../src-main/app/editing/editor-tasks.ts';
import { spreadsheetTasks } from '../../src-main/app/importing/spreadsheet-work.ts';
import { readingTasks } from '../../src-main/app/merging/reading-tasks.ts';
import { designTasks } from '../../src-main/app/regular/design-tasks.ts';
import { solverTasks } from '../../src-main/app/runs/solver-tasks.ts';
import { serveTasks } from '../../src-main/app/tasks/tasks.ts';

const TASKS = {
  'design-process': designTasks,
  'editor-process': editorTasks,
  'merge-process': readingTasks,
  'solver-process': solverTasks,
  'spreadsheet-process': spreadsheetTasks,
};

/**
 * A `startProcess` with the real solver, editor and file readers, in this process. Any other helper never answers.
 * Messages are copied, as between processes.
 */
export function helpersInProcess(started = []) {
  return (name, listener) => {
    const helper = { name, isMute: !TASKS[name], die: listener.onExit };
    const take = serveTasks(TASKS[name]?.() ?? {}, (reply) => listener.onMessage(structuredClone(reply)));
    started.push(helper);
    return { send: (request) => void (helper.isMute || take(structuredClone(request))), kill() {} };
  };
}
