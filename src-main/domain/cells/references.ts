import { groupBy } from '../collections.ts';
import { didYouMean } from '../nearest-name.ts';
import { quoted } from './cell.ts';

/** What a cell can name. */
export type Subject =
  'supplier' | 'box type' | 'pallet type' | 'vehicle type' | 'part' | 'packaging' | 'place' | 'carrier' | 'rate card';

export interface Named {
  id: string;
  name?: string;
  /** Its earlier ids and names, which count only where no thing has them now. */
  formerly?: string[];
}

/** Finds the things that a text may mean. More than one means that the text does not tell them apart. */
export interface Finder {
  byId(text: string): Named[];
  byFormer(text: string): Named[];
  byIdOrName(text: string): Named[];
  /** Gives an ending for a fault's message that offers the nearest known name, if one is near. */
  hint(text: string): string;
}

/** The search for the nearest name is slow, and a file with more unknown names than this is the wrong file. */
const MOST_HINTS = 50;

/** A word processor curls apostrophes and lengthens dashes as they are typed. */
const caseless = (text: string): string =>
  text.normalize('NFC').toLowerCase().replace(/[‘’]/g, "'").replace(/[–—]/g, '-').replace(/\s+/g, ' ').trim();

/**
 * Vehicles and drivers have names and no ids. This gives the known name that a text means, whatever its letter case, its
 * kind of spaces or the way that its accents are stored. A text that means no name, or several, stays as it is.
 */
export function spelledAmong(names: readonly string[], text: string): string {
  if (names.includes(text)) return text;
  const wanted = caseless(text);
  const alike = names.filter((name) => caseless(name) === wanted);
  return alike.length === 1 ? alike[0] : text;
}

/** An exact id comes first, then an id in any letter case, then `0042` for the `42` that Excel left. */
function searchBy(things: readonly Named[], idsOf: (thing: Named) => string[]): (text: string) => Named[] | undefined {
  const entries = things.flatMap((thing) => idsOf(thing).map((id) => ({ id, thing })));
  const exact = groupBy(entries, ({ id }) => id);
  const ids = groupBy(entries, ({ id }) => caseless(id));
  const unpadded = groupBy(entries, ({ id }) => (/^\d+$/.test(id) ? id.replace(/^0+(?=\d)/, '') : undefined));
  return (text) => {
    const found = exact.get(text) ?? ids.get(caseless(text)) ?? unpadded.get(text);
    return found && [...new Set(found.map(({ thing }) => thing))];
  };
}

/** An id comes first, then a name, then an earlier id or name. */
export function finderOf(things: readonly Named[]): Finder {
  const find = searchBy(things, ({ id }) => [id]);
  const findFormer = searchBy(things, ({ formerly = [] }) => formerly);
  const names = groupBy(things, ({ name }) => name && caseless(name));
  let hints = 0;
  return {
    hint: (text) =>
      hints++ < MOST_HINTS
        ? didYouMean(
            text,
            things.flatMap(({ id, name }) => (name ? [id, name] : [id])),
          )
        : '',
    byId: (text) => find(text) ?? [],
    byFormer: (text) => findFormer(text) ?? [],
    byIdOrName: (text) => find(text) ?? names.get(caseless(text)) ?? findFormer(text) ?? [],
  };
}

/** Why a text that does not mean exactly one thing is refused. */
export function mismatchOf(text: string, subject: Subject, finder: Finder): string {
  const matches = finder.byIdOrName(text);
  if (matches.length === 0) return `there is no ${subject} ${quoted(text)}${finder.hint(text)}`;
  const ids = matches.slice(0, 5).map(({ id }) => quoted(id));
  return `${quoted(text)} could be the ${subject} ${ids.join(' or ')}; write the whole id, as text`;
}
