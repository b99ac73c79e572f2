import { roundTo } from '../units.ts';
import { inNarrowLetters } from './words.ts';

export type Axis = 'lat' | 'lon';

export interface LatLon {
  lat: number;
  lon: number;
}

/** "O" is left out: it is east in German and west in French, Spanish and Portuguese. */
const ANGLE =
  /^([NSEW]?) ?([+-]?)(\d+(?:[.,]\d+)?) ?[°:d]? ?(?:(?<=[°:d ])(\d+(?:[.,]\d+)?) ?[':]? ?(?:(?<=[': ])(\d+(?:[.,]\d+)?) ?"?)?)? ?([NSEW]?)$/i;

function plainMarks(text: string): string {
  return inNarrowLetters(text)
    .replace(/\s+/g, ' ')
    .replace(/[º˚]/g, '°')
    .replace(/[′’´]/g, "'")
    .replace(/[″”]|''/g, '"')
    .replace(/[−–]/g, '-')
    .trim();
}

function readAngle(text: string): { degrees: number; axis?: Axis } | undefined {
  const match = ANGLE.exec(text.trim());
  if (!match) return undefined;
  const [, before, sign, wholeText, minuteText = '', secondText = '', after] = match;
  const [whole, minutes, seconds] = [wholeText, minuteText, secondText].map((part) => Number(part.replace(',', '.')));
  const side = (before + after).toUpperCase();
  if (side.length > 1 || (side && sign) || minutes >= 60 || seconds >= 60) return undefined;
  if ((minuteText && /[.,]/.test(wholeText)) || (secondText && /[.,]/.test(minuteText))) return undefined;
  const size = minuteText ? roundTo(whole + minutes / 60 + seconds / 3600, 7) : whole;
  const degrees = (sign === '-' || side === 'S' || side === 'W' ? -size : size) + 0;
  return side ? { degrees, axis: 'NS'.includes(side) ? 'lat' : 'lon' } : { degrees };
}

/** Degrees from `-8.6291`, `48,137`, `8°37'45"W` or `N 48 08.23`. Its range is for the caller to check. */
export function parseAngle(text: string, axis: Axis): number | undefined {
  if (/^-?\d(?:[.,]\d+)?e[+-]\d+$/i.test(text)) return Number(text.replace(',', '.'));
  const angle = readAngle(plainMarks(text));
  return angle && (angle.axis ?? axis) === axis ? angle.degrees : undefined;
}

/** The pin of a Google Maps link, or else the centre of any map link. */
const LINKS = [
  /!3d(-?\d+\.\d+)!4d(-?\d+\.\d+)/,
  /mlat=(-?\d+\.\d+)&mlon=(-?\d+\.\d+)/,
  /(?:@|geo:|[?&](?:q|ll|query)=|#map=\d+\/)(-?\d+\.\d+)(?:[,/]|%2C)(-?\d+\.\d+)/i,
];
const LONGEST_PAIR = 80;

function pairOf(firstText: string, secondText: string): LatLon | undefined {
  const [first, second] = [readAngle(firstText), readAngle(secondText)];
  if (!first || !second || Boolean(first.axis) !== Boolean(second.axis)) return undefined;
  if (first.axis && first.axis === second.axis) return undefined;
  const [lat, lon] = first.axis === 'lon' ? [second, first] : [first, second];
  return { lat: lat.degrees, lon: lon.degrees };
}

/**
 * `48.137, 11.575`, `48,137 11,575`, `41°09'N 8°37'W`, or a link to a map. Latitude comes first unless letters say
 * otherwise. A text that can be cut in two in different ways is refused. The range is for the caller to check.
 */
export function parseLatLon(text: string): LatLon | undefined {
  const link = LINKS.map((pattern) => pattern.exec(text)).find(Boolean);
  if (link) return { lat: Number(link[1]), lon: Number(link[2]) };
  const plain = plainMarks(text.replace(/^[([]|[)\]]$/g, ''));
  if (plain.length > LONGEST_PAIR || /^-?\d+,\d+$/.test(plain)) return undefined;
  for (const separator of [/[;/]|, /g, / /g, /,/g]) {
    const pairs = [...plain.matchAll(separator)]
      .map((cut) => pairOf(plain.slice(0, cut.index), plain.slice(cut.index + cut[0].length)))
      .filter((pair) => pair !== undefined);
    if (pairs.length > 0) return pairs.length === 1 ? pairs[0] : undefined;
  }
  return undefined;
}
