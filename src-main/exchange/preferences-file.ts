/** A small JSON file of preferences, which is never worth refusing to start for. */
import { readFileSync } from 'node:fs';
import type { z } from 'zod';
import { writeWhole } from './write-whole.ts';

function readObject(path: string): Record<string, unknown> {
  try {
    // Trimming also drops the byte-order mark that an editor may have added.
    return { ...JSON.parse(readFileSync(path, 'utf8').trim()) };
  } catch {
    // Missing, unreadable or damaged: the defaults hold.
    return {};
  }
}

/** The fields that are sound. One that is not spoils no other. */
export function readPreferences<Schema extends z.ZodObject>(path: string, schema: Schema): Partial<z.output<Schema>> {
  const stored = readObject(path);
  const fields = Object.entries<z.ZodType>(schema.shape).map(([name, field]) => [
    name,
    field.safeParse(stored[name]).data,
  ]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** An undefined value removes its field. Fields that only a newer version knows are kept. */
export function changePreferences(path: string, changes: object): void {
  writeWhole(path, `${JSON.stringify({ ...readObject(path), ...changes }, null, 2)}\n`);
}
