import type { Account, RepricedLine } from '../../domain/carriers/account.ts';
import { totalAmountOf } from '../../domain/carriers/charges.ts';
import { checkInvoices } from '../../domain/carriers/check-invoice.ts';
import { dayOfLine } from '../../domain/carriers/match-invoice.ts';
import { monthOf } from '../../domain/carriers/rate-book.ts';
import { repriced, type NewTariff } from '../../domain/carriers/reprice.ts';
import { byId } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import type { Language } from '../../domain/language/languages.ts';
import { lookupsOf } from '../../domain/lookups.ts';
import { quoteOf } from '../../domain/prices.ts';
import { nameOf } from '../../domain/scenario.ts';
import { totalsOf } from '../../domain/totals.ts';
import { inLanguage } from '../../sheets/in-language.ts';
import { listCarriers } from '../../store/carriers.ts';
import { listVehicleTypes } from '../../store/fleet.ts';
import { listInvoices } from '../../store/history/invoices.ts';
import type { Store } from '../../store/rows.ts';
import { readRateSources } from '../carriers/rate-sources.ts';
import { releasedDays, statementLines } from './released-charges.ts';

/** A line is still matched if it is billed up to this many months from its own. */
const MONTHS_APART = 12;

function addMonths(month: string, count: number): string {
  const day = new Date(`${month}-01T00:00Z`);
  day.setUTCMonth(day.getUTCMonth() + count);
  return monthOf(day.toISOString());
}

/** Gives an account for each haulier and carrier that is in use, or that has charges or an invoice in this month. */
export async function accountsOf(store: Store, month: string, language: Language = 'en'): Promise<Account[]> {
  const near = listInvoices(store, addMonths(month, -MONTHS_APART), addMonths(month, MONTHS_APART));
  const filed = near.filter((invoice) => invoice.month === month);
  const billedDays = new Set(filed.flatMap(({ lines }) => lines.map(dayOfLine)));
  const isWanted = (date?: string): boolean => date !== undefined && (monthOf(date) === month || billedDays.has(date));
  const lines = await statementLines(store, isWanted, language);
  const ofMonth = lines.filter(({ date }) => monthOf(date) === month);
  const known = listCarriers(store);
  const ids = new Set([
    ...known.flatMap(({ id, isArchived }) => (isArchived ? [] : id)),
    ...ofMonth.map(({ firm }) => firm.id),
    ...filed.map(({ carrier }) => carrier),
  ]);
  const firms = byId([...ofMonth.map(({ firm }) => firm), ...known]);
  return [...ids].map((id) => {
    const firm = firms.get(id) ?? { id, address: undefined };
    const invoices = near
      .filter(({ carrier }) => carrier === id)
      .map((each) =>
        each.month === month ? each : { ...each, lines: each.lines.filter((line) => isWanted(dayOfLine(line))) },
      );
    const isOwn = (line: (typeof lines)[number]): boolean => line.firm.id === id;
    const check = inLanguage(language, () => checkInvoices(month, invoices, lines.filter(isOwn)));
    return {
      id,
      name: nameOf(firm),
      address: firm.address,
      month,
      statement: ofMonth.filter(isOwn),
      invoices: invoices
        .filter((invoice) => invoice.month === month)
        .map(({ number, lines }) => ({ number, lines: lines.length, amount: totalAmountOf(lines) })),
      check: check.every(({ verdict }) => verdict === 'not-billed') ? [] : check,
    };
  });
}

export async function getAccount(store: Store, month: string, carrier: string, language?: Language): Promise<Account> {
  const account = (await accountsOf(store, month, language)).find(({ id }) => id === carrier);
  if (!account) throw new InputError('That haulier or carrier has nothing in this month.');
  return account;
}

/** Prices the month's released trips and shipments, and their noted waiting, at another tariff. */
export async function repriceMonth(
  store: Store,
  month: string,
  carrier: string,
  tariff: NewTariff,
): Promise<RepricedLine[]> {
  const book = readRateSources(store);
  const card = book.rateCards.find(({ id }) => id === tariff.rateCard);
  if (tariff.rateCard !== undefined && !card) throw new InputError('That rate card no longer exists.');
  const isRivals = card !== undefined && card.carrier !== carrier;
  // A type that its haulier's card lacks has its own prices, though the day may have been planned with another card's.
  const typeRates = card
    ? listVehicleTypes(store).map((type) => ({ ...type, rateCard: card.id, vehicleType: type.id }))
    : [];
  const sources = { ...book, vehicleRates: [...book.vehicleRates, ...typeRates] };
  const days: RepricedLine[][] = [];
  for await (const { input, plan, date, linesAt } of releasedDays(store, (day) => monthOf(day) === month)) {
    const before = linesAt(input, plan);
    const firm = before.find((line) => line.firm.id === carrier)?.firm;
    if (!firm) continue;
    const other = repriced(input, date, firm, tariff, sources);
    const after = linesAt(other, { ...plan, totals: totalsOf(other, plan) });
    const lookups = lookupsOf(other, plan);
    const lines = before.map((line, at) => {
      const shipment = line.shipment && plan.shipments?.[line.index];
      // A card prices only the vehicle types that are hired from its own firm.
      const hasRate = shipment ? Boolean(quoteOf(lookups, shipment)) : !isRivals;
      return { ...line, otherAmount: hasRate ? after[at].amount : undefined };
    });
    days.push(lines.filter((line) => line.firm.id === carrier));
  }
  return days.flat();
}
