/**
 * Plans in the history, and plans from other programs, have a reason only as an English sentence. In another language such
 * a reason is told by its kind, with its times and prices. Reasons that the solver writes now need no pattern here.
 */
import type { Shipment, Unassigned } from '../plan.ts';
import { formatCost } from '../wording.ts';
import { t, type Message } from './messages.ts';

const CLOCK = String.raw`\d\d:\d\d(?: [+-]\d)?`;
const [LIMIT, TIME] = ['limit', 'time'].map((name) => `(?<${name}>${CLOCK})`);

/** A named group fills the message's place of that name. */
const KINDS: [pattern: string, Message][] = [
  ['was taken (off its route|from its carrier) by hand', 'It was taken off the plan by hand.'],
  ['No place has been sought|has not been placed yet|time ran out before', 'It has not been placed yet.'],
  [' is closed on this day', 'The supplier is closed on this day.'],
  ['No road leads| has no legal road', 'No permitted road leads there and back.'],
  [' does not admit ', 'The supplier does not admit the vehicle.'],
  [
    ', and the driver of | may drive |reaches into the night|With the breaks|a shift of ',
    "The trip does not fit the driver's hours.",
  ],
  ['must end within a window', "Loading cannot end within the supplier's hours."],
  [
    `closes at ${LIMIT}[^.]* earliest arrival is ${TIME}`,
    'The window closes at {limit}, and the earliest arrival is {time}.',
  ],
  [
    `start by ${LIMIT}, and no vehicle can be there before ${TIME}`,
    'The window closes at {limit}, and the earliest arrival is {time}.',
  ],
  [`had to start by ${LIMIT}`, 'Service had to start by {limit}.'],
  [
    `(?:available until|closes at) ${LIMIT} and (?:would be back at|the earliest return is) ${TIME}`,
    'The vehicle must be back by {limit}, and the earliest return is {time}.',
  ],
  [
    ` by ${LIMIT},[^.]* (?:can be there at|can bring it before) ${TIME}`,
    'It is due by {limit}, and can be there at {time} at the earliest.',
  ],
  [`ready at ${TIME}, and the last trip [^.]* by ${LIMIT}`, 'It is ready at {time}, and must be taken by {limit}.'],
  ['It is not ready today', 'It is not ready today.'],
  ['has no dock open| at the plant takes |is free, but the plant has', "The plant's docks have no time for it."],
  [' serves [^.]* at a time, and other trips', 'Too many vehicles are at the supplier at once.'],
  ['has no cargo body|The pallet measures|under its roof|No pallet that holds', 'It is too large for the vehicle.'],
  ['(The pallet|It) weighs ', 'It is too heavy for the vehicle.'],
  ['On its pallet |no pallet type that| accepts holds ', 'No pallet that the supplier accepts can hold it.'],
  ['fleet has no vehicle|has a trip left today', 'No vehicle is free for it.'],
  ['may be visited only once|makes the only visit', 'The supplier may be visited only once.'],
  ['Not all can travel', 'The vehicles cannot carry all of the freight.'],
  ['No way was found', 'No way to carry it was found.'],
  ['The day has no carrier|No carrier (has|may)|set to go by carrier', 'No carrier can take it.'],
  [`stranded in .* broke down at ${TIME}`, 'It is in a vehicle that broke down at {time}.'],
  ['It comes back in ', 'It could not be delivered, and comes back.'],
];

/** The kinds that `reason` names, in its own order. */
function kindsOfReason(reason: string): string[] {
  const found = KINDS.flatMap(([pattern, message]) => {
    const match = new RegExp(pattern).exec(reason);
    return match ? [{ at: match.index, text: t(message, match.groups) }] : [];
  });
  return [...new Set(found.sort((a, b) => a.at - b.at).map(({ text }) => text))];
}

export function gistOfLeftBehind({ reason, remedy, verdict }: Unassigned): string {
  const kinds = kindsOfReason(remedy ? reason.replace(remedy, '') : reason);
  const general =
    verdict === 'impossible'
      ? 'It is proved that this freight cannot travel on this day.'
      : 'No way to carry it was found.';
  return [
    ...(kinds.length > 0 ? kinds : [t(general)]),
    ...(remedy ? [t('The plan on the screen names a remedy.')] : []),
  ].join(' ');
}

/** An amount always has two decimals, so its digits are its cents, whatever the region that wrote it. */
const rewritten = (amount: string): string =>
  formatCost((Number(amount.replace(/\D/g, '')) / 100) * (/[-−]/.test(amount) ? -1 : 1));

/** This is empty if the plan gives no reason, or one that is not the solver's. */
export function gistOfShipped({ reason = '' }: Pick<Shipment, 'reason'>): string {
  const [, price] = /, and (.+) for all of this supplier's freight;/.exec(reason) ?? [];
  const [, cost] = / would add (.+)\.$/.exec(reason) ?? [];
  if (price && cost)
    return t("All of this supplier's freight costs {price} by carrier, and on a route it would add {cost}.", {
      price: rewritten(price),
      cost: rewritten(cost),
    });
  if (cost) return t('On a route it would add {cost}.', { cost: rewritten(cost) });
  if (reason.endsWith('as set for this supplier.')) return t('It is set for this supplier.');
  if (reason.endsWith('no vehicle can take it.')) return t('No vehicle can take it.');
  return reason.endsWith('the time for it.') ? t('No vehicle has the room and the time for it.') : '';
}
