import { LANGUAGES } from '../language/languages.ts';
import type { Column } from './table.ts';

const languages = Object.entries(LANGUAGES);
const key = languages.map(([code, { name }]) => `${code} ${name}`).join(', ');

export const languageColumn: Column = {
  key: 'language',
  header: 'Language',
  hint: `of their papers: ${key}; empty for the company's`,
  aliases: 'lang, sprache, idioma, lingua, lengua, langue, jezyk, jazyk',
  type: {
    kind: 'choice',
    words: Object.fromEntries(
      languages.map(([code, { name, ownName, locale, aliases }]) => [code, [name, ownName, locale, aliases].join()]),
    ),
  },
};
