/**
 * A phrase is a text that is not yet in any language: the name of a message, and the values for its places. A plan keeps
 * its reasons as phrases, so that a sheet can tell them in any language, with that language's way of writing figures.
 */
import { z } from 'zod';
import type { Message } from './messages.ts';

export interface Phrase {
  message: string;
  values?: Record<string, Value>;
}

/**
 * A string is the same in every language, such as a name or a time of day, and a bare number is a count. `mm` holds one
 * length, or the sides of a size. A list's `joint` is "and", "or", or else the very characters between its items.
 */
export type Value =
  string | number | { kg: number } | { mm: number[] } | { cost: number } | { list: Value[]; joint: string } | Phrase;

const valueSchema: z.ZodType<Value> = z.lazy(() =>
  z.union([
    z.string(),
    z.number(),
    z.object({ kg: z.number() }),
    z.object({ mm: z.array(z.number()) }),
    z.object({ cost: z.number() }),
    z.object({ list: z.array(valueSchema), joint: z.string() }),
    phraseSchema,
  ]),
);

export const phraseSchema = z.object({ message: z.string(), values: z.record(z.string(), valueSchema).optional() });

export const phrase = (message: Message, values?: Record<string, Value>): Phrase => ({
  message,
  ...(values && { values }),
});

export const joined = (list: readonly Value[], joint: string): Value =>
  list.length === 1 ? list[0] : { list: [...list], joint };

/** Joins clauses, with "and" between every two of them. There must be at least one. */
export const allOf = (clauses: readonly Value[]): Value =>
  clauses.reduce((first, second) => phrase('{first} and {second}', { first, second }));
