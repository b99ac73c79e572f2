import type { z } from 'zod';
import type { StoreKeeper } from './backups/store-keeper.ts';
import type { Upkeep } from './backups/upkeep.ts';
import type { Dialogs } from './host.ts';
import type { WorkspaceParts } from './workspace.ts';

export interface Context extends WorkspaceParts {
  keeper: StoreKeeper;
  upkeep: Upkeep;
  dialogs: Dialogs;
}

/** Arguments and results travel as JSON. */
export interface Command<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  schema: Schema;
  run(args: z.output<Schema>, context: Context): Result | Promise<Result>;
}

/** `run` gets only arguments that fit `schema`. It throws an `InputError` for whatever the user can put right. */
export function command<Schema extends z.ZodType, Result>(
  schema: Schema,
  run: Command<Schema, Result>['run'],
): Command<Schema, Result> {
  return { schema, run };
}
