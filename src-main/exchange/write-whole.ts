import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { explainFileError } from './file-errors.ts';

/** Matches a draft's name, and the names of the files that SQLite keeps beside a draft. */
const DRAFT = /^\.milkrun-[0-9a-f]{12}\.tmp/;

/** A name for a file that is not whole yet. */
export const draftIn = (folder: string): string => join(folder, `.milkrun-${randomBytes(6).toString('hex')}.tmp`);

/** Removes the drafts that a kill left behind. One that was written to within `idleMs` may still be another's. */
export function sweepDrafts(folder: string, idleMs: number): void {
  for (const name of existsSync(folder) ? readdirSync(folder).filter((each) => DRAFT.test(each)) : []) {
    try {
      if (Math.abs(Date.now() - statSync(join(folder, name)).mtimeMs) >= idleMs) rmSync(join(folder, name));
    } catch {
      // It has gone meanwhile, or Windows refuses while it is open. The next sweep takes it.
    }
  }
}

function withOpen(path: string, flags: string, use: (file: number) => void, mode?: number): void {
  const file = openSync(path, flags, mode);
  try {
    use(file);
  } finally {
    closeSync(file);
  }
}

/** Renames, and sees to it that a power cut does not take the new name back. */
export function putInPlace(from: string, to: string): void {
  renameSync(from, to);
  try {
    withOpen(dirname(to), 'r', fsyncSync);
  } catch {
    // Windows and some network drives cannot flush a folder. The file is whole under either name.
  }
}

const followLinks = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

/**
 * The package write-file-atomic is not used, because it overlooks a short write. On a full disk it puts half a file in
 * the old one's place.
 */
function replace(target: string, data: string | Uint8Array): void {
  const draft = draftIn(dirname(target));
  const fill = (file: number): void => {
    writeFileSync(file, data);
    fsyncSync(file);
  };
  try {
    withOpen(draft, 'wx', fill, statSync(target, { throwIfNoEntry: false })?.mode);
    putInPlace(draft, target);
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}

/** Afterwards the file holds all of `data`, or what it held before. Throws an InputError that names path and cause. */
export function writeWhole(path: string, data: string | Uint8Array): void {
  try {
    replace(followLinks(path), data);
  } catch (error) {
    throw explainFileError(error, path, 'written');
  }
}

/** Like `writeWhole`, for a file that other code writes. `fill` gets the path of an empty draft. */
export async function fillWhole(path: string, fill: (draft: string) => Promise<void>): Promise<void> {
  const target = followLinks(path);
  const draft = draftIn(dirname(target));
  try {
    writeFileSync(draft, '', { flag: 'wx' });
    await fill(draft);
    withOpen(draft, 'r+', fsyncSync);
    putInPlace(draft, target);
  } catch (error) {
    throw explainFileError(error, path, 'written');
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}

/** Copies those entries of a folder, with all that is in them, and flushes each file to the disk. */
export function copyFolder(from: string, to: string, names = readdirSync(from)): void {
  mkdirSync(to, { recursive: true });
  for (const name of names) {
    const [source, copy] = [join(from, name), join(to, name)];
    if (statSync(source).isDirectory()) copyFolder(source, copy);
    else {
      copyFileSync(source, copy);
      // The copy of a read-only file is read-only too, and Windows flushes only a file that is open for writing.
      chmodSync(copy, 0o644);
      withOpen(copy, 'r+', fsyncSync);
    }
  }
}

/** Makes the folder and tries it, so that a long job does not end in finding that its files cannot be written. */
export function prepareFolder(folder: string, fileNames: string[]): void {
  let path = folder;
  try {
    mkdirSync(folder, { recursive: true });
    const probe = draftIn(folder);
    try {
      writeFileSync(probe, '.');
    } finally {
      rmSync(probe, { force: true });
    }
    for (path of fileNames.map((name) => join(folder, name))) if (existsSync(path)) closeSync(openSync(path, 'r+'));
  } catch (error) {
    throw explainFileError(error, path, 'written');
  }
}
