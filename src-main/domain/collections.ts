export function sum<T>(rows: Iterable<T>, valueOf: (row: T) => number): number {
  let total = 0;
  for (const row of rows) total += valueOf(row);
  return total;
}

export function byId<T extends { id: string }>(rows: readonly T[]): Map<string, T> {
  return new Map(rows.map((row) => [row.id, row]));
}

/** Groups keep the order in which their keys first appear. */
export function groupBy<T, K>(rows: Iterable<T>, keyOf: (row: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

/** Lowest key first, and equals in their order. Each key is asked for once, so it may be costly or random. */
export function sortedBy<T>(rows: readonly T[], keyOf: (row: T) => number): T[] {
  return rows
    .map((row) => ({ row, key: keyOf(row) }))
    .sort((a, b) => a.key - b.key)
    .map(({ row }) => row);
}

/** The name, or else "name (2)", "name (3)" and so on. */
export function freeName(wanted: string, taken: readonly string[]): string {
  let name = wanted;
  for (let copy = 2; taken.includes(name); copy++) name = `${wanted} (${copy})`;
  return name;
}

/** Use this for a value that earlier validation guarantees. Its absence is a fault of the program, not of the input. */
export function required<T>(value: T | undefined | null, what: string): T {
  if (value === undefined || value === null) throw new Error(`Expected ${what} to exist`);
  return value;
}
