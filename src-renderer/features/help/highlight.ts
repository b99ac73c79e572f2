import { patternOf } from './search.ts';

const NAME = 'found';

/** Highlights the words without changing the text, and returns a function that clears the highlights. */
export function highlight(root: Element, terms: string[]): (() => void) | undefined {
  // An older Firefox has no highlights; the section is still found.
  if (terms.length === 0 || !CSS.highlights) return undefined;
  const ranges: StaticRange[] = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    for (const { index, 0: word } of (node as Text).data.matchAll(patternOf(terms))) {
      ranges.push(
        new StaticRange({
          startContainer: node,
          startOffset: index,
          endContainer: node,
          endOffset: index + word.length,
        }),
      );
    }
  }
  CSS.highlights.set(NAME, new Highlight(...ranges));
  return () => CSS.highlights.delete(NAME);
}
