/** Holds a workbook's XML against the limits, long before a parser would have built its cells. */
import { limits, type SheetSize } from '../domain/limits.ts';
import { checkLimit, checkSize } from './sheet.ts';

export const isSheet = (part: Buffer): boolean =>
  /<(?:\w{1,20}:)?sheetData[\s/>]/.test(part.toString('latin1', 0, 1 << 20));

/** Any but one that is only formatted. */
const CELL = /<(?!c r="[^<>]{0,100}\/>)(?:\w{1,20}:)?c[\s/>]/g;
/** From a row's first value to its end. */
const FILLED_ROW = /<(?:\w{1,20}:)?(?:v|is)[\s/>][^]*?(?:row>|$)/g;
/** A filled cell beyond column ZZ. */
const FAR_RIGHT = /<c r="([A-Z]{3})\d+"[^<>]{0,100}><(?:v|is|f)\b/g;
const ELEMENT = /<\w/g;

/** Without building the matches, of which there may be millions. */
function forEachMatch(xml: string, pattern: RegExp, visit: () => void): void {
  for (pattern.lastIndex = 0; pattern.test(xml);) visit();
}

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);

/** A text past the limit covers one of these evenly spaced probes, so only they are looked at. */
function checkTexts(xml: string): void {
  const { cellLength } = limits.spreadsheet;
  for (let probe: number = cellLength; probe < xml.length; probe += cellLength) {
    const start = xml.lastIndexOf('<', probe);
    probe = xml.indexOf('<', probe);
    if (probe < 0) return;
    if (probe - start < cellLength || !/^<(?:\w+:)?[tv][\s>]/.test(xml.slice(start, start + 30))) continue;
    // An escape takes ten bytes at most, so a text of ten times the limit need not be decoded to its end.
    const from = xml.indexOf('>', start) + 1;
    const text = Buffer.from(xml.slice(from, Math.min(probe, from + 11 * cellLength)), 'latin1').toString();
    checkLimit('characters in a cell', text.replace(/&#?\w+;|_x[\dA-F]{4}_/gi, '?').length);
  }
}

/** Gives a function that takes the parts one by one, since the limits are on all of them together. */
export function partCounter(size: SheetSize): (part: Buffer) => void {
  let [rows, cells, elements] = [0, 0, 0];
  return (part) => {
    const xml = part.toString('latin1');
    checkTexts(xml);
    if (!isSheet(part))
      return forEachMatch(xml, ELEMENT, () => checkLimit('shared texts, formats and comments', ++elements));
    forEachMatch(xml, FILLED_ROW, () => checkSize(size, 'rows', ++rows));
    forEachMatch(xml, CELL, () => checkSize(size, 'cells', ++cells));
    for (const [, letters] of xml.matchAll(FAR_RIGHT)) checkLimit('columns', columnNumber(letters));
  };
}
