import type { z } from 'zod';
import type { StoreKeeper } from './backups/store-keeper.ts';
import type { Upkeep } from './backups/upkeep.ts';
import type { Dialogs } from './host.ts';
import type { WorkspaceParts } from './workspace.ts';

/** What the app has even while its store is damaged, refused or being upgraded. */
export interface StorelessContext extends Pick<WorkspaceParts, 'host' | 'emit'> {
  keeper: StoreKeeper;
  upkeep: Upkeep;
  dialogs: Dialogs;
}

export type Context = StorelessContext & WorkspaceParts;

/** Arguments and results travel as JSON. */
export interface Command<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  schema: Schema;
  needsStore: boolean;
  run(args: z.output<Schema>, context: Context): Result | Promise<Result>;
}

/** `run` gets only arguments that fit `schema`. It throws an `InputError` for whatever the user can put right. */
export function command<Schema extends z.ZodType, Result>(
  schema: Schema,
  run: Command<Schema, Result>['run'],
): Command<Schema, Result> {
  return { schema, needsStore: true, run };
}

/** A command that also serves while there is no store. */
export function storelessCommand<Schema extends z.ZodType, Result>(
  schema: Schema,
  run: (args: z.output<Schema>, context: StorelessContext) => Result | Promise<Result>,
): Command<Schema, Result> {
  return { schema, needsStore: false, run };
}
