/** Decides which backups have expired. Only automatic backups and those made before an upgrade ever do. */
import { groupBy } from '../../domain/collections.ts';
import { isSound, type Backup, type BackupFile } from './backup-files.ts';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/**
 * Each tier keeps one automatic backup from each of the latest `count` spans that have any, so a workstation that was
 * off for a month loses none. A long span keeps its first backup, since its last may be only a day older than the next
 * span's.
 */
const TIERS = [
  { spanMs: 60 * MINUTE, count: 4, keeps: 'last' },
  { spanMs: DAY, count: 7, keeps: 'last' },
  { spanMs: 7 * DAY, count: 4, keeps: 'first' },
  { spanMs: 28 * DAY, count: 4, keeps: 'first' },
] as const;

/** Above this total size the automatic backups are thinned, from the old end of each tier, but never below `FEWEST`. */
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
 * `backups` must be sorted with the newest first. Three kinds never expire, and push out no other: the last good backup
 * of a replaced store, one that cannot be read (perhaps only for now), and one dated after `now` (either clock may be
 * wrong).
 */
export function expiredBackups(backups: Backup[], now: number): Backup[] {
  const rotated = backups.filter((each) => !each.isLastOfReplaced && isSound(each.state) && timeOf(each) <= now);
  const madeFor = (reason: Backup['reason']): Backup[] => rotated.filter((each) => each.reason === reason);
  const kept = new Set(keptAutomatic(madeFor('automatic')));
  return [...madeFor('automatic').filter((each) => !kept.has(each)), ...madeFor('before-upgrade').slice(FEWEST)];
}
