/** The docks along the clock, in black and white: when each is free. */
import { formatClock, MINUTES_PER_DAY } from '../../domain/clock.ts';
import type { DockTurn } from '../../domain/dock-timetable.ts';
import { t } from '../../domain/language/messages.ts';
import { markup, type Markup } from '../layout/markup.ts';
import { widthOf, type Piece } from '../layout/text.ts';
import { caption, drawing, rectangle } from './drawing.ts';

const LABEL_MM = 15;
const RIGHT_MM = 4;
const LANE_MM = 6;
const TEXT_MM = 2.6;
/** For the hours above the lanes, and for the key below them. */
const MARGIN_MM = 5;
/** What "06:00" needs. */
const TICK_MM = 9;
/** From one entry of the key to the next. */
const KEY_MM = 26;
const FILLS = { loading: '#fff', unloading: '#555' };

const bar = (work: DockTurn['work'], x: number, middleY: number, width: number, height: number): Markup =>
  markup`<g fill="${FILLS[work]}" stroke="#000" stroke-width=".2">${rectangle({ x, y: middleY - height / 2, width, height })}</g>`;

/** `numbers` are those of the open docks. `turns` come earliest first, and there is at least one. */
export function dockChart(numbers: readonly number[], turns: readonly DockTurn[], width: number): Piece {
  const open = Math.floor(turns[0].startMin / 60) * 60;
  const close = Math.max(open + 60, ...turns.map(({ endMin }) => Math.ceil(endMin / 60) * 60));
  const mmPerMin = (width - LABEL_MM - RIGHT_MM) / (close - open);
  const xOf = (minute: number): number => LABEL_MM + (minute - open) * mmPerMin;
  const yOf = (lane: number): number => MARGIN_MM + (lane + 0.5) * LANE_MM;
  const bottom = MARGIN_MM + numbers.length * LANE_MM;
  const stepMin = Math.ceil(TICK_MM / mmPerMin / 60) * 60;

  const hours = Array.from({ length: Math.floor((close - open) / stepMin) + 1 }, (_, at) => open + at * stepMin).map(
    (minute) =>
      markup`<path d="M${xOf(minute)} ${MARGIN_MM - 1}V${bottom}" stroke="#bbb" stroke-width=".15"/>${caption(formatClock(minute % MINUTES_PER_DAY), xOf(minute), 2, TEXT_MM)}`,
  );
  const lanes = numbers.map(
    (number, lane) =>
      markup`<path d="M0 ${yOf(lane) + LANE_MM / 2}H${xOf(close)}" stroke="#bbb" stroke-width=".15"/>${caption(t('Dock {number}', { number }), 6, yOf(lane), TEXT_MM + 0.2, true)}`,
  );
  const bars = turns
    .filter(({ number }) => numbers.includes(number))
    .map(({ work, number, startMin, endMin }) =>
      bar(
        work,
        xOf(startMin),
        yOf(numbers.indexOf(number)),
        Math.max(0.3, (endMin - startMin) * mmPerMin),
        LANE_MM - 2,
      ),
    );
  const keyY = bottom + MARGIN_MM / 2 + 0.5;
  const key = (['loading', 'unloading'] as const).map(
    (work, at) =>
      markup`${bar(work, LABEL_MM + at * KEY_MM, keyY, 4, 2.4)}${caption(t(work), LABEL_MM + at * KEY_MM + 5.5 + (widthOf(t(work)) * TEXT_MM) / 2, keyY, TEXT_MM)}`,
  );
  return drawing(t('Chart of the docks'), width, bottom + MARGIN_MM, markup`${hours}${lanes}${bars}${key}`);
}
