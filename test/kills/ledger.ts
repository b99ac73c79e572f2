import { fail } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';

/** One thing in the store, and what it may be after a kill: as last acknowledged, or as the change in flight has it. */
export class Entry {
  static acknowledged = 0;
  value;
  #inFlight = [];
  #name;
  #read;

  constructor(name, read) {
    this.#name = name;
    this.#read = read;
  }

  async change(value, send) {
    this.#inFlight = [value];
    await send();
    [this.value, this.#inFlight] = [value, []];
    Entry.acknowledged++;
  }

  async verify(app) {
    const found = await this.#read(app);
    const allowed = this.value === undefined ? [found] : [this.value, ...this.#inFlight];
    if (!allowed.some((each) => isDeepStrictEqual(each, found)))
      fail(`${this.#name}: found ${JSON.stringify(found)}, but acknowledged was ${JSON.stringify(this.value)}`);
    [this.value, this.#inFlight] = [found, []];
  }
}
