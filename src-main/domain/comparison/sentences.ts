/** The answer to "why is this one dearer?", computed from the differences. It says what differs, and claims no cause. */
import { formatDuration } from '../clock.ts';
import { groupBy } from '../collections.ts';
import { currentLanguage, t, type Message } from '../language/messages.ts';
import type { Scenario } from '../scenario.ts';
import { formatKm } from '../units.ts';
import { formatCost, formatList, formatPercent } from '../wording.ts';
import { minutesLater } from './change-words.ts';
import type { InputChange, Topic } from './input-changes.ts';
import { COST_PARTS, differenceOf, formatDifference } from './measures.ts';
import { sumUpOrders } from './order-summary.ts';
import type { PlanChanges, StopChange } from './plan-changes.ts';
import type { PlanFigures } from './plan-figures.ts';

interface Named {
  letter: string;
  label: string;
  figures: PlanFigures;
  input: Scenario;
}

/** More changes than this are counted, not spelt out. */
const MOST_SPELT_OUT = 2;

const inSentence = ({ letter }: Named): string => t('plan {letter}', { letter });

function costSentence(before: Named, after: Named): string {
  const more = differenceOf('money', before.figures.cost, after.figures.cost);
  if (more === 0) return t('{plan} costs the same as {base}.', { plan: after.label, base: inSentence(before) });
  const share = before.figures.cost > 0 ? ` (${formatPercent(Math.abs(more) / before.figures.cost, 1)})` : '';
  const parts = COST_PARTS.map(({ label, valueOf }) => ({
    label,
    more: differenceOf('money', valueOf(before.figures), valueOf(after.figures)),
  }))
    .filter((part) => part.more !== 0)
    .sort((a, b) => (b.more - a.more) * more)
    .map((part) => `${formatDifference('money', part.more)} ${t(part.label)}`);
  const values = { plan: after.label, amount: formatCost(Math.abs(more)) + share, base: inSentence(before) };
  const verdict = t(`{plan} costs {amount} ${more > 0 ? 'more' : 'less'} than {base}`, values);
  return `${verdict}${parts.length > 0 ? `: ${formatList(parts)}` : ''}.`;
}

function workSentence(before: PlanFigures, after: PlanFigures): string | undefined {
  type Deed = 'uses {n} vehicles' | 'sends {n} shipments' | 'carries {n} pallets';
  const counted = (deed: Deed, more: number): string | false =>
    more !== 0 && t(`${deed} ${more > 0 ? 'more' : 'fewer'}`, { n: Math.abs(more) });
  const km = differenceOf('km', before.km, after.km);
  const wait = differenceOf('minutes', before.waitMin, after.waitMin);
  const facts = [
    counted('uses {n} vehicles', after.vehicles - before.vehicles),
    counted('sends {n} shipments', after.shipments - before.shipments),
    counted('carries {n} pallets', after.pallets - before.pallets),
    km !== 0 && t(km > 0 ? 'drives {km} more' : 'drives {km} less', { km: formatKm(Math.abs(km)) }),
    wait !== 0 && t(wait > 0 ? 'waits {time} longer' : 'waits {time} less', { time: formatDuration(Math.abs(wait)) }),
  ].filter((fact) => fact !== false);
  return facts.length > 0 ? t('It {facts}.', { facts: formatList(facts) }) : undefined;
}

function leftBehindSentence(before: Named, after: Named): string | undefined {
  const [was, is] = [before.figures.unassigned, after.figures.unassigned];
  if (was === is) return undefined;
  const leaves = (count: number): string => (count === 0 ? t('nothing') : t('{n} orders', { n: count }));
  return t('It leaves {these} behind, and {base} {those}. Freight left behind adds nothing to a cost.', {
    these: leaves(is),
    base: inSentence(before),
    those: leaves(was),
  });
}

function lateSentence(before: Named, after: Named): string | undefined {
  const [was, is] = [before.figures.lateOrders ?? 0, after.figures.lateOrders ?? 0];
  const brings = (count: number): string => (count === 0 ? t('nothing') : t('{n} orders', { n: count }));
  return was === is
    ? undefined
    : t('It brings {these} late, and {base} {those}.', {
        these: brings(is),
        base: inSentence(before),
        those: brings(was),
      });
}

function spellOut({ subject, what, before, after }: InputChange): string {
  if (before === undefined) return t('{subject}, {what} added ({value})', { subject, what, value: after ?? '' });
  if (after === undefined) return t('{subject}, {what} removed ({value})', { subject, what, value: before });
  return t('{subject}, {what} from {before} to {after}', { subject, what, before, after });
}

function countTopic(topic: Topic, changes: InputChange[]): string {
  // German writes its nouns with a capital wherever they stand.
  const name = currentLanguage() === 'de' ? t(topic) : t(topic).toLowerCase();
  return t('{n} changes to {topic}', { n: changes.length, topic: name });
}

function listChanges(changes: InputChange[], other: '' | 'other '): string {
  if (changes.length <= MOST_SPELT_OUT) {
    const count =
      changes.length === 1 ? (`One ${other}thing differs` as const) : (`Two ${other}things differ` as const);
    return t(`${count} in the input: {changes}.`, { changes: changes.map(spellOut).join('; ') });
  }
  const topics = [...groupBy(changes, (change) => change.topic)];
  const counts = formatList(topics.map(([topic, own]) => countTopic(topic, own)));
  return t(other ? 'The input also has {changes}.' : 'The input has {changes}.', { changes: counts });
}

function inputSentences(before: Named, after: Named, changes: InputChange[]): string[] {
  if (changes.length === 0) return [t('Both have the same input and settings.')];
  const others = changes.filter(({ topic }) => topic !== 'Orders');
  if (changes.length <= MOST_SPELT_OUT || others.length === changes.length) return [listChanges(changes, '')];
  return [sumUpOrders(before.input, after.input), ...(others.length > 0 ? [listChanges(others, 'other ')] : [])];
}

function planSentence({ routes, stops }: PlanChanges): string | undefined {
  if (routes.length === 0) return undefined;
  const kept = routes.filter(({ kind }) => kind === 'same').length;
  if (kept === routes.length) return t('Every route has the same stops at the same times.');
  const ofKind = (kind: StopChange['kind']): StopChange[] => stops.filter((stop) => stop.kind === kind);
  const mostMin = Math.max(0, ...ofKind('shifted').map((stop) => Math.abs(minutesLater(stop))));
  const counted = (kind: StopChange['kind'], message: Message): string | false => {
    const { length } = ofKind(kind);
    return length > 0 && t(message, { n: length, time: formatDuration(mostMin) });
  };
  const facts = [
    counted('added', '{n} stops are new'),
    counted('dropped', '{n} stops are dropped'),
    counted('shipped', '{n} stops give way to shipments'),
    counted('routed', '{n} stops take the place of shipments'),
    counted('moved', '{n} stops move to another route'),
    counted('other-trip', '{n} stops move to another trip of their vehicle'),
    counted('shifted', '{n} stops shift by up to {time}'),
  ].filter((fact) => fact !== false);
  const unchanged = kept === 0 ? t('No route is unchanged') : t('{n} routes are unchanged', { n: kept });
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
