/** Puts the rate cards of a day into its scenario as plain prices, so that a run keeps them whatever changes later. */
import { groupBy } from '../collections.ts';
import { scenarioLookupsOf, type ScenarioLookups } from '../lookups.ts';
import { nameOf, type Carrier, type CarrierRate, type Haulier, type Scenario, type VehicleType } from '../scenario.ts';
import { palletSizeOf } from './pallet-sizes.ts';
import { plainRates, scaledPrice, scaledRate } from './plain-rates.ts';
import { postcodeIn } from './postcodes.ts';
import { cardOn, dieselOn, type MasterCarrier, type RateBook, type RateCard, type VehicleRate } from './rate-book.ts';
import { zoneFinder, type Whereabouts } from './zones.ts';

export interface RateSources extends RateBook {
  /** The country that a postcode without one is in. */
  home?: string;
}

/** The card that a carrier is to be priced by whatever its dates, by the carrier's id. */
export type ChosenCards = ReadonlyMap<string, string>;

/** Tolls are the state's, and take neither a surcharge nor a discount. */
export function scaledTariff(type: VehicleType, factor: number): VehicleType {
  if (factor === 1) return type;
  const scaled = (price?: number): number => scaledPrice(price, factor) ?? 0;
  return {
    ...type,
    fixedCost: scaled(type.fixedCost),
    costPerKm: scaled(type.costPerKm),
    costPerHour: scaled(type.costPerHour),
    costPerTrip: scaledPrice(type.costPerTrip, factor),
    costPerStop: scaledPrice(type.costPerStop, factor),
    overtime: type.overtime && { ...type.overtime, costPerHour: scaled(type.overtime.costPerHour) },
  };
}

function withTariff(type: VehicleType, rate: VehicleRate): VehicleType {
  const { fixedCost = 0, costPerKm = 0, costPerHour = 0, includedKm, costPerTrip, costPerStop, costPerTollKm } = rate;
  const tariff = { fixedCost, costPerKm, costPerHour, includedKm, costPerTrip, costPerStop, costPerTollKm };
  return { ...type, ...tariff, overtime: rate.overtime };
}

export function whereaboutsOf({ scenario, suppliers, leg }: ScenarioLookups, supplier: string): Whereabouts {
  const { km } = leg(scenario.depot.id, supplier);
  return { postcode: postcodeIn(suppliers.get(supplier)?.address), km: Number.isFinite(km) ? km : undefined };
}

/** Suppliers whose rates come out the same share them. */
function ratesOf(lookups: ScenarioLookups, card: RateCard, sources: RateSources): CarrierRate[] {
  const quoted = sources.shipmentRates.filter(({ rateCard }) => rateCard === card.id);
  if (quoted.length === 0) return [];
  const findZone = zoneFinder(quoted, sources.home);
  const consignments = groupBy(lookups.scenario.orders, ({ supplier, direction }) => `${direction} ${supplier}`);
  const shared = new Map<string, CarrierRate & { suppliers: string[] }>();
  for (const orders of consignments.values()) {
    const [{ supplier, direction }] = orders;
    const zone = findZone(whereaboutsOf(lookups, supplier), direction) ?? [];
    for (const rate of plainRates(zone, card, palletSizeOf(lookups, orders))) {
      const key = JSON.stringify([direction, rate]);
      const entry = shared.get(key) ?? { suppliers: [], direction, ...rate };
      if (entry.suppliers.at(-1) !== supplier) entry.suppliers.push(supplier);
      shared.set(key, entry);
    }
  }
  return [...shared.values()];
}

function termsOf(firm: MasterCarrier, card: RateCard | undefined, dieselPercent: number): Haulier {
  return {
    id: firm.id,
    name: firm.name,
    address: firm.address,
    contact: [firm.contact, firm.phone, firm.email].filter(Boolean).join(', ') || undefined,
    rateCard: card && nameOf(card),
    dieselPercent: dieselPercent || undefined,
    waiting: card?.waitingPerHour ? { freeMin: card.freeWaitingMin ?? 0, costPerHour: card.waitingPerHour } : undefined,
  };
}

/**
 * A carrier with no valid card takes no shipments, and a haulier with none drives at the vehicle type's own prices.
 * The diesel surcharge is part of every price.
 */
export function withRates(scenario: Scenario, date: string, sources: RateSources, chosen?: ChosenCards): Scenario {
  if (sources.carriers.length === 0) return scenario;
  const lookups = scenarioLookupsOf(scenario);
  let { vehicleTypes } = scenario;
  const [hauliers, carriers]: [Haulier[], Carrier[]] = [[], []];
  for (const firm of sources.carriers) {
    const card =
      sources.rateCards.find(({ id, carrier }) => id === chosen?.get(firm.id) && carrier === firm.id) ??
      cardOn(date, firm.id, sources.rateCards);
    const dieselPercent = dieselOn(date, firm.id, sources.dieselSurcharges)?.percent ?? 0;
    const [terms, factor] = [termsOf(firm, card, dieselPercent), 1 + dieselPercent / 100];
    if (vehicleTypes.some(({ haulier }) => haulier === firm.id)) hauliers.push(terms);
    vehicleTypes = vehicleTypes.map((type) => {
      if (type.haulier !== firm.id) return type;
      const rate = sources.vehicleRates.find((each) => each.rateCard === card?.id && each.vehicleType === type.id);
      return scaledTariff(rate ? withTariff(type, rate) : type, factor);
    });
    const rates = card && !firm.isArchived ? ratesOf(lookups, card, sources) : [];
    const { collectsAt, arrivesBy } = firm;
    if (rates.length > 0)
      carriers.push({ ...terms, collectsAt, arrivesBy, rates: rates.map((rate) => scaledRate(rate, factor)) });
  }
  return {
    ...scenario,
    vehicleTypes,
    ...(hauliers.length > 0 && { hauliers }),
    ...(carriers.length > 0 && { carriers }),
  };
}

/** Raises or lowers all the prices of one haulier or carrier by a percentage. */
export function withPricesChanged(scenario: Scenario, firm: string, percent: number): Scenario {
  const factor = 1 + percent / 100;
  return {
    ...scenario,
    vehicleTypes: scenario.vehicleTypes.map((type) => (type.haulier === firm ? scaledTariff(type, factor) : type)),
    carriers: scenario.carriers?.map((carrier) =>
      carrier.id === firm ? { ...carrier, rates: carrier.rates.map((rate) => scaledRate(rate, factor)) } : carrier,
    ),
  };
}
