import { InputError, type InputFault } from '../domain/input-error.ts';
import { explainFileError } from '../exchange/file-errors.ts';
import { explainStoreError, isDamage } from '../store/store-errors.ts';

/** An error as plain data, since no bridge carries an Error whole. */
export interface Failure {
  /** `input` is for the user to put right, as a full disk is; `internal` is a fault of the program. */
  kind: 'input' | 'internal';
  message: string;
  faults: readonly InputFault[];
}

export type Reply<Result = unknown> = { ok: true; result: Result } | { ok: false; failure: Failure };

/** What the disk refused, in plain words, wherever nothing nearer to it has said so. */
export function explainDisk(error: unknown): unknown {
  if (isDamage(error)) return new InputError("Part of Milkrun's data cannot be read. It is being checked for damage.");
  const { path, syscall } = error instanceof Error ? (error as NodeJS.ErrnoException) : ({} as NodeJS.ErrnoException);
  if (path === undefined) return explainStoreError(error, "Milkrun's data");
  return explainFileError(error, path, ['stat', 'scandir', 'open'].includes(syscall ?? '') ? 'read' : 'written');
}

/** The stack trace of a fault of the program goes to `log`, and no further. Of the disk's refusal, one line does. */
export function toFailure(error: unknown, log: (message: string) => void): Failure {
  const explained = explainDisk(error);
  if (explained instanceof InputError) {
    if (explained !== error) log(String(error));
    return { kind: 'input', message: explained.message, faults: explained.faults };
  }
  log(error instanceof Error ? (error.stack ?? error.message) : String(error));
  const cause = error instanceof Error ? error.message : String(error);
  return { kind: 'internal', message: `Something went wrong inside Milkrun: ${cause}`, faults: [] };
}
