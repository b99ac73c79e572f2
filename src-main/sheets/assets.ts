/** What the sheets take from other files. The build puts these values in place of this module (`hosts/build/sheet-assets.ts`). */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { LANGUAGE_CODES, type Language } from '../domain/language/languages.ts';
import type { Catalogue } from '../domain/language/messages.ts';

const read = (path: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(path));

export const CATALOGUES = Object.fromEntries(
  LANGUAGE_CODES.map((code) => [code, JSON.parse(String(read(`../domain/language/messages/${code}.json`)))]),
) as Record<Language, Catalogue>;

const FONT = '@fontsource-variable/inter';
const ranges: Record<string, string> = JSON.parse(String(read(`${FONT}/unicode.json`)));

/** Inter, under the SIL Open Font License. A language in another script needs its subset here, such as "cyrillic". */
export const FONT_SUBSETS = ['latin-ext', 'latin'].map((subset) => ({
  unicodeRange: ranges[subset],
  woff2InBase64: read(`${FONT}/files/inter-${subset}-wght-normal.woff2`).toString('base64'),
}));
