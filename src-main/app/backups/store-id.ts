/**
 * An id that tells the present store from those that it replaced. It is kept outside the store, which may be
 * unreadable.
 */
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../../exchange/write-whole.ts';
import { UNSTAMPED } from '../../store/backups/stamp.ts';

const notePath = (dataFolder: string): string => join(dataFolder, 'store-id.txt');

export const storeIdIn = (dataFolder: string): string =>
  existsSync(notePath(dataFolder)) ? readFileSync(notePath(dataFolder), 'utf8').trim() : UNSTAMPED.storeId;

/** Call this before the store is replaced. A kill in between then only keeps one backup more than is needed. */
export const renewStoreId = (dataFolder: string): void => writeWhole(notePath(dataFolder), `${randomUUID()}\n`);
