import { z } from 'zod';
import { InputError } from '../domain/input-error.ts';
import { lockFolder } from '../store/folder-lock.ts';
import { isDamage } from '../store/store-errors.ts';
import { StoreKeeper } from './backups/store-keeper.ts';
import { Upkeep } from './backups/upkeep.ts';
import type { Command, Context } from './command.ts';
import { commands } from './commands.ts';
import type { AppEvent } from './events.ts';
import { toFailure, type Reply } from './failure.ts';
import type { Dialogs, Host } from './host.ts';

/** The whole app, as a host sees it. */
export interface App {
  /** Runs a command. The name and arguments may be anything at all, and the promise never rejects. */
  run(name: string, args: unknown, dialogs: Dialogs): Promise<Reply>;
  /** Returns a function that unsubscribes. */
  subscribe(listener: (event: AppEvent) => void): () => void;
  /** Starts the automatic backups, for a host that a user works in. */
  startUpkeep(): void;
  countRunsUnderWay(): number;
  close(): void;
}

const table = new Map<string, Command>(Object.entries(commands));

function argumentsFor({ schema }: Command, args: unknown): unknown {
  const parsed = schema.safeParse(args);
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => ({ place: z.core.toDotPath(path), cause: message })),
  );
}

/** Throws only if the data folder cannot be locked. Any trouble with the store in it is shown by the page. */
export function openApp(host: Host): App {
  const unlock = lockFolder(host.dataFolder);
  const listeners = new Set<(event: AppEvent) => void>();
  const emit = (event: AppEvent): void => listeners.forEach((listener) => listener(event));
  const keeper = new StoreKeeper(host, emit);
  const upkeep = new Upkeep(keeper, host, emit);
  keeper.open();

  async function run(name: string, args: unknown, dialogs: Dialogs): Promise<unknown> {
    const command = table.get(name);
    if (!command) throw new InputError(`There is no command "${name}".`);
    const parsed = argumentsFor(command, args);
    // Commands wait for a long undo to end, or a run might be frozen with half of an import that is being undone.
    while (command.needsStore && keeper.workspace?.parts.undoHistory.taking)
      await keeper.workspace.parts.undoHistory.taking;
    if (command.needsStore && !keeper.workspace) {
      // The window opens during an upgrade, and what it asks of the store waits for the end.
      await keeper.upgrade;
      if (!keeper.workspace) throw keeper.refusal();
    }
    return command.run(parsed, { host, emit, keeper, upkeep, dialogs, ...keeper.workspace?.parts } as Context);
  }

  return {
    async run(name, args, dialogs) {
      try {
        return { ok: true, result: await run(name, args, dialogs) };
      } catch (error) {
        if (isDamage(error)) void keeper.check();
        return { ok: false, failure: toFailure(error, host.log) };
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    startUpkeep: () => upkeep.start(),
    countRunsUnderWay: () => keeper.workspace?.parts.runs.countUnderWay() ?? 0,
    close() {
      upkeep.stop();
      keeper.close();
      unlock();
    },
  };
}
