import JsBarcode from 'jsbarcode';
import { t } from '../../domain/language/messages.ts';
import { markup } from '../layout/markup.ts';
import type { Piece } from '../layout/text.ts';
import { drawing } from './drawing.ts';

/** Code 128 asks for ten blank modules at each end. */
const QUIET_MODULES = 10;

/** Whole dots at 300 dpi, widest first. Hand scanners miss narrower bars. */
const MODULES_MM = [6, 5, 4, 3].map((dots) => (dots * 25.4) / 300);

/** Code 128. Nothing for a text that is not printable ASCII, or too long to be scanned at this width. */
export function barcode(text: string, widthMm: number, heightMm: number): Piece | undefined {
  if (!/^[ -~]+$/.test(text)) return undefined;
  const encoded: { encodings?: { data: string }[] } = {};
  JsBarcode(encoded, text, { format: 'CODE128' });
  const modules = (encoded.encodings ?? []).map(({ data }) => data).join('');
  const length = modules.length + 2 * QUIET_MODULES;
  const moduleMm = MODULES_MM.find((mm) => mm * length <= widthMm);
  if (!moduleMm) return undefined;
  const bars = [...modules.matchAll(/1+/g)].map(
    ({ 0: bar, index }) => markup`M${index + QUIET_MODULES} 1h${bar.length}V${heightMm - 1}h-${bar.length}z`,
  );
  const content = markup`<path transform="scale(${moduleMm.toFixed(4)} 1)" d="${bars}" shape-rendering="crispEdges"/>`;
  return drawing(t('Barcode of {text}', { text }), moduleMm * length, heightMm, content);
}
