const withSortedKeys = (_key: string, value: unknown): unknown =>
  value === null || typeof value !== 'object' || Array.isArray(value)
    ? value
    : Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));

/**
 * Equal values give the same text, in whatever order their fields were written, so the text can be sorted or hashed.
 * The store holds hashes of such texts, so their form must not change.
 */
export const canonicalJson = (value: unknown): string => JSON.stringify(value ?? null, withSortedKeys);
