/** A small JSON file of preferences, which is never worth refusing to start for. */
import { readFileSync } from 'node:fs';
import { parse } from 'jsonc-parser';
import type { z } from 'zod';
import { decodeText } from './decode-text.ts';
import { writeWhole } from './write-whole.ts';

function readObject(path: string): Record<string, unknown> {
  try {
    // People edit this file, so a comment or a comma too many must not cost them their other settings.
    return { ...parse(decodeText(readFileSync(path)).text) };
  } catch {
    // Missing or unreadable: the defaults hold.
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
