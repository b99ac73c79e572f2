/** Edits that start from a change to the scenario. The change and the draft that follows it are stored as one step. */
import { InputError } from '../../domain/input-error.ts';
import { lateId } from '../../domain/orders/order-ids.ts';
import type { Locks } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import type { Order, Scenario } from '../../domain/scenario.ts';
import { listOrders, listReturnOrders, saveOrders } from '../../store/orders.ts';
import { exemptFromScaling } from '../../store/overrides.ts';
import type { Store } from '../../store/rows.ts';
import type { Context } from '../command.ts';
import { freezeScenario } from '../days/assemble.ts';
import { changedInputs } from '../days/changed-inputs.ts';
import { followEmpties } from '../empties/follow.ts';
import { getPlanned, toPlanOnFrom, type PlanAsSeen } from '../runs/planned-run.ts';
import { takingInReports } from '../today/day-events.ts';
import type { Drafting, EditOutcome } from './drafting.ts';
import type { Edited } from './editor-line.ts';

interface Following {
  label: string;
  /** The change is first made and rolled back as a rehearsal, so it may write only to the store. */
  change?: (scenarioId: number) => void;
  /**
   * Called after the rehearsal, it names the freight to put in its best place. What has none stays behind with a
   * reason.
   */
  placing?: () => Placing | undefined;
}

/** Which freight to place. With neither field, it is all that is left behind. */
interface Placing {
  supplier?: string;
  orders?: string[];
}

/** The scenario as it would be after `change`, which is then taken back. */
function rehearse(store: Store, scenarioId: number, change: Following['change']): Scenario {
  store.exec('SAVEPOINT rehearsal');
  try {
    change?.(scenarioId);
    return freezeScenario(store, scenarioId);
  } finally {
    store.exec('ROLLBACK TO rehearsal; RELEASE rehearsal');
  }
}

export async function followAndPlace(
  { editor }: Drafting,
  input: Scenario,
  plan: Plan,
  locks: Locks,
  placing?: Placing,
): Promise<Edited> {
  const followed = await editor.apply(input, plan, { kind: 'follow-scenario' }, locks);
  const left = new Set(placing ? followed.plan.unassigned.map(({ order }) => order) : []);
  const orders = input.orders
    .filter(
      ({ id, supplier }) =>
        left.has(id) && supplier === (placing?.supplier ?? supplier) && (placing?.orders?.includes(id) ?? true),
    )
    .map(({ id }) => id);
  return orders.length > 0 ? editor.apply(input, followed.plan, { kind: 'place-orders', orders }, locks) : followed;
}

export async function followScenario(
  { store, roads, drafting }: Context,
  seen: PlanAsSeen,
  { label, change, placing }: Following,
): Promise<EditOutcome> {
  await roads.settled();
  const run = getPlanned(store, seen);
  const { scenarioId } = run;
  if (scenarioId === undefined) throw new InputError("This plan's scenario has been deleted.");
  const ordered = rehearse(store, scenarioId, change);
  const { plan: from, locks } = toPlanOnFrom(store, run);
  const { input, plan } = takingInReports(store, run.date, ordered, from);
  const edited = await followAndPlace(drafting, input, plan, locks, placing?.());
  return drafting.save(label, run, input, { ...edited, locks }, () => {
    change?.(scenarioId);
    if (changedInputs(store, scenarioId, ordered).length > 0)
      throw new InputError('The scenario has just changed. Try again.');
  });
}

function withFreeId(order: Omit<Order, 'id'> & { id?: string }, taken: ReadonlySet<string>): Order {
  if (order.id !== undefined && taken.has(order.id))
    throw new InputError([{ place: 'order.id', cause: `There is already an order ${order.id}.` }]);
  let number = 1;
  while (taken.has(lateId(number))) number++;
  return { ...order, id: order.id ?? lateId(number) };
}

/** Call this inside a change. It gives the order's id. */
export function saveLateOrder(store: Store, scenarioId: number, order: Omit<Order, 'id'> & { id?: string }): string {
  const late = withFreeId(order, new Set(listOrders(store, scenarioId).map(({ id }) => id)));
  saveOrders(store, scenarioId, [late]);
  exemptFromScaling(store, scenarioId, late.id);
  followEmpties(store, [scenarioId]);
  return late.id;
}

/** The error with a late order's faults named as a form's fields: `order.quantity`. */
export function inOrderForm(error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  const inForm = (place: string): string => place.replace(/^orders\[\d+\](\S*).*/s, 'order$1');
  return new InputError(error.faults.map(({ place, cause }) => ({ place: inForm(place), cause })));
}

export async function addLateOrder(
  context: Context,
  seen: PlanAsSeen,
  order: Omit<Order, 'id'> & { id?: string },
): Promise<EditOutcome> {
  const { store } = context;
  let withItsEmpties: string[] = [];
  function change(scenarioId: number): void {
    const before = new Map(listReturnOrders(store, scenarioId).map(({ id, quantity }) => [id, quantity]));
    const lateId = saveLateOrder(store, scenarioId, order);
    const empties = listReturnOrders(store, scenarioId).filter(({ id, quantity }) => quantity !== before.get(id));
    withItsEmpties = [lateId, ...empties.map(({ id }) => id)];
  }
  try {
    return await followScenario(context, seen, {
      label: 'Add a late order',
      change,
      placing: () => ({ orders: withItsEmpties }),
    });
  } catch (error) {
    throw inOrderForm(error);
  }
}
