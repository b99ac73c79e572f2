import { groupBy } from '../collections.ts';
import { didYouMean } from '../nearest-name.ts';
import { quoted } from './cell.ts';

/** What a cell can name. */
export type Subject = 'supplier' | 'box type' | 'pallet type' | 'vehicle type' | 'place';

export interface Named {
  id: string;
  name?: string;
  /** Its earlier ids and names, which count only where no thing has them now. */
  formerly?: string[];
}

/** Finds the things that a text may mean. More than one means that the text does not tell them apart. */
export interface Finder {
  byId(text: string): Named[];
  byIdOrName(text: string): Named[];
  /** To end a cause with: the nearest known name, if one is near. */
  hint(text: string): string;
}

/** The search for the nearest name is slow, and a file with more unknown names than this is the wrong file. */
const MOST_HINTS = 50;

const caseless = (text: string): string => text.normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim();

/** An exact id comes first, then an id in any letter case, then `0042` for the `42` that Excel left, then a name, then an earlier id or name. */
export function finderOf(things: readonly Named[]): Finder {
  const exact = groupBy(things, ({ id }) => id);
  const ids = groupBy(things, ({ id }) => caseless(id));
  const unpadded = groupBy(things, ({ id }) => (/^\d+$/.test(id) ? id.replace(/^0+(?=\d)/, '') : undefined));
  const names = groupBy(things, ({ name }) => name && caseless(name));
  const former = groupBy(
    things.flatMap((thing) => [...new Set(thing.formerly?.map(caseless))].map((text) => ({ text, thing }))),
    ({ text }) => text,
  );
  const find = (text: string): Named[] | undefined => exact.get(text) ?? ids.get(caseless(text)) ?? unpadded.get(text);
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
    byIdOrName: (text) =>
      find(text) ?? names.get(caseless(text)) ?? former.get(caseless(text))?.map(({ thing }) => thing) ?? [],
  };
}

/** Why a text that does not mean exactly one thing is refused. */
export function mismatchOf(text: string, subject: Subject, finder: Finder): string {
  const matches = finder.byIdOrName(text);
  if (matches.length === 0) return `there is no ${subject} ${quoted(text)}${finder.hint(text)}`;
  const ids = matches.slice(0, 5).map(({ id }) => quoted(id));
  return `${quoted(text)} could be the ${subject} ${ids.join(' or ')}; write the whole id, as text`;
}
