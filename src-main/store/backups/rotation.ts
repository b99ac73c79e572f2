/** Which backups have had their time. Only automatic ones and those made before an upgrade ever have. */
import { groupBy } from '../../domain/collections.ts';
import { isSound, type Backup, type BackupFile } from './backup-files.ts';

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

/**
 * `backups` are the last made first. Three kinds stay, and push out no other: the last good backup of a replaced store,
 * one that cannot be read (perhaps only for the moment), and one dated after `now` (either clock may be the wrong one).
 */
export function expiredBackups(backups: Backup[], now: number): Backup[] {
  const rotated = backups.filter((each) => !each.isLastOfReplaced && isSound(each.state) && timeOf(each) <= now);
  const madeFor = (reason: Backup['reason']): Backup[] => rotated.filter((each) => each.reason === reason);
  const kept = new Set(keptAutomatic(madeFor('automatic')));
  return [...madeFor('automatic').filter((each) => !kept.has(each)), ...madeFor('before-upgrade').slice(FEWEST)];
}
