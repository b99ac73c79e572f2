/** Puts phrases into the words and figures of the current language. */
import { formatKg, formatNumber } from '../units.ts';
import { formatCost } from '../wording.ts';
import { isMessage, listOf, t, type Message } from './messages.ts';
import type { Phrase, Value } from './phrase.ts';

export function say(value: Value): string {
  if (typeof value !== 'object') return String(value);
  if ('kg' in value) return formatKg(value.kg);
  if ('mm' in value) return `${value.mm.map((side) => formatNumber(side)).join(' × ')} mm`;
  if ('cost' in value) return formatCost(value.cost);
  if ('list' in value) {
    const [items, { joint }] = [value.list.map(say), value];
    return joint === 'and' || joint === 'or' ? listOf(items, joint) : items.join(joint);
  }
  const places = Object.entries(value.values ?? {}).map(([name, each]) => [
    name,
    typeof each === 'number' ? each : say(each),
  ]);
  return t(value.message as Message, Object.fromEntries(places));
}

/** A plan from another release may name a message that this one lacks, and one edited in a file may lack a value. */
export function canSay(value: Value): boolean {
  if (typeof value !== 'object') return true;
  if ('list' in value) return value.list.every(canSay);
  if (!('message' in value)) return true;
  const { message, values = {} } = value;
  const places = [...message.matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
  return isMessage(message) && places.every((name) => name in values) && Object.values(values).every(canSay);
}

export const saySentences = (sentences: readonly Phrase[]): string => sentences.map(say).join(' ');

/** The two fields in which a plan keeps one explanation: as English text, and as the phrases that give that text. */
export interface Explanation {
  reason: string;
  wording?: Phrase[];
}

export const explanation = (...wording: Phrase[]): Required<Explanation> => ({
  reason: saySentences(wording),
  wording,
});
