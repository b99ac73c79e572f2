/**
 * Text whose height is known before a browser sees it. Widths are upper bounds for the font that the style
 * sheet carries, so real text takes as many lines as counted here, or fewer.
 */
import { markup, type Markup } from './markup.ts';

/** Millimetres. */
export const TEXT_STYLES = {
  small: { size: 2.9, line: 3.6, bold: false },
  label: { size: 2.6, line: 3.4, bold: true },
  plain: { size: 3.2, line: 4.1, bold: false },
  strong: { size: 3.2, line: 4.1, bold: true },
  large: { size: 4.2, line: 5.2, bold: true },
  title: { size: 6, line: 7.2, bold: true },
  huge: { size: 14, line: 16, bold: true },
} as const;

export type TextStyle = keyof typeof TEXT_STYLES;

export interface Paragraph {
  style: TextStyle;
  text: string;
  /** Set in bold before the text. */
  lead?: string;
}

const styled =
  (style: TextStyle) =>
  (text: string, lead?: string): Paragraph => ({ style, text, lead });

export const small = styled('small');
export const label = styled('label');
export const plain = styled('plain');
export const strong = styled('strong');
export const large = styled('large');
export const title = styled('title');
export const huge = styled('huge');

const BOLD_WIDENING = 1.16;

const EM_BY_CHARACTER = new Map(
  Object.entries({
    "ijl'": 0.27,
    ' \u00a0I.,': 0.29,
    ':;|/': 0.32,
    'ftr()[]!·łť': 0.38,
    '-': 0.42,
    cszJ: 0.515,
    kvxy: 0.535,
    'abdeghnopquL0123456789–_*?"$': 0.575,
    ABEFKPSTVXYZ: 0.69,
    'wCDHNRU×': 0.745,
    'mM☐': 0.9,
    'W@%—…': 1.02,
  }).flatMap(([characters, em]) => [...characters].map((character) => [character, em] as const)),
);

function emOf(character: string): number {
  // An accent adds no width to its letter.
  const known = EM_BY_CHARACTER.get(character) ?? EM_BY_CHARACTER.get(character.normalize('NFD')[0]);
  const latin = character < '\u0250' && !'\tÆæŒœ¼½¾©®'.includes(character);
  return known ?? (latin ? 0.8 : 1.3);
}

/** Gives an upper bound on the text's width, in ems. */
export function widthOf(text: string, bold = false): number {
  let width = 0;
  for (const character of text) width += emOf(character);
  return bold ? width * BOLD_WIDENING : width;
}

const wholeText = ({ lead, text }: Paragraph): string => (lead ? `${lead} ${text}` : text);

/** Where each line starts. A word moves to a new line whole, and is broken only if it is longer than a line. */
function lineStarts(paragraph: Paragraph, widthMm: number): number[] {
  const { size, bold } = TEXT_STYLES[paragraph.style];
  const boldUntil = bold ? Infinity : (paragraph.lead?.length ?? 0);
  const starts = [0];
  let [at, lineMm, wordStart, wordMm] = [0, 0, 0, 0];
  for (const character of wholeText(paragraph)) {
    const mm = emOf(character) * size * (at < boldUntil ? BOLD_WIDENING : 1);
    const next = at + character.length;
    if (character === '\n' || character === '\r') {
      starts.push(next);
      [lineMm, wordStart, wordMm] = [0, next, 0];
    } else if (character === ' ') {
      [lineMm, wordStart, wordMm] = [lineMm + mm, next, 0];
    } else {
      if (lineMm + mm > widthMm && wordStart > starts[starts.length - 1]) {
        starts.push(wordStart);
        lineMm = wordMm;
      }
      if (lineMm + mm > widthMm && lineMm > 0) {
        starts.push(at);
        [lineMm, wordStart, wordMm] = [0, at, 0];
      }
      lineMm += mm;
      wordMm += mm;
    }
    at = next;
  }
  return starts;
}

/** A piece of a page, and the most height that it can take. */
export interface Piece {
  markup: Markup;
  heightMm: number;
}

/** Sets a paragraph as one piece. One that is higher than `mostMm` is cut into pieces that are no higher. */
export function setParagraph(paragraph: Paragraph, widthMm: number, mostMm = Infinity): Piece[] {
  const { style, lead } = paragraph;
  const { line } = TEXT_STYLES[style];
  const starts = lineStarts(paragraph, widthMm);
  const linesEach = Math.min(starts.length, Math.floor(mostMm / line));
  const pieces: Piece[] = [];
  for (let first = 0; first < starts.length; first += linesEach) {
    const text = wholeText(paragraph).slice(starts[first], starts[first + linesEach]);
    const boldLength = Math.max(0, (lead?.length ?? 0) - starts[first]);
    const bold = boldLength > 0 && markup`<b>${text.slice(0, boldLength)}</b>`;
    const heightMm = Math.min(linesEach, starts.length - first) * line;
    pieces.push({ markup: markup`<p class="${style}">${bold}${text.slice(boldLength)}</p>`, heightMm });
  }
  return pieces;
}
