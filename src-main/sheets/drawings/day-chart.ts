/** A figure from day to day, in black and white. Paper runs no script, so this is not the screen's chart. */
import { valueAt } from '../../domain/comparison/chart-points.ts';
import { formatMeasure, type Measure } from '../../domain/comparison/measures.ts';
import { drawnSeries, type TrendChart, type TrendDay } from '../../domain/comparison/trends.ts';
import { t } from '../../domain/language/messages.ts';
import { formatDate } from '../../domain/region.ts';
import { formatNumber } from '../../domain/units.ts';
import { markup, type Markup } from '../layout/markup.ts';
import type { Piece } from '../layout/text.ts';
import { caption, drawing } from './drawing.ts';

const MARGIN_MM = { left: 13, right: 1, top: 2, bottom: 5 };
const TEXT_MM = 2.5;
/** More points than this would run together. */
const MOST_MARKED = 45;

/** Round steps that span the values, and 0. */
function ticksOf(values: number[], leastStep: number): number[] {
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = Math.max((most - least) / 4, leastStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)];
  return Array.from({ length: Math.max(2, last - first + 1) }, (_, at) => (first + at) * step);
}

/** `days` has those of each point. Points stand evenly, as on screen. A second series is dashed. */
export function dayChart(chart: TrendChart, days: TrendDay[][], width: number, height: number): Piece {
  const series = drawnSeries(chart);
  const { unit } = series[0];
  const values = series.flatMap((measure) => days.flatMap((day) => valueAt(measure, day) ?? []));
  const ticks = ticksOf(values, unit === 'share' ? 0.05 : 1);
  const [left, right, bottom] = [MARGIN_MM.left, width - MARGIN_MM.right, height - MARGIN_MM.bottom];
  const pitch = (right - left) / days.length;
  const xOf = (at: number): number => left + (at + 0.5) * pitch;
  const yOf = (value: number): number =>
    bottom - ((value - ticks[0]) / (ticks[ticks.length - 1] - ticks[0])) * (bottom - MARGIN_MM.top);

  function draw(measure: Measure<TrendDay>, nth: number): Markup {
    const points = days.flatMap((day, at) =>
      [valueAt(measure, day) ?? []].flat().map((value) => ({ x: xOf(at), y: yOf(value) })),
    );
    if (chart.isBars) {
      const bars = points.map(({ x, y }) => markup`M${x} ${yOf(0)}V${y}`);
      return markup`<path d="${bars}" stroke="#555" stroke-width="${Math.min(6, pitch * 0.7)}"/>`;
    }
    const marks = points.map(({ x, y }) => markup`<circle cx="${x}" cy="${y}" r=".55"/>`);
    const line = points.map(({ x, y }) => markup`${x},${y} `);
    return markup`<g stroke="#000" stroke-width=".3" fill="${nth ? '#fff' : '#000'}">
<polyline points="${line}" fill="none" stroke-dasharray="${nth ? '1 .8' : 'none'}"/>${days.length <= MOST_MARKED && marks}</g>`;
  }

  const grid = ticks.map((tick) => {
    const text = unit === 'share' ? formatMeasure(unit, tick) : formatNumber(tick);
    return markup`<path d="M${left} ${yOf(tick)}H${right}" stroke="${tick === 0 ? '#000' : '#bbb'}" stroke-width=".15"/>
<text x="${left - 1}" y="${yOf(tick)}" font-size="${TEXT_MM}" style="text-anchor:end">${text}</text>`;
  });
  const dates = [...new Set([0, Math.floor((days.length - 1) / 2), days.length - 1])].map((at) =>
    caption(formatDate(days[at][0].date), Math.min(right - 7, Math.max(left + 6, xOf(at))), height - 2, TEXT_MM),
  );
  return drawing(
    t('Chart of {title}', { title: t(chart.title) }),
    width,
    height,
    markup`${grid}${dates}${series.map(draw)}`,
  );
}
