import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { InputError } from '../domain/input-error.ts';
import { limits, refuseLargeFile } from '../domain/limits.ts';
import type { Plan } from '../domain/plan.ts';
import { readPlan } from '../domain/read-plan.ts';
import { readScenario, type ReadScenario } from '../domain/read-scenario.ts';
import { decodeText } from './decode-text.ts';
import { explainFileError } from './file-errors.ts';
import { parseJson } from './json-text.ts';

const START_BYTES = 4096;

/** A pipe does not tell its size beforehand, so the buffer grows if it must. */
function readBytes(path: string): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const statedSize = fstatSync(file).size;
    refuseLargeFile(limits.json.fileMb, statedSize);
    let bytes = Buffer.allocUnsafe(statedSize + START_BYTES);
    for (let size = 0; ;) {
      if (size === bytes.length) bytes = Buffer.concat([bytes], 2 * size);
      const length = readSync(file, bytes, size, bytes.length - size, null);
      if (length === 0) return bytes.subarray(0, size);
      refuseLargeFile(limits.json.fileMb, (size += length));
    }
  } finally {
    closeSync(file);
  }
}

function readText(path: string): string {
  const bytes = readBytes(path);
  // A film or a spreadsheet that was picked by mistake is refused by its start.
  const { text: start } = decodeText(bytes.subarray(0, START_BYTES));
  return /^\s*[^\s{["]/.test(start) ? start : decodeText(bytes).text;
}

/** Every fault's place begins with the file's path. */
export function readJsonFile<T>(path: string, read: (json: unknown) => T): T {
  try {
    return read(parseJson(readText(path)));
  } catch (error) {
    if (!(error instanceof InputError)) throw explainFileError(error, path, 'read');
    throw new InputError(
      error.faults.map(({ place, cause }) => ({ place: place ? `${path}: ${place}` : path, cause })),
    );
  }
}

export const readScenarioFile = (path: string): ReadScenario => readJsonFile(path, readScenario);

export const readPlanFile = (path: string): Plan => readJsonFile(path, readPlan);

/**
 * Writes one pallet, route or unassigned order a line. That is short enough for 100,000 boxes, and still fit to search
 * and compare.
 */
export function planFileText(plan: Plan): string {
  const fields = Object.entries(plan)
    .filter(([, value]) => value !== undefined)
    .map(([field, value]) => {
      const rows = Array.isArray(value) ? value.map((row) => `    ${JSON.stringify(row)}`) : [];
      return `  "${field}": ${rows.length > 0 ? `[\n${rows.join(',\n')}\n  ]` : JSON.stringify(value)}`;
    });
  return `{\n${fields.join(',\n')}\n}\n`;
}
