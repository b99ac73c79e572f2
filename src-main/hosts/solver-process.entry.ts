/** Solves one run. The main process ends this one, so that an exit cannot outrun the last message. */
import { toFailure } from '../app/failure.ts';
import { leanPlan, type LeanPlan } from '../app/lean-plan.ts';
import type { SolverReply, SolverRequest } from '../app/runs/messages.ts';
import type { Plan } from '../domain/plan.ts';
import { replan } from '../solver/editing/replan.ts';
import { solve } from '../solver/pipeline.ts';
import type { RunContext } from '../solver/run.ts';
import { connectToParent } from './parent-port.ts';
import { SOLVER_WORKER_FILE } from './paths.ts';

/** The main process checks and stores each plan that it is sent, so it gets only the latest of each interval. */
const PLAN_INTERVAL_MS = 2000;

const parent = connectToParent<SolverRequest, SolverReply>();
const stopping = new AbortController();

let lastSent: Plan | undefined;

function toSend(plan: Plan): LeanPlan {
  const lean = leanPlan(plan, lastSent);
  lastSent = plan;
  return lean;
}

function planSender(): (plan: Plan) => void {
  let waiting: Plan | undefined;
  let pause: NodeJS.Timeout | undefined;
  const sendWaiting = (): void => {
    pause = waiting && setTimeout(sendWaiting, PLAN_INTERVAL_MS);
    if (waiting) parent.send({ type: 'plan', plan: toSend(waiting) });
    waiting = undefined;
  };
  return (plan) => {
    waiting = plan;
    if (!pause) sendWaiting();
  };
}

function fail(error: unknown): void {
  parent.send({ type: 'failure', message: toFailure(error, console.error).message });
}

process.on('uncaughtException', fail);
process.on('unhandledRejection', fail);

parent.onMessage((request) => {
  if (request.type === 'stop') return stopping.abort();
  const { scenario, settings, from } = request;
  const context: RunContext = {
    workerFile: SOLVER_WORKER_FILE,
    signal: stopping.signal,
    onProgress: (progress) => parent.send({ type: 'progress', progress }),
    onPlan: planSender(),
  };
  const solving = from ? replan(scenario, from, settings, context) : solve(scenario, settings, context);
  solving.then((result) => parent.send({ type: 'result', result: { ...result, plan: toSend(result.plan) } }), fail);
});
