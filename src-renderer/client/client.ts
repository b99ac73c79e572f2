/** The page's end of the tables of commands and events. */
import type { ArgsOf, CommandName, ResultOf } from '../../src-main/app/commands.ts';
import type { AppEvent, EventName, Events } from '../../src-main/app/events.ts';
import type { Reply } from '../../src-main/app/failure.ts';
import type { Transport } from '../../src-main/app/transport.ts';
import { InputError } from '../../src-main/domain/input-error.ts';
import { browserTransport } from './browser-transport.ts';

const bridge = (window as { milkrun?: Transport }).milkrun;
export const HAS_NATIVE_MENUS = bridge !== undefined;

const transport = bridge ?? browserTransport();
const listeners = new Set<(event: AppEvent) => void>();

transport.listen((eventJson) => {
  const event = JSON.parse(eventJson) as AppEvent;
  for (const listener of [...listeners]) listener(event);
});

/** Rejects with an `InputError` for whatever the user can put right. */
export async function call<Name extends CommandName>(name: Name, args: ArgsOf<Name>): Promise<ResultOf<Name>> {
  const reply = JSON.parse(await transport.run(name, JSON.stringify(args))) as Reply<ResultOf<Name>>;
  if (reply.ok) return reply.result;
  throw reply.failure.kind === 'input' ? new InputError(reply.failure.faults) : new Error(reply.failure.message);
}

/** Returns a function that stops listening, so a call can be the body of an `$effect`. */
export function on<Name extends EventName>(name: Name, handle: (data: Events[Name]) => void): () => void {
  const listener = (event: AppEvent): void => {
    if (event.name === name) handle(event.data as Events[Name]);
  };
  listeners.add(listener);
  return () => listeners.delete(listener);
}
