/** A result goes to stdout; everything else is a message, and goes to stderr. */

const CLEAR_LINE = '\r\x1b[K';

const showsStatus = (): boolean => Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb';

/** Names come from users' files, and a control character in one could give the terminal orders. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

export function tell(message: string): void {
  process.stderr.write(`${showsStatus() ? CLEAR_LINE : ''}${printable(message)}\n`);
}

export function printResult(lines: string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line).replaceAll('\n', ' ')}\n`).join(''));
}

/**
 * Shows one line, which the next status or message replaces. It is written only to a terminal, and never into a log.
 */
export function showStatus(status: string): void {
  if (showsStatus()) process.stderr.write(CLEAR_LINE + status.slice(0, (process.stderr.columns || 80) - 1));
}
