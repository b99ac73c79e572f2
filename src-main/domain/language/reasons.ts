/** Tells the sentences that a plan or a scenario keeps in English in the language of a sheet. */
import type { Shipment, Unassigned } from '../plan.ts';
import { currentLanguage, t } from './messages.ts';
import { gistOfLeftBehind, gistOfShipped } from './plain-reasons.ts';
import { canSay, saySentences } from './say.ts';

function inFull({ reason = '', wording = [] }: Pick<Shipment, 'reason' | 'wording'>): string | undefined {
  if (currentLanguage() === 'en') return reason;
  return wording.length > 0 && wording.every(canSay) ? saySentences(wording) : undefined;
}

export const whyLeftBehind = (entry: Unassigned): string => inFull(entry) ?? gistOfLeftBehind(entry);

/** This is empty if the plan gives no reason. */
export const whyShipped = (shipment: Pick<Shipment, 'reason' | 'wording'>): string =>
  inFull(shipment) ?? gistOfShipped(shipment);

const SOURCES = [
  'OpenStreetMap roads',
  "the office's table",
  'estimated from straight lines',
  'corrected by hand',
] as const;

/** A scenario keeps the sources of its travel table as a sentence. One that names none of ours is its author's own text. */
export function travelSources(source: string): string {
  const named = SOURCES.filter((name) => source.toLowerCase().includes(name.toLowerCase()));
  return currentLanguage() === 'en' || named.length === 0 ? source : named.map((name) => t(name)).join(', ');
}
