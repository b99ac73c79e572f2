import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../domain/input-error.ts';
import { checkJsonLimits } from './json-limits.ts';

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

/** JSON.parse often names no place, and each release of Node words it differently, so a second parser finds it. */
function refuseSyntax(text: string): never {
  const onError: NonNullable<Parameters<typeof visit>[1]['onError']> = (code, offset, _length, line, column) => {
    const ended = offset >= text.trimEnd().length;
    const cause = ended
      ? 'the file ends too early'
      : (CAUSES[printParseErrorCode(code)] ?? 'this is not expected here');
    throw new InputError([{ place: `line ${line + 1}, column ${column + 1}`, cause: `not valid JSON: ${cause}` }]);
  };
  visit(text, { onError }, { disallowComments: true });
  throw new InputError('is not valid JSON');
}

/** Throws an InputError that names the line and column of a syntax error. */
export function parseJson(text: string): unknown {
  if (!/\S/.test(text)) throw new InputError('is empty');
  checkJsonLimits(text);
  try {
    return JSON.parse(text);
  } catch {
    return refuseSyntax(text);
  }
}
