import MiniSearch from 'minisearch';
import type { ManualPage } from '../../../src-main/app/help/manual-page.ts';

export interface Hit {
  topic: string;
  title: string;
  pageLabel: string;
  excerpt: string;
  /** These are the matching words, spelt as they are in the section. */
  terms: string[];
}

const MOST_HITS = 20;
const EXCERPT = { before: 30, length: 110 };

function textOf(html: string): string {
  const spaced = html.replace(/^<h\d>.*?<\/h\d>/, '');
  return (new DOMParser().parseFromString(spaced, 'text/html').body.textContent ?? '').replace(/\s+/g, ' ').trim();
}

/**
 * Matches each of `terms` as a whole word. They need no escaping, since the index cuts them down to letters and digits.
 */
export const patternOf = (terms: string[]): RegExp =>
  new RegExp(`(?<![\\p{L}\\p{N}])(?:${terms.join('|')})(?![\\p{L}\\p{N}])`, 'giu');

function excerptOf(text: string, terms: string[]): string {
  const found = text.search(patternOf(terms));
  const start = found > EXCERPT.before ? text.lastIndexOf(' ', found - EXCERPT.before) + 1 : 0;
  const rest = text.slice(start);
  const cut = rest.length > EXCERPT.length ? `${rest.slice(0, rest.lastIndexOf(' ', EXCERPT.length))}…` : rest;
  return start > 0 ? `…${cut}` : cut;
}

/** Sections that hold every word, the best first. A word may be unfinished or a little misspelt. */
export function searchIn(pages: ManualPage[]): (words: string) => Hit[] {
  const sections = pages.flatMap(({ id, label, sections }) =>
    sections.map(({ anchor, title, html }) => ({
      topic: `${id}/${anchor}`,
      title,
      pageLabel: label,
      text: textOf(html),
    })),
  );
  const index = new MiniSearch({
    fields: ['title', 'pageLabel', 'text'],
    tokenize: (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [],
    searchOptions: { boost: { title: 3 }, prefix: true, fuzzy: (term) => term.length > 5 && 1, combineWith: 'AND' },
  });
  index.addAll(sections.map((section, id) => ({ id, ...section })));
  return (words) =>
    index
      .search(words)
      .slice(0, MOST_HITS)
      .map(({ id, terms }) => {
        const { text, ...section } = sections[id];
        return { ...section, terms, excerpt: excerptOf(text, terms) };
      });
}
