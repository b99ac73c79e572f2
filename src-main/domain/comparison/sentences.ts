/** The answer to "why is this one dearer?", computed from the differences. It says what differs, and claims no cause. */
import { formatDuration } from '../clock.ts';
import { groupBy } from '../collections.ts';
import type { Scenario } from '../scenario.ts';
import { formatCount, formatKm } from '../units.ts';
import { formatCost, formatList, formatPercent } from '../wording.ts';
import { minutesLater } from './change-words.ts';
import type { InputChange, Topic } from './input-changes.ts';
import { COST_PARTS, differenceOf, formatDifference } from './measures.ts';
import { sumUpOrders } from './order-summary.ts';
import type { PlanChanges, StopChange } from './plan-changes.ts';
import type { PlanFigures } from './plan-figures.ts';

interface Named {
  label: string;
  figures: PlanFigures;
  input: Scenario;
}

/** More changes than this are counted, not spelt out. */
const MOST_SPELT_OUT = 2;

const inSentence = ({ label }: Named): string => label[0].toLowerCase() + label.slice(1);

function costSentence(before: Named, after: Named): string {
  const more = differenceOf('money', before.figures.cost, after.figures.cost);
  if (more === 0) return `${after.label} costs the same as ${inSentence(before)}.`;
  const share = before.figures.cost > 0 ? ` (${formatPercent(Math.abs(more) / before.figures.cost, 1)})` : '';
  const parts = COST_PARTS.map(({ label, valueOf }) => ({
    label,
    more: differenceOf('money', valueOf(before.figures), valueOf(after.figures)),
  }))
    .filter((part) => part.more !== 0)
    .sort((a, b) => (b.more - a.more) * more)
    .map((part) => `${formatDifference('money', part.more)} ${part.label}`);
  const verdict = `${formatCost(Math.abs(more))}${share} ${more > 0 ? 'more' : 'less'}`;
  return `${after.label} costs ${verdict} than ${inSentence(before)}${parts.length > 0 ? `: ${formatList(parts)}` : ''}.`;
}

function workSentence(before: PlanFigures, after: PlanFigures): string | undefined {
  const counted = (verb: string, more: number, noun: string): string | false =>
    more !== 0 && `${verb} ${formatCount(Math.abs(more), noun)} ${more > 0 ? 'more' : 'fewer'}`;
  const km = differenceOf('km', before.km, after.km);
  const wait = differenceOf('minutes', before.waitMin, after.waitMin);
  const facts = [
    counted('uses', after.vehicles - before.vehicles, 'vehicle'),
    counted('sends', after.shipments - before.shipments, 'shipment'),
    counted('carries', after.pallets - before.pallets, 'pallet'),
    km !== 0 && `drives ${formatKm(Math.abs(km))} ${km > 0 ? 'more' : 'less'}`,
    wait !== 0 && `waits ${formatDuration(Math.abs(wait))} ${wait > 0 ? 'longer' : 'less'}`,
  ].filter((fact) => fact !== false);
  return facts.length > 0 ? `It ${formatList(facts)}.` : undefined;
}

function leftBehindSentence(before: Named, after: Named): string | undefined {
  const [was, is] = [before.figures.unassigned, after.figures.unassigned];
  if (was === is) return undefined;
  const leaves = (count: number): string => (count === 0 ? 'nothing' : formatCount(count, 'order'));
  return `It leaves ${leaves(is)} behind, and ${inSentence(before)} ${leaves(was)}. Freight left behind adds nothing to a cost.`;
}

function lateSentence(before: Named, after: Named): string | undefined {
  const [was, is] = [before.figures.lateOrders ?? 0, after.figures.lateOrders ?? 0];
  const brings = (count: number): string => (count === 0 ? 'nothing' : formatCount(count, 'order'));
  return was === is ? undefined : `It brings ${brings(is)} late, and ${inSentence(before)} ${brings(was)}.`;
}

function spellOut({ subject, what, before, after }: InputChange): string {
  if (before === undefined) return `${subject}, ${what} added (${after})`;
  if (after === undefined) return `${subject}, ${what} removed (${before})`;
  return `${subject}, ${what} from ${before} to ${after}`;
}

function countTopic(topic: Topic, changes: InputChange[]): string {
  return `${formatCount(changes.length, 'change')} to ${topic.toLowerCase()}`;
}

function listChanges(changes: InputChange[], other: '' | 'other '): string {
  if (changes.length <= MOST_SPELT_OUT) {
    const count = changes.length === 1 ? `One ${other}thing differs` : `Two ${other}things differ`;
    return `${count} in the input: ${changes.map(spellOut).join('; ')}.`;
  }
  const topics = [...groupBy(changes, (change) => change.topic)];
  return `The input ${other && 'also '}has ${formatList(topics.map(([topic, own]) => countTopic(topic, own)))}.`;
}

function inputSentences(before: Named, after: Named, changes: InputChange[]): string[] {
  if (changes.length === 0) return ['Both have the same input and settings.'];
  const others = changes.filter(({ topic }) => topic !== 'Orders');
  if (changes.length <= MOST_SPELT_OUT || others.length === changes.length) return [listChanges(changes, '')];
  return [sumUpOrders(before.input, after.input), ...(others.length > 0 ? [listChanges(others, 'other ')] : [])];
}

function planSentence({ routes, stops }: PlanChanges): string | undefined {
  if (routes.length === 0) return undefined;
  const kept = routes.filter(({ kind }) => kind === 'same').length;
  if (kept === routes.length) return 'Every route has the same stops at the same times.';
  const ofKind = (kind: StopChange['kind']): StopChange[] => stops.filter((stop) => stop.kind === kind);
  const counted = (kind: StopChange['kind'], one: string, several: string): string | false => {
    const { length } = ofKind(kind);
    return length > 0 && formatCount(length, `stop ${one}`, `stops ${several}`);
  };
  const mostMin = Math.max(0, ...ofKind('shifted').map((stop) => Math.abs(minutesLater(stop))));
  const facts = [
    counted('added', 'is new', 'are new'),
    counted('dropped', 'is dropped', 'are dropped'),
    counted('shipped', 'gives way to a shipment', 'give way to shipments'),
    counted('routed', 'takes the place of a shipment', 'take the place of shipments'),
    counted('moved', 'moves to another route', 'move to another route'),
    counted('other-trip', 'moves to another trip of its vehicle', 'move to another trip of their vehicle'),
    counted('shifted', `shifts by ${formatDuration(mostMin)}`, `shift by up to ${formatDuration(mostMin)}`),
  ].filter((fact) => fact !== false);
  const unchanged = kept === 0 ? 'No route is unchanged' : `${formatCount(kept, 'route is', 'routes are')} unchanged`;
  return facts.length > 0 ? `${unchanged}; ${formatList(facts)}.` : `${unchanged}.`;
}

export function sumUp(before: Named, after: Named, input: InputChange[], plan: PlanChanges): string[] {
  return [
    costSentence(before, after),
    workSentence(before.figures, after.figures),
    leftBehindSentence(before, after),
    lateSentence(before, after),
    ...inputSentences(before, after, input),
    planSentence(plan),
  ].filter((sentence) => sentence !== undefined);
}
