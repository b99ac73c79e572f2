/** The log: on stderr, and once a host has called `keepLog` also in a file, with the one before it. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import logger from 'electron-log/node.js';

const MAX_BYTES = 1024 ** 2;

/** Set by the main process, so that its helpers inherit it. */
const FOLDER_VARIABLE = 'MILKRUN_LOG_FOLDER';

const logFile = (name: string): string => join(process.env[FOLDER_VARIABLE] ?? '', name);
const isKept = (): boolean => process.env[FOLDER_VARIABLE] !== undefined;
const toStderr = console.error;

// The logger tells of a file that it cannot write on this transport, whatever its level, with a stack trace for each
// entry. Every entry is on stderr anyway, and the app has its own words for a full or read-only disk.
Object.assign(logger.transports.console, { level: false, writeFn: () => undefined });
// It writes at once, so a crash loses nothing.
Object.assign(logger.transports.file, { format: '{text}', maxSize: 0, resolvePathFn: () => logFile('milkrun.log') });

function write(kind: 'note' | 'text', message: string): void {
  // Indented, so that no text can pass for an entry of its own.
  const entry = `${new Date().toISOString()} ${kind} ${message.replace(/\r\n?|\n/g, '\n  ')}`;
  toStderr('%s', entry);
  if (isKept()) logger.info('%s', entry);
}

/** Logs any text, even one that names the company's suppliers, orders or files. */
export const log = (message: string): void => write('text', message);

/**
 * Logs a text that holds only Milkrun's own words. Diagnostics keep these even when they are to hold none of the
 * company's data.
 */
export const note = (message: string): void => write('note', message);

/** Node itself would tell only stderr. An error that has a handler is that handler's to log. */
export function logFatalErrors(): void {
  process.on('uncaughtExceptionMonitor', (error) => {
    if (process.listenerCount('uncaughtException') === 0) log(inspect(error));
  });
}

/** Only the process that calls this rotates the file. */
export function keepLog(folder: string): void {
  process.env[FOLDER_VARIABLE] = folder;
  logger.transports.file.maxSize = MAX_BYTES;
}

/** A folder in a stack frame may hold the user's name, so only the file's is kept. */
const FRAME = /^ {6}at (?:((?:async |new )?[\w$#.<>]+(?: \[as \w+])?) \()?.*[\\/]([\w.-]+\.[cm]?[jt]s:\d+:\d+)\)?$/;
const ENTRY = /^(\d{4}-\S+Z) (note|text) (?:(\w*Error)\b)?/;

/**
 * Strips a line of the log of the company's data. What remains is its time, the kind of error and where in the code it
 * arose.
 */
function withoutData(line: string): string[] {
  const [, time, kind, error] = ENTRY.exec(line) ?? [];
  if (time) return [kind === 'note' ? line : `${time} text ${error ? `${error} ` : ''}(left out)`];
  const [, caller, place] = FRAME.exec(line) ?? [];
  return place ? [`      at ${caller ? `${caller} ` : ''}${place}`] : [];
}

/** Gives the whole log, with the oldest lines first. */
export function readLog({ withData }: { withData: boolean }): string {
  const files = isKept() ? ['milkrun.old.log', 'milkrun.log'].map(logFile).filter(existsSync) : [];
  const text = files.map((file) => readFileSync(file, 'utf8')).join('');
  return withData ? text : text.split(/\r?\n/).flatMap(withoutData).join('\n');
}
