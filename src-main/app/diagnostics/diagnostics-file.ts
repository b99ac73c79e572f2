/** One zip file for whoever is asked to find a fault. It is only saved: the user sends it, or does not. */
import { statfsSync } from 'node:fs';
import { arch, cpus, freemem, release, totalmem, type } from 'node:os';
import { strToU8, zipSync } from 'fflate';
import { asInPlanFile } from '../../domain/under-way/last-leg.ts';
import { planFileText } from '../../exchange/json-file.ts';
import { findNewestRun, getRun } from '../../store/runs.ts';
import { storeFacts } from '../../store/store-facts.ts';
import type { Services } from '../services.ts';
import { loadSettings } from '../settings/workstation.ts';

type Files = Record<string, string>;
/** There is no store while it is damaged or refused. */
type Sources = Pick<Services, 'host'> & Partial<Pick<Services, 'store'>>;

const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Diagnostics are wanted most when something is broken, so a part that fails is named and the rest is still saved. */
function orFailure<T>(read: () => T): T | string {
  try {
    return read();
  } catch (error) {
    const { code, name } = error as NodeJS.ErrnoException;
    return `This could not be read (${code ?? name}).`;
  }
}

function freeBytes(folder: string): number {
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize;
}

function systemFacts(sources: Sources): object {
  const { host, store } = sources;
  const { node, electron, chrome } = process.versions;
  const { choices, system } = loadSettings(host);
  return {
    savedAt: new Date().toISOString(),
    versions: { milkrun: host.version, node, electron, chrome },
    system: { name: `${type()} ${release()} ${arch()}`, processor: cpus().at(0)?.model, ...system },
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    memoryBytes: { total: totalmem(), free: freemem(), mainProcess: process.memoryUsage.rss() },
    freeDiskBytes: orFailure(() => freeBytes(host.dataFolder)),
    settings: choices,
    store: store ? orFailure(() => storeFacts(store)) : 'It is not open.',
  };
}

/** `milkrun plan scenario.json` repeats the run, and `milkrun check` judges its plan. */
function newestRunFiles({ store }: Sources): Files {
  const newest = store && findNewestRun(store);
  if (!newest) return {};
  const { input, plan, ...run } = getRun(store, newest.id);
  return {
    'run.json': jsonText(run),
    'scenario.json': jsonText(input),
    ...(plan && { 'plan.json': planFileText(asInPlanFile(input, plan)) }),
  };
}

export function diagnosticsFile(sources: Sources, withData: boolean): Uint8Array {
  const run = withData ? orFailure(() => newestRunFiles(sources)) : {};
  const files: Files = {
    'system.json': jsonText(systemFacts(sources)),
    'log.txt': orFailure(() => sources.host.readLog({ withData })),
    ...(typeof run === 'string' ? { 'run.txt': run } : run),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}
