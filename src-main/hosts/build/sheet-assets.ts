/** Puts the sheets' messages and font into the bundles, and fails the build on a message that is missing or malformed. */
import { IntlMessageFormat } from 'intl-messageformat';
import type { Plugin } from 'vite';
import * as assets from '../../sheets/assets.ts';

type Elements = ReturnType<IntlMessageFormat['getAst']>;
type Messages = Record<string, unknown>;

/** Whole counts up to this show every plural form that a sheet can need. */
const COUNTS_TRIED = 200;

/** The names of a message's values. It throws for a plural that lacks one of the language's forms. */
function valuesIn(elements: Elements, forms: string[]): string[] {
  return elements.flatMap((element) => {
    if (!('options' in element)) return element.type === 0 || !('value' in element) ? [] : [element.value];
    const given = Object.keys(element.options);
    const lacking = forms.filter((form) => !given.includes(form));
    // A word that never changes needs only "other".
    if ('pluralType' in element && given.length > 1 && lacking.length > 0)
      throw new Error(`its plural lacks ${lacking.join(' and ')}`);
    return [element.value, ...Object.values(element.options).flatMap(({ value }) => valuesIn(value, forms))];
  });
}

function valuesOf(text: unknown, language: string, forms: string[]): Set<string> {
  if (typeof text !== 'string' || text.trim() === '') throw new Error('it is missing');
  return new Set(valuesIn(new IntlMessageFormat(text, language, undefined, { ignoreTag: true }).getAst(), forms));
}

export function faultsIn(language: string, messages: Messages, english: Messages): string[] {
  const rules = new Intl.PluralRules(language);
  const forms = [...new Set(Array.from({ length: COUNTS_TRIED }, (_, count) => rules.select(count)))];
  return Object.keys({ ...english, ...messages }).flatMap((name) => {
    try {
      if (!(name in english)) throw new Error('English has no such message');
      const [own, given] = [valuesOf(messages[name], language, forms), valuesOf(english[name], 'en', [])];
      const unknown = [...own].find((value) => !given.has(value));
      // A count that only chooses an English form is not in the message's name, and may go unused.
      const unused = [...given].find((value) => !own.has(value) && name.includes(`{${value}}`));
      if (unknown ?? unused) throw new Error(unknown ? `{${unknown}} is not given` : `{${unused}} is left out`);
      return [];
    } catch (error) {
      return [`${language}.json, ${JSON.stringify(name)}: ${(error as Error).message}`];
    }
  });
}

export function sheetAssets(): Plugin {
  return {
    name: 'sheet-assets',
    buildStart() {
      const { CATALOGUES } = assets;
      const faults = Object.entries(CATALOGUES).flatMap(([code, messages]) => faultsIn(code, messages, CATALOGUES.en));
      if (faults.length > 0) this.error(faults.join('\n'));
    },
    load(id) {
      if (!id.endsWith('/src-main/sheets/assets.ts')) return undefined;
      return Object.entries(assets)
        .map(([name, value]) => `export const ${name} = JSON.parse(${JSON.stringify(JSON.stringify(value))});`)
        .join('\n');
    },
  };
}
