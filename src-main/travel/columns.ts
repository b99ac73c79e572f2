/** Lists of millions of numbers, kept outside the JavaScript heap. */

export class Column<Values extends Int32Array | Float64Array> {
  length = 0;
  private values: Values;
  private readonly Type: new (length: number) => Values;

  constructor(Type: new (length: number) => Values) {
    this.Type = Type;
    this.values = new Type(64);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new this.Type(Math.ceil(this.length * 1.5));
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }

  /** Returns a view of the values, not a copy. */
  all(): Values {
    return this.values.subarray(0, this.length) as Values;
  }
}

export const intColumn = (): Column<Int32Array> => new Column<Int32Array>(Int32Array);

/** Group `g` holds `items[first[g]]` up to, but not including, `items[first[g + 1]]`. */
export interface Groups {
  first: Int32Array;
  items: Int32Array;
}

/** The positions in `keys`, grouped by the key that stands there. */
export function groupPositions(keys: Int32Array, groupCount: number): Groups {
  const first = new Int32Array(groupCount + 1);
  for (let at = 0; at < keys.length; at++) first[keys[at] + 1]++;
  for (let group = 0; group < groupCount; group++) first[group + 1] += first[group];
  const next = first.slice();
  const items = new Int32Array(keys.length);
  for (let at = 0; at < keys.length; at++) items[next[keys[at]]++] = at;
  return { first, items };
}

export const itemsOf = ({ first, items }: Groups, group: number): Int32Array =>
  items.subarray(first[group], first[group + 1]);

/** Numbers each distinct value in the order of its first appearance. */
export class Dictionary<Value> {
  readonly values: Value[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(value: Value): number {
    const key = typeof value === 'string' ? value : JSON.stringify(value);
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.values.push(value) - 1));
    return number;
  }
}
