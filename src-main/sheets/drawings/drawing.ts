import { markup, type Markup } from '../layout/markup.ts';
import { widthOf, type Piece } from '../layout/text.ts';

/** Millimetres on paper, from the drawing's top left. */
export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** An SVG whose unit is a millimetre on paper. */
export function drawing(description: string, widthMm: number, heightMm: number, content: Markup): Piece {
  const size = markup`width="${widthMm}mm" height="${heightMm}mm" viewBox="0 0 ${widthMm} ${heightMm}"`;
  return { markup: markup`<svg role="img" aria-label="${description}" ${size}>${content}</svg>`, heightMm };
}

export function rectangle({ x, y, width, height }: Rectangle): Markup {
  return markup`<rect x="${x}" y="${y}" width="${width}" height="${height}"/>`;
}

/** Centred on x, y. */
export function caption(text: string, x: number, y: number, sizeMm: number, bold = false): Markup {
  return markup`<text x="${x}" y="${y}" font-size="${sizeMm}"${bold && markup` font-weight="700"`}>${text}</text>`;
}

/** Lines in the middle of a rectangle, the first in bold, each as large as fits. */
export function captionIn({ x, y, width, height }: Rectangle, lines: string[], largestMm: number): Markup[] {
  const pitch = Math.min(largestMm * 1.1, height / lines.length);
  return lines.map((text, at) => {
    const size = Math.min(pitch * (at === 0 ? 0.9 : 0.7), (0.92 * width) / widthOf(text, at === 0));
    return caption(text, x + width / 2, y + height / 2 + (at - (lines.length - 1) / 2) * pitch, size, at === 0);
  });
}
