/** Holds the positions of the nodes that the kept ways name. The other nodes, four in five, take no memory. */

const MISSING = -(2 ** 31);

export class NodeTable {
  readonly lon: Int32Array;
  readonly lat: Int32Array;
  private readonly ids: Float64Array;
  private cursor = 0;

  /** `wanted` may repeat an id. */
  constructor(wanted: Float64Array) {
    const ids = wanted.slice().sort();
    let count = 0;
    for (let at = 0; at < ids.length; at++) if (at === 0 || ids[at] !== ids[count - 1]) ids[count++] = ids[at];
    this.ids = ids.subarray(0, count);
    this.lon = new Int32Array(count);
    this.lat = new Int32Array(count).fill(MISSING);
  }

  /** The node's row, or -1. Quickest when ids come in rising order, as they do in nearly every file. */
  rowOf(id: number): number {
    const { ids } = this;
    let low = this.cursor;
    if (low < ids.length && ids[low] < id) low++;
    const isPlaced = (low === 0 || ids[low - 1] < id) && (low === ids.length || ids[low] >= id);
    if (!isPlaced) {
      low = 0;
      for (let high = ids.length; low < high;) {
        const middle = (low + high) >>> 1;
        if (ids[middle] < id) low = middle + 1;
        else high = middle;
      }
    }
    this.cursor = low;
    return low < ids.length && ids[low] === id ? low : -1;
  }

  /** A way that leaves the extract may name nodes that the file lacks. */
  isFound(row: number): boolean {
    return this.lat[row] !== MISSING;
  }
}
