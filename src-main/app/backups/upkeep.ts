import { statSync } from 'node:fs';
import { backupsFolder, listBackupFiles } from '../../store/backups/backup-files.ts';
import { findCompany } from '../../store/company.ts';
import { depthFor, sizeOf } from '../../store/inspect-store.ts';
import { storePath } from '../../store/open-store.ts';
import { toFailure } from '../failure.ts';
import type { Host } from '../host.ts';
import type { Services } from '../services.ts';
import { findSecondFolder } from './second-folder.ts';
import type { StoreKeeper } from './store-keeper.ts';

/** The first look waits until the window has had the disk to itself. */
const FIRST_LOOK_MS = 3000;
const LOOK_MS = 10_000;
/** The least time between backups of a small store. One of 600 MB gets an hour, which spares the disk. */
const LEAST_PAUSE_MS = 600_000;
const PAUSE_MS_PER_MB = 6000;
const RETRY_MS = 120_000;

/** An empty log is made at every start, and is no change. */
const changedAt = (path: string): number =>
  Math.max(...[path, `${path}-wal`].map((file) => (sizeOf(file) > 0 ? statSync(file).mtimeMs : 0)));

/** What the app does for its store unasked: the whole check of a large one, and the automatic backups. */
export class Upkeep {
  /** Why the last automatic backup was not made, or not copied to the second folder. */
  failure?: string;
  isBackingUp = false;
  readonly #keeper: StoreKeeper;
  readonly #host: Host;
  readonly #emit: Services['emit'];
  #lastTurn = Promise.resolve();
  #timer?: NodeJS.Timeout;
  #failedAt = -Infinity;

  constructor(keeper: StoreKeeper, host: Host, emit: Services['emit']) {
    this.#keeper = keeper;
    this.#host = host;
    this.#emit = emit;
  }

  start(): void {
    const lookIn = (ms: number, look: () => Promise<void>): void => {
      const next = (): void => this.#timer && lookIn(LOOK_MS, () => this.#backUpIfDue());
      this.#timer = setTimeout(() => void look().then(next), ms).unref();
    };
    lookIn(FIRST_LOOK_MS, async () => {
      // A small store was checked whole as it opened.
      if (depthFor(storePath(this.#host.dataFolder)) === 'quick') await this.#keeper.check();
      await this.#backUpIfDue();
    });
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  async #backUpIfDue(): Promise<void> {
    try {
      if (this.#isDue(Date.now())) await this.backUp();
    } catch (error) {
      this.#fail(error, 'The automatic backup was not made.');
    }
  }

  /** A backup that is under way may lack the latest changes, so this one starts after it. The promise never rejects. */
  backUp(): Promise<void> {
    return (this.#lastTurn = this.#lastTurn.then(() => this.#backUp()));
  }

  async #backUp(): Promise<void> {
    const { jobs, workspace } = this.#keeper;
    const { dataFolder } = this.#host;
    if (!workspace) return;
    this.#setBusy(true);
    let lead = 'The automatic backup was not made.';
    try {
      const [from, reason] = [storePath(dataFolder), 'automatic' as const];
      const { path, damage } = await jobs.do('backUpInto', { from, folder: backupsFolder(dataFolder), reason });
      if (damage !== undefined) return this.#keeper.giveUpOn(damage);
      lead = 'The automatic backup was made, but not copied to the second folder.';
      const folder = findSecondFolder(dataFolder);
      if (folder) await jobs.do('backUpInto', { from: path, dataFolder, folder, reason });
      this.failure = undefined;
    } catch (error) {
      // If the workspace is gone, the backup was stopped on purpose, for a restore or to close the app.
      if (workspace === this.#keeper.workspace) this.#fail(error, lead);
    } finally {
      this.#setBusy(false);
    }
  }

  /**
   * No backup is due while a run needs the cores. Nor is one due for a store with no company, whose backups would push
   * out those worth having.
   */
  #isDue(now: number): boolean {
    const { state, workspace } = this.#keeper;
    if (state.kind !== 'open' || !workspace || this.isBackingUp) return false;
    if (Math.abs(now - this.#failedAt) < RETRY_MS) return false;
    if (workspace.parts.runs.countUnderWay() > 0 || !findCompany(workspace.parts.store)) return false;
    const path = storePath(this.#host.dataFolder);
    const last = listBackupFiles(backupsFolder(this.#host.dataFolder)).at(0);
    // After a restore, the newest backup holds the very data that the user has turned away from.
    if (last?.reason !== 'automatic') return true;
    const lastAt = Date.parse(last.madeAt);
    // The clock has been put back, so it cannot tell how long ago the last backup was.
    if (lastAt > now) return true;
    const pauseMs = Math.max(LEAST_PAUSE_MS, (sizeOf(path) / 1e6) * PAUSE_MS_PER_MB);
    return now - lastAt >= pauseMs && changedAt(path) >= lastAt;
  }

  #fail(error: unknown, lead: string): void {
    this.#failedAt = Date.now();
    this.failure = `${lead}\n${toFailure(error, this.#host.log).message}`;
    this.#host.log(this.failure);
  }

  #setBusy(isBusy: boolean): void {
    this.isBackingUp = isBusy;
    this.#emit({ name: 'changed', data: { subjects: ['backups'] } });
  }
}
