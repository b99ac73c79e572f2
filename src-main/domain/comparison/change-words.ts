/** A plan's changes in words, for the screen and for paper. */
import { formatClock } from '../clock.ts';
import { t, type Message } from '../language/messages.ts';
import { formatKm } from '../units.ts';
import { formatCost } from '../wording.ts';
import { differenceOf, formatDifference } from './measures.ts';
import type { RoutePair, RouteSide, StopChange, StopSide } from './plan-changes.ts';
import type { SupplierSide } from './supplier-costs.ts';

export const ROUTE_WORDS: Record<RoutePair['kind'], Message> = {
  same: 'Unchanged',
  'other-slots': 'Other dock slots',
  retimed: 'Other times',
  'other-type': 'Other vehicle type',
  reordered: 'Other order',
  'other-stops': 'Other stops',
  added: 'New route',
  dropped: 'Route dropped',
};

export const STOP_WORDS: Record<StopChange['kind'], Message> = {
  moved: 'Other route',
  'other-trip': 'Other trip',
  added: 'New stop',
  dropped: 'Stop dropped',
  shipped: 'Now by carrier',
  routed: 'No longer by carrier',
  shifted: 'Other time',
};

export const describeRouteSide = (side: RouteSide | undefined): string =>
  side ? `${side.name} · ${t('{n} stops', { n: side.stops })}, ${formatKm(side.km)}` : '–';

export const describeStopSide = (side: StopSide | undefined): string =>
  side ? `${formatClock(side.startMin)} · ${side.route}, ${t('stop {number}', { number: side.number })}` : '–';

export const describeSupplierSide = (side: SupplierSide | undefined): string =>
  side ? `${formatCost(side.cost)} · ${side.by}` : '–';

export const kmAdded = ({ before, after }: RoutePair): number => differenceOf('km', before?.km ?? 0, after?.km ?? 0);

export const minutesLater = ({ before, after }: StopChange): number =>
  differenceOf('minutes', before?.startMin, after?.startMin);

export const describeShift = (change: StopChange): string => formatDifference('minutes', minutesLater(change));
