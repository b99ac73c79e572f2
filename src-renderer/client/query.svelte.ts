import type { ArgsOf, CommandName, ResultOf } from '../../src-main/app/commands.ts';
import type { Subject } from '../../src-main/app/events.ts';
import { call, on } from './client.ts';

export interface Query<T> {
  /**
   * This is false until the answer to the present arguments has come. It stays true while that answer is read again.
   */
  readonly isLoaded: boolean;
  /**
   * The latest answer, as plain data and never a proxy. Until `isLoaded` is true, it may belong to earlier arguments.
   */
  readonly value: T | undefined;
  readonly error: Error | undefined;
}

/**
 * A command's result, kept fresh: it is read again when `args` or one of `subjects` changes.
 * Call it while a component is set up.
 */
export function query<Name extends CommandName>(
  name: Name,
  args: () => ArgsOf<Name>,
  subjects: Subject[],
): Query<ResultOf<Name>> {
  const argsJson = $derived(JSON.stringify(args()));
  let answer = $state.raw<{ to: string; value?: ResultOf<Name>; error?: Error }>();
  let latestRequest = 0;

  async function read(to: string): Promise<void> {
    const request = ++latestRequest;
    const outcome = await call(name, JSON.parse(to)).then(
      (value) => ({ value }),
      (error: Error) => ({ error }),
    );
    if (request === latestRequest) answer = { to, ...outcome };
  }

  $effect(() => {
    const to = argsJson;
    void read(to);
    return on('changed', (change) => {
      if (change.subjects.some((subject) => subjects.includes(subject))) void read(to);
    });
  });

  return {
    get isLoaded() {
      return answer?.to === argsJson && !answer.error;
    },
    get value() {
      return answer?.value;
    },
    get error() {
      return answer?.to === argsJson ? answer.error : undefined;
    },
  };
}
