import { InputError, type InputFault } from '../domain/input-error.ts';
import { explainFileError } from '../exchange/file-errors.ts';
import { explainStoreError, isDamage } from '../store/store-errors.ts';

/** An error as plain data, since no bridge carries an Error whole. */
export interface Failure {
  /** `input` is something that the user can put right, such as a full disk. `internal` is a fault of the program. */
  kind: 'input' | 'internal';
  message: string;
  faults: readonly InputFault[];
}

export type Reply<Result = unknown> = { ok: true; result: Result } | { ok: false; failure: Failure };

/** Puts a refusal by the disk into plain words, where the code nearer to it has not done so. */
export function explainDisk(error: unknown): unknown {
  if (isDamage(error)) return new InputError("Part of Milkrun's data cannot be read. It is being checked for damage.");
  const { path, syscall } = error instanceof Error ? (error as NodeJS.ErrnoException) : ({} as NodeJS.ErrnoException);
  if (path === undefined) return explainStoreError(error, "Milkrun's data");
  return explainFileError(error, path, ['stat', 'scandir', 'open'].includes(syscall ?? '') ? 'read' : 'written');
}

/**
 * Turns an error into a `Failure`. A program fault's stack trace goes only to `log`, and so does a line for a disk
 * error.
 */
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
