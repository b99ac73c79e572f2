/** What a dispatcher should know of the rate cards before planning a day, since a run keeps its prices. */
import { dayFormat, formatDate } from '../region.ts';
import { nameOf } from '../scenario.ts';
import { formatPercent } from '../wording.ts';
import { cardOn, dieselOn, monthOf, type RateBook } from './rate-book.ts';

const formatMonth = dayFormat({ month: 'long', year: 'numeric' });

/** A sentence for each firm whose cards have run out, and for each whose diesel surcharge is an earlier month's. */
export function rateGapsOn(date: string, book: RateBook): string[] {
  return book.carriers.flatMap((firm) => {
    if (firm.isArchived) return [];
    const [name, card] = [nameOf(firm), cardOn(date, firm.id, book.rateCards)];
    const [last] = book.rateCards
      .filter(({ carrier, isArchived, validUntil = date }) => carrier === firm.id && !isArchived && validUntil < date)
      .sort((a, b) => String(b.validUntil).localeCompare(String(a.validUntil)));
    if (!card && last?.validUntil) {
      const isHaulier = book.vehicleRates.some(({ rateCard }) => rateCard === last.id);
      const result = isHaulier ? 'its vehicles cost what Fleet says' : 'it takes no shipments';
      return `The rate card of ${name} ended on ${formatDate(last.validUntil)}, so ${result}.`;
    }
    const diesel = dieselOn(date, firm.id, book.dieselSurcharges);
    if (!diesel?.percent || diesel.month === monthOf(date)) return [];
    const earlier = `${formatPercent(diesel.percent / 100, 2)} of ${formatMonth(`${diesel.month}-01`)}`;
    return `${name} has no diesel surcharge for this month, so the ${earlier} holds.`;
  });
}
