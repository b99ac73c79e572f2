/** The table of what a thread can be asked to do. Inputs, updates and results are plain data. */
import { boundingTasks } from '../bounds/tasks.ts';
import { divingTasks } from '../columns/tasks.ts';
import { exactTasks } from '../exact/tasks.ts';
import { palletisingTasks } from '../freight/tasks.ts';
import { geneticTasks } from '../genetic/tasks.ts';
import { graspTasks } from '../grasp/tasks.ts';
import type { FreightOptions } from '../model/day.ts';
import type { TerritoryData } from '../model/territory.ts';
import { routingTasks } from '../routing/tasks.ts';
import { sketchingTasks } from '../sketch/tasks.ts';
import type { Workbench } from './workbench.ts';

const tasks = {
  loadDay: (bench: Workbench, input: { territory: TerritoryData; freight: FreightOptions }): void =>
    bench.loadDay(input.territory, input.freight),
  ...palletisingTasks,
  ...routingTasks,
  ...sketchingTasks,
  ...geneticTasks,
  ...divingTasks,
  ...exactTasks,
  ...graspTasks,
  ...boundingTasks,
};

type Tasks = typeof tasks;
export type TaskName = keyof Tasks;
export type TaskInput<T extends TaskName> = Parameters<Tasks[T]>[1];
export type TaskResult<T extends TaskName> = Awaited<ReturnType<Tasks[T]>>;
/** What a long task reports on its way, through its third parameter. */
export type TaskUpdate<T extends TaskName> =
  Parameters<Tasks[T]> extends [Workbench, unknown, (update: infer U) => void] ? U : never;

export async function perform(
  bench: Workbench,
  task: TaskName,
  input: unknown,
  update: (value: unknown) => void,
): Promise<unknown> {
  const work = tasks[task] as (bench: Workbench, input: unknown, update: (value: unknown) => void) => unknown;
  return work(bench, input, update);
}
