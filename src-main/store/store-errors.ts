/** SQLite's refusals, told apart by their codes (sqlite.org/rescode.html). */
import { InputError } from '../domain/input-error.ts';

/** The cause and the remedy for each of SQLite's primary codes. */
const REFUSALS: Record<string, string> = {
  FULL: 'the disk is full. Make room on it, and try again',
  // A disk quota or a limit on a file's size is also reported under this code.
  IOERR: 'the disk is full or reports a fault. Make room on it or have it checked, and try again',
  READONLY: 'the file or its folder is read-only. Allow writing there, and try again',
  CANTOPEN: 'its folder is read-only, full or out of reach. Put that right, and try again',
  PERM: 'permission is denied. Allow writing there, and try again',
  BUSY: 'another program has locked it. Close that program, and try again',
};

/** Gives the main code, such as "IOERR" for SQLITE_IOERR_WRITE. An error that is not SQLite's has none. */
export function sqliteCodeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? /^SQLITE_([A-Z]+)/.exec(String(error.code))?.[1] : undefined;
}

export const isDamage = (error: unknown): boolean => ['CORRUPT', 'NOTADB'].includes(sqliteCodeOf(error) ?? '');

/** Turns a refusal by the disk into an InputError in plain words. Any other error is returned as it is. */
export function explainStoreError(error: unknown, what: string): unknown {
  const refusal = REFUSALS[sqliteCodeOf(error) ?? ''];
  return refusal ? new InputError(`${what} cannot be written: ${refusal}. Nothing saved earlier is harmed.`) : error;
}
