import { required } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import type { Locks, PlanEdit, Standing } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import type { HelperProcess, Host } from '../host.ts';
import { wholePlan } from '../lean-plan.ts';
import type { Edited, EditorReply, EditorRequest } from './messages.ts';

/** An editor that has not answered by then is killed, and the next edit starts another. */
const PATIENCE_MS = 60_000;

interface Connection {
  process: HelperProcess<EditorRequest>;
  /** What it holds. These are told apart by identity, and sent only when they differ. */
  scenario?: Scenario;
  plan?: Plan;
  /** With nothing, if the process has ended. */
  onReply?: (reply?: EditorReply) => void;
}

/** The main process's line to the editor's. Requests take turns. */
export class EditorLine {
  readonly #host: Host;
  #connection?: Connection;
  #lastTurn: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(host: Host) {
    this.#host = host;
  }

  async apply(scenario: Scenario, plan: Plan, edit: PlanEdit, locks: Locks): Promise<Edited> {
    const result = await this.#inTurn(() => this.#ask(scenario, plan, edit, locks, false));
    return { plan: required(result.plan, 'an edited plan'), violations: result.violations };
  }

  try(scenario: Scenario, plan: Plan, edit: PlanEdit, locks: Locks): Promise<Standing> {
    return this.#inTurn(() => this.#ask(scenario, plan, edit, locks, true));
  }

  close(): void {
    this.#isClosed = true;
    this.#hangUp();
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#lastTurn.then(work, work);
    this.#lastTurn = turn;
    return turn;
  }

  async #ask(
    scenario: Scenario,
    plan: Plan,
    edit: PlanEdit,
    locks: Locks,
    isTrial: boolean,
  ): Promise<Standing & { plan?: Plan }> {
    if (this.#isClosed) throw new InputError('Milkrun is closing.');
    const connection = (this.#connection ??= this.#connect());
    const timer = setTimeout(() => this.#hangUp(), PATIENCE_MS);
    const reply = await new Promise<EditorReply | undefined>((resolve) => {
      connection.onReply = resolve;
      connection.process.send({
        scenario: scenario === connection.scenario ? undefined : scenario,
        plan: plan === connection.plan ? undefined : plan,
        edit,
        locks,
        isTrial,
      });
    }).finally(() => clearTimeout(timer));
    if (!reply) throw new InputError('The editor ended before it answered. The plan is as it was; try again.');
    const edited = reply.ok && reply.result.plan ? wholePlan(reply.result.plan, plan) : undefined;
    Object.assign(connection, { scenario, plan: edited ?? plan });
    if (reply.ok) return edited ? { ...reply.result, plan: edited } : (reply.result as Standing);
    if (reply.failure.kind === 'input') throw new InputError(reply.failure.faults);
    // There is no knowing what it holds now.
    this.#hangUp();
    throw new InputError(reply.failure.message);
  }

  #connect(): Connection {
    const connection: Connection = {
      process: this.#host.startProcess<EditorRequest, EditorReply>('editor-process', {
        onMessage: (reply) => connection.onReply?.(reply),
        onExit: () => this.#connection === connection && this.#hangUp(),
      }),
    };
    return connection;
  }

  #hangUp(): void {
    const connection = this.#connection;
    this.#connection = undefined;
    connection?.process.kill();
    connection?.onReply?.();
  }
}
