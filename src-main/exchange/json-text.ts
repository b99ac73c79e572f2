import { printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser';
import { InputError } from '../domain/input-error.ts';
import { limits, refusePast } from '../domain/limits.ts';

const CAUSES: Record<string, string> = {
  InvalidSymbol: 'text must stand in straight double quotes, and a number must look like 12.5',
  InvalidNumberFormat: 'a number must look like 12.5',
  UnexpectedEndOfNumber: 'a number must look like 12.5',
  PropertyNameExpected: "a field's name in double quotes is expected; is there a comma too many before it?",
  ValueExpected: 'a value is expected; is there a comma too many before it?',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a closing } is expected',
  CloseBracketExpected: 'a closing ] is expected',
  EndOfFileExpected: 'more follows after the closing bracket',
  InvalidCommentToken: 'JSON allows no comments',
  UnexpectedEndOfString: 'a text lacks its closing quote',
  InvalidEscapeCharacter: 'a backslash in a text must be doubled',
  InvalidCharacter: 'a text holds a tab or another control character',
};

const OTHER_KIND = 'it must begin with {; is it another kind of file, such as a spreadsheet?';

/** A document's own long lists. Its reader would count them too, but only after all has been built. */
const LISTS = new Map(
  (['suppliers', 'orders', 'pallets', 'routes'] as const).map((name) => [name as string, limits[name]]),
);

/** Refuses a text as soon as it passes a limit, before any memory is spent on its values. */
function limitKeeper(): JSONVisitor {
  const most = limits.json;
  const fieldNames = new Set<string>();
  let [depth, containers, texts, values] = [0, 0, 0, 0];
  let list = { name: '', limit: Infinity, entries: 0 };
  function countText(text: string): void {
    refusePast(most.textLength, text.length, 'characters in one text');
    refusePast(most.texts, ++texts, 'texts and field names');
  }
  function enter(): void {
    if (++depth > most.nesting) throw new InputError(`is nested too deeply: the limit on nesting is ${most.nesting}`);
    refusePast(most.containers, ++containers, 'objects and lists');
  }
  return {
    onArrayBegin: enter,
    onObjectBegin: enter,
    onArrayEnd: () => void depth--,
    onObjectEnd: () => void depth--,
    onLiteralValue: (value: unknown) => typeof value === 'string' && countText(value),
    onObjectProperty(name) {
      countText(name);
      refusePast(most.fieldNames, fieldNames.add(name).size, 'different field names');
      if (depth === 1) list = { name, limit: LISTS.get(name) ?? Infinity, entries: 1 };
    },
    onSeparator(mark) {
      if (mark !== ',') return;
      refusePast(most.values, ++values, 'values');
      if (depth === 2) refusePast(list.limit, ++list.entries, list.name, list.name);
    },
  };
}

/** JSON.parse keeps no limit and often names no place, so jsonc-parser goes through the text first. */
export function parseJson(text: string): unknown {
  if (!/\S/.test(text)) throw new InputError('is empty');
  const onError: JSONVisitor['onError'] = (code, offset, _length, line, column) => {
    const ended = offset >= text.trimEnd().length;
    const name = printParseErrorCode(code);
    const isOtherKind = name === 'InvalidSymbol' && offset === text.search(/\S/);
    const cause = ended
      ? 'the file ends too early'
      : isOtherKind
        ? OTHER_KIND
        : (CAUSES[name] ?? 'this is not expected here');
    throw new InputError([{ place: `line ${line + 1}, column ${column + 1}`, cause: `not valid JSON: ${cause}` }]);
  };
  visit(text, { ...limitKeeper(), onError }, { disallowComments: true });
  return JSON.parse(text);
}
