/** What invoices call the parts of a price. */
import { fold } from '../cells/words.ts';
import type { ChargePart } from './invoice.ts';

export const PART_WORDS: Record<ChargePart, string> = {
  freight:
    'freight, freight charge, carriage, transport, base price, fracht, frachtkosten, grundpreis, frete, flete, fret',
  diesel:
    'diesel, diesel surcharge, fuel, fuel surcharge, dieselzuschlag, dieselfloater, treibstoffzuschlag, combustivel, gasoleo, combustible, gazole',
  tolls: 'tolls, toll, maut, mautkosten, portagem, portagens, pedagio, peaje, peajes, peage',
  waiting: 'waiting, waiting time, demurrage, standgeld, wartezeit, espera, paralizacion, attente',
  other: 'other, other charges, extras, surcharges, sonstiges, nebenkosten, outros, otros, autres',
};

/** The part that a row's own words name, as in "Diesel surcharge 12%". */
export function partNamed(charge: string): ChargePart {
  const isNamed = (part: ChargePart): boolean =>
    PART_WORDS[part].split(', ').some((word) => ` ${fold(charge)} `.includes(` ${word} `));
  return (['diesel', 'tolls', 'waiting', 'freight'] as const).find(isNamed) ?? 'other';
}
