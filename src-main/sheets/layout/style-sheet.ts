import { FONT_SUBSETS } from '../assets.ts';
import { CELL_PADDING_MM, CONTENT_WIDTH_MM, GAP_MM } from './blocks.ts';
import { markup, type Markup } from './markup.ts';
import { TEXT_STYLES } from './text.ts';

export const PAPERS = {
  A4: { widthMm: 210, heightMm: 297 },
  Letter: { widthMm: 215.9, heightMm: 279.4 },
} as const;

export type Paper = keyof typeof PAPERS;

export const PAGE_MARGIN_MM = 12;

/** At this size Inter is no wider than `text.ts` counts. Letters that it lacks come from the system's fonts. */
const fontFace = ({ unicodeRange, woff2InBase64 }: (typeof FONT_SUBSETS)[number]): Markup => markup`@font-face {
  font-family: Sheets; font-weight: 100 900; size-adjust: 90%; unicode-range: ${unicodeRange};
  src: url(data:font/woff2;base64,${woff2InBase64}) format("woff2");
}\n`;

/**
 * Every height here is one that `blocks.ts` counts. A page has no fixed height and hides nothing,
 * so a font wider than any allowed for costs an extra sheet, but no text.
 */
export function styleSheet(paper: Paper): Markup {
  const { widthMm, heightMm } = PAPERS[paper];
  const textStyles = Object.entries(TEXT_STYLES).map(
    ([name, { size, line, bold }]) =>
      markup`.${name} { font-size: ${size}mm; line-height: ${line}mm; font-weight: ${bold ? 700 : 400}; }\n`,
  );
  return markup`
@page { size: ${paper}; margin: 0; }
* { box-sizing: border-box; margin: 0; }
html { color-scheme: only light; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { color: #000; font-family: Sheets, Arial, "Liberation Sans", sans-serif; }
/* Inter swaps some signs beside figures, which a PDF could then not be searched for. */
body { font-variant-ligatures: none; }
${FONT_SUBSETS.map(fontFace)}.page { width: ${CONTENT_WIDTH_MM}mm; margin: 0 auto; padding-top: ${PAGE_MARGIN_MM}mm; background: #fff; }
.page + .page, article + article { break-before: page; }
/* Without these, Chrome 114 can push a short page's last table onto a sheet of its own. */
.page { min-height: ${heightMm - 2 * PAGE_MARGIN_MM}mm; }
.page > table:last-child { margin-bottom: 0; }
@media screen {
  body { background: #d9dce1; }
  .page {
    width: ${widthMm}mm; min-height: ${heightMm}mm; margin: 6mm auto;
    padding: ${PAGE_MARGIN_MM}mm ${(widthMm - CONTENT_WIDTH_MM) / 2}mm; box-shadow: 0 1px 4px #0005;
  }
}
header { border-bottom: 0.6mm solid; margin-bottom: ${GAP_MM}mm; }
header table { margin: 0; }
p { white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 2; }
p b { line-height: 0; }
${textStyles}.stamp {
  float: right; margin-top: 0.8mm; padding: 0 1.5mm; border: 0.5mm solid;
  font-size: 3.4mm; line-height: 5mm; font-weight: 700; white-space: nowrap;
}
table { width: 100%; table-layout: fixed; border-collapse: collapse; margin-bottom: ${GAP_MM}mm; }
tr { break-inside: avoid; }
td, th { padding: ${CELL_PADDING_MM.down}mm ${CELL_PADDING_MM.across}mm; text-align: left; vertical-align: top; }
th { vertical-align: bottom; border-bottom: 0.4mm solid; }
.ruled td { border-bottom: 0.2mm solid #777; }
.cut td { border: 0.2mm dashed; }
.figure { text-align: right; }
.ruled td.write-in { border: 0.2mm solid #777; }
.ruled .joined td:not(.write-in) { border-bottom: 0; }
.shaded { background: #ececec; }
svg { display: block; overflow: visible; }
svg text { text-anchor: middle; dominant-baseline: central; }
`;
}
