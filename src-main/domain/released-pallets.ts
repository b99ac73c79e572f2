/** A released pallet's id is on labels and notices, so it stays with that freight for the rest of the day. */
import { groupBy } from './collections.ts';
import type { Pallet, Plan } from './plan.ts';

/** Ids begin anew each day, so the code on a label has the day in it: "20270111-P133". */
export const barcodeOf = (date: string | undefined, palletId: string): string =>
  date ? `${date.replaceAll('-', '')}-${palletId}` : palletId;

function countsOf({ boxes, order }: Pallet): Map<string | undefined, number> {
  const groups = groupBy(boxes?.map((box) => box.order) ?? [order], (id) => id);
  return new Map([...groups].map(([id, pieces]) => [id, pieces.length]));
}

const kindOf = ({ supplier, direction, palletType }: Pallet): string =>
  JSON.stringify([supplier, direction, palletType]);

const freightKey = (pallet: Pallet): string => kindOf(pallet) + JSON.stringify([...countsOf(pallet)].sort());

/** A pallet that was short of some boxes, or was topped up, is still that pallet. */
function isSamePallet(a: Pallet, b: Pallet): boolean {
  const [ofA, ofB] = [countsOf(a), countsOf(b)];
  const liesWithin = (part: typeof ofA, whole: typeof ofA): boolean =>
    [...part].every(([order, count]) => count <= (whole.get(order) ?? 0));
  return kindOf(a) === kindOf(b) && (liesWithin(ofA, ofB) || liesWithin(ofB, ofA));
}

export function renamePallets(plan: Plan, ids: ReadonlyMap<string, string>): Plan {
  const renamed = (id: string): string => ids.get(id) ?? id;
  return {
    ...plan,
    pallets: plan.pallets.map((pallet) => ({ ...pallet, id: renamed(pallet.id) })),
    routes: plan.routes.map((route) => ({
      ...route,
      stops: route.stops.map((stop) => ({ ...stop, unload: stop.unload.map(renamed), load: stop.load.map(renamed) })),
      stowage: route.stowage.map((place) => ({ ...place, pallet: renamed(place.pallet) })),
    })),
    ...(plan.shipments && {
      shipments: plan.shipments.map((shipment) => ({ ...shipment, pallets: shipment.pallets?.map(renamed) })),
    }),
  };
}

/**
 * Gives freight the id that it was released with, and any other an id that no release has used. `released` are the
 * pallets of all the day's releases, the latest release first. With `areIdsKept` the plan descends from a released one
 * by steps that keep ids, so a pallet that has gained or lost boxes keeps its own too. The plan itself comes back if
 * nothing has to change.
 */
export function withReleasedIds(plan: Plan, released: readonly Pallet[], areIdsKept: boolean): Plan {
  if (released.length === 0) return plan;
  const [byId, byFreight] = [groupBy(released, ({ id }) => id), groupBy(released, freightKey)];
  const given = new Map<string, string>();
  const taken = new Set(plan.routes.flatMap(({ undelivered }) => undelivered?.pallets.map(({ id }) => id) ?? []));
  function give(pallets: Pallet[], idFor: (pallet: Pallet) => string | undefined): Pallet[] {
    return pallets.filter((pallet) => {
      const id = idFor(pallet);
      if (id === undefined || taken.has(id)) return true;
      given.set(pallet.id, id);
      taken.add(id);
      return false;
    });
  }
  const ownIf = (isSame: (was: Pallet, pallet: Pallet) => boolean) => (pallet: Pallet) =>
    byId.get(pallet.id)?.some((was) => isSame(was, pallet)) ? pallet.id : undefined;
  let lastNumber = [...released, ...plan.pallets].reduce(
    (most, { id }) => Math.max(most, Number(id.slice(1)) || 0),
    plan.lastPalletNumber ?? 0,
  );

  const steps: ((pallet: Pallet) => string | undefined)[] = [
    ownIf((was, pallet) => freightKey(was) === freightKey(pallet)),
    ownIf((was, pallet) => areIdsKept && (plan.underWay ? kindOf(was) === kindOf(pallet) : isSamePallet(was, pallet))),
    (pallet) => byFreight.get(freightKey(pallet))?.find(({ id }) => !taken.has(id))?.id,
    ({ id }) => (byId.has(id) ? `P${++lastNumber}` : id),
  ];
  steps.reduce(give, plan.pallets);
  if ([...given].every(([from, to]) => from === to)) return plan;
  const setAside = plan.setAside?.filter(({ id }) => !taken.has(id));
  return { ...renamePallets(plan, given), ...(setAside && { setAside }), lastPalletNumber: lastNumber };
}
