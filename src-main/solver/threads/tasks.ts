/** The table of what a thread can be asked to do. Inputs, updates and results are plain data. */
import { boundingTasks } from '../reference/bounds/tasks.ts';
import { recombiningTasks } from '../recombine/tasks.ts';
import { exactTasks } from '../reference/exact/tasks.ts';
import { palletisingTasks } from '../freight/tasks.ts';
import { graspTasks } from '../reference/grasp/tasks.ts';
import type { FreightOptions } from '../solution/day.ts';
import type { TerritoryData } from '../problem/territory.ts';
import { designingTasks } from '../regular/tasks.ts';
import { searchTasks } from '../search/tasks.ts';
import type { WorkerState } from './worker-state.ts';

const tasks = {
  loadDay: (state: WorkerState, input: { territory: TerritoryData; freight: FreightOptions }): void =>
    state.loadDay(input.territory, input.freight),
  ...palletisingTasks,
  ...searchTasks,
  ...recombiningTasks,
  ...exactTasks,
  ...graspTasks,
  ...boundingTasks,
  ...designingTasks,
};

type Tasks = typeof tasks;
export type TaskName = keyof Tasks;
export type TaskInput<T extends TaskName> = Parameters<Tasks[T]>[1];
export type TaskResult<T extends TaskName> = Awaited<ReturnType<Tasks[T]>>;
/** What a long task reports on its way, through its third parameter. */
export type TaskUpdate<T extends TaskName> =
  Parameters<Tasks[T]> extends [WorkerState, unknown, (update: infer U) => void] ? U : never;

export async function perform(
  state: WorkerState,
  task: TaskName,
  input: unknown,
  update: (value: unknown) => void,
): Promise<unknown> {
  const work = tasks[task] as (state: WorkerState, input: unknown, update: (value: unknown) => void) => unknown;
  return work(state, input, update);
}
