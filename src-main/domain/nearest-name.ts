import editDistance from 'damerau-levenshtein';

/** Longer texts are compared by their start, which keeps a comparison cheap. */
const COMPARED_LENGTH = 64;

const simplify = (name: string): string =>
  name
    .slice(0, COMPARED_LENGTH)
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** The known name that `name` most likely misspells or cuts short, if any is close enough to be worth offering. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const typed = simplify(name);
  const allowed = Math.ceil((typed.length - 1) / 3);
  let best: { name: string; slips: number } | undefined;
  for (const candidate of known) {
    const simple = simplify(candidate);
    const cutShort = typed.length >= 3 && simple.startsWith(typed);
    if (!cutShort && Math.abs(simple.length - typed.length) > allowed) continue;
    const slips = Math.min(editDistance(typed, simple).steps, cutShort ? allowed : Infinity);
    if (slips <= allowed && slips < (best?.slips ?? Infinity)) best = { name: candidate, slips };
  }
  return best?.name;
}

/** Gives an ending for a fault's message, such as `; did you mean "EUR"?`. It is empty if no name is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const nearest = nearestName(name, known);
  return nearest === undefined ? '' : `; did you mean "${nearest}"?`;
}
