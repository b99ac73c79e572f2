import { InputError } from '../domain/input-error.ts';
import { limits, refusePast } from '../domain/limits.ts';

/** A document's own long lists. Its reader would count them too, but only after all has been parsed. */
const LISTS = new Map(
  (['suppliers', 'orders', 'pallets', 'routes'] as const).map((name) => [name as string, limits[name]]),
);

/** Where the text that starts there ends. One that lacks its quote ends with its line, and is left for the parser. */
function endOfText(json: string, start: number): number {
  let at = start;
  for (let code; (code = json.charCodeAt(at)) !== 0x22 /* " */ && code >= 0x20;) at += code === 0x5c /* \ */ ? 2 : 1;
  return at;
}

function hashOf(json: string, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + json.charCodeAt(at)) & 0x3fffffff;
  return hash;
}

/** Counts what a JSON text holds before it is parsed, which would spend the memory that the limits guard. */
export function checkJsonLimits(json: string): void {
  const most = limits.json;
  const fieldNames = new Set<number>();
  let [depth, containers, texts, values] = [0, 0, 0, 0];
  /** Of the latest text. */
  let [start, end] = [0, 0];
  let list = { name: '', limit: Infinity, entries: 0 };
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    // Digits, points and spaces are nearly all of a large file.
    if (code <= 0x20 || (code >= 0x2d && code <= 0x39)) continue;
    switch (json[at]) {
      case ',':
        refusePast(most.values, ++values, 'values');
        if (depth === 2) refusePast(list.limit, ++list.entries, list.name, list.name);
        break;
      case '"':
        start = at + 1;
        at = end = endOfText(json, start);
        refusePast(most.textLength, end - start, 'characters in one text');
        refusePast(most.texts, ++texts, 'texts and field names');
        break;
      case ':':
        refusePast(most.fieldNames, fieldNames.add(hashOf(json, start, end)).size, 'different field names');
        if (depth === 1) {
          const name = json.slice(start, end);
          list = { name, limit: LISTS.get(name) ?? Infinity, entries: 1 };
        }
        break;
      case '[':
      case '{':
        if (++depth > most.nesting)
          throw new InputError(`is nested too deeply: the limit on nesting is ${most.nesting}`);
        refusePast(most.containers, ++containers, 'objects and lists');
        break;
      case ']':
      case '}':
        depth--;
    }
  }
}
