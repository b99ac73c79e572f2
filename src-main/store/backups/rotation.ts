/** Which backups have had their time. Those that the user made are never among them. */
import { groupBy } from '../../domain/collections.ts';
import type { BackupFile } from './backup-files.ts';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/**
 * One automatic backup stays for each of the latest so many spans that have one, so a workstation that was off for a
 * month loses none. Of a long span it is the first: its last may be only a day older than the next span's.
 */
const TIERS = [
  { spanMs: 60 * MINUTE, count: 4, keeps: 'last' },
  { spanMs: DAY, count: 7, keeps: 'last' },
  { spanMs: 7 * DAY, count: 4, keeps: 'first' },
  { spanMs: 28 * DAY, count: 4, keeps: 'first' },
] as const;

/** Beyond this the automatic backups are thinned, each tier from its far end, but never below `FEWEST`. */
const MOST_BYTES = 3e9;
const FEWEST = 2;
/** By age and not by count: whoever tries one backup after another must still find the data that they started from. */
const BEFORE_RESTORE_MS = 30 * DAY;

const timeOf = ({ madeAt }: BackupFile): number => Date.parse(madeAt);

function keptAutomatic(files: BackupFile[]): BackupFile[] {
  const tiers = TIERS.map(({ spanMs, count, keeps }) => {
    const spans = [...groupBy(files, (file) => Math.floor(timeOf(file) / spanMs)).values()];
    return spans.slice(0, count).map((span) => span[keeps === 'last' ? 0 : span.length - 1]);
  });
  const byWorth = tiers.flatMap((tier) => tier.map((file, rank) => ({ file, rank }))).sort((a, b) => a.rank - b.rank);
  let bytes = 0;
  return [...new Set(byWorth.map(({ file }) => file))].filter(
    (file, at) => (bytes += file.bytes) <= MOST_BYTES || at < FEWEST,
  );
}

/** `files` are the newest first. One dated after `now` stays, and pushes out no other: a clock was wrong. */
export function expiredBackups(files: BackupFile[], now: number): BackupFile[] {
  const past = files.filter((file) => timeOf(file) <= now);
  const madeFor = (reason: BackupFile['reason']): BackupFile[] => past.filter((file) => file.reason === reason);
  const kept = new Set([
    ...madeFor('manual'),
    ...keptAutomatic(madeFor('automatic')),
    ...madeFor('before-upgrade').slice(0, FEWEST),
    ...madeFor('before-restore').filter((file) => now - timeOf(file) < BEFORE_RESTORE_MS),
  ]);
  return past.filter((file) => !kept.has(file));
}
