/** Errors in the page go to the app's log. */
import { call } from './client.ts';

/** Reports are capped, so that an error in a loop cannot push everything else out of the log. */
const MOST_REPORTS = 50;

let reports = 0;

export function reportToLog(error: unknown): void {
  if (++reports > MOST_REPORTS) return;
  const text = (error instanceof Error && error.stack) || String(error);
  // In the browser host the page's address holds the access token, which must not reach the log.
  const stack = text.replaceAll(new URL('.', location.href).href, 'page/');
  // If the app cannot be reached, there is nobody left to tell.
  call('diagnostics.report', { stack }).catch(() => undefined);
}

export function reportUncaughtErrors(): void {
  addEventListener('error', ({ error, message }) => reportToLog(error ?? message));
  addEventListener('unhandledrejection', ({ reason }) => reportToLog(reason));
}
