import { InputError } from '../domain/input-error.ts';
import { limits, refusePast } from '../domain/limits.ts';

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"\\,:[]{}'].map(
  (mark) => mark.charCodeAt(0),
);

/** Counts what a JSON text holds before it is parsed, which would spend the memory that the limits guard. */
export function checkJsonLimits(text: string): void {
  const most = limits.json;
  /** Hashes, so that no name has to be cut out of the text. */
  const fieldNames = new Set<number>();
  let [depth, containers, texts, values, hash] = [0, 0, 0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === COMMA) refusePast(most.values, ++values, 'values');
    else if (code === QUOTE) {
      const start = at;
      hash = 0;
      // A text that lacks its closing quote ends with its line, and is left for the parser to find.
      for (let inner; (inner = text.charCodeAt(++at)) !== QUOTE && inner >= 0x20;) {
        if (inner === BACKSLASH) at++;
        hash = (Math.imul(hash, 31) + inner) & 0x3fffffff;
      }
      refusePast(most.textLength, at - start - 1, 'characters in one text');
      refusePast(most.texts, ++texts, 'texts and field names');
    } else if (code === COLON) refusePast(most.fieldNames, fieldNames.add(hash).size, 'different field names');
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > most.nesting) throw new InputError(`is nested too deeply: the limit on nesting is ${most.nesting}`);
      refusePast(most.containers, ++containers, 'objects and lists');
    }
  }
}
