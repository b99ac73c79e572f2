import { InputError } from '../../domain/input-error.ts';
import { sweepDrafts } from '../../exchange/write-whole.ts';
import { backupsFolder, listBackupFiles } from '../../store/backups/backup-files.ts';
import { inspectStore } from '../../store/inspect-store.ts';
import { newerStore, storePath } from '../../store/open-store.ts';
import { isDamage } from '../../store/store-errors.ts';
import type { Subject } from '../events.ts';
import { toFailure } from '../failure.ts';
import type { Host, PickedFile } from '../host.ts';
import { readPicked } from '../picked-file.ts';
import type { Services } from '../services.ts';
import { TaskWorker } from '../tasks/task-worker.ts';
import { openWorkspace, type Workspace } from '../workspace.ts';
import { findDamage, forgetDamage, setAside, type Damage } from './damage.ts';
import type { Jobs } from './jobs.ts';
import { restoreStore, type Restored } from './restore.ts';

/** The state of the app's store. Only in the state `open` is there the user's data to work on. */
export type StoreState =
  | { kind: 'open'; restored?: Restored & { name: string } }
  | { kind: 'upgrading' | 'restoring' }
  /** The store was set aside, and an empty one stands in for it. */
  | ({ kind: 'damaged' } & Damage)
  /** The store is left untouched, because a newer Milkrun wrote it or the disk refuses. */
  | { kind: 'refused'; message: string };

const HELPER = {
  name: 'store-process',
  ended: 'Copying or checking the data ended unexpectedly, and nothing was changed. Try again.',
};

/** The helper process need only outlast the gaps between the jobs of one backup or restore. */
const IDLE_MS = 1000;

const ALL_DATA: Subject[] = ['company', 'days', 'history', 'locks', 'runs', 'travel', 'undo'];

/** Opens the store, and closes it again where it is damaged or to be replaced. Its caller holds the folder's lock. */
export class StoreKeeper {
  state: StoreState = { kind: 'open' };
  /** This is absent while there is no store to work on. */
  workspace?: Workspace;
  /** This is pending while the store is backed up and migrated. It never rejects. */
  upgrade?: Promise<void>;
  readonly jobs: TaskWorker<Jobs>;
  readonly #host: Host;
  readonly #emit: Services['emit'];
  readonly #folder: string;
  #isChecking = false;
  #isClosed = false;

  constructor(host: Host, emit: Services['emit']) {
    this.#host = host;
    this.#emit = emit;
    this.#folder = host.dataFolder;
    this.jobs = new TaskWorker(host, HELPER, IDLE_MS);
  }

  /** This never throws. If the store cannot be opened, `state` says why. */
  open(): void {
    if (this.workspace || this.upgrade || this.state.kind === 'restoring') return;
    this.#attempt(() => {
      for (const folder of [this.#folder, backupsFolder(this.#folder)]) sweepDrafts(folder, 0);
      const finding = inspectStore(storePath(this.#folder));
      if (finding.kind === 'newer') throw newerStore(storePath(this.#folder));
      if (finding.kind === 'older') this.upgrade = this.#upgrade();
      else if (finding.kind === 'damaged') this.#replaceDamaged(finding.cause);
      else if (finding.kind === 'absent' && this.#isMissed()) this.#replaceDamaged('is missing or empty');
      else this.#work();
    });
  }

  refusal(): InputError {
    if (this.state.kind === 'refused') return new InputError(this.state.message);
    return new InputError(this.#isClosed ? 'Milkrun is closing.' : 'A backup is being restored.');
  }

  /** Reads the whole store in the background, and sets it aside if it is damaged. It never rejects. */
  async check(): Promise<void> {
    const { workspace } = this;
    if (!workspace || this.#isChecking) return;
    this.#isChecking = true;
    try {
      const finding = await this.jobs.do('check', { path: storePath(this.#folder) });
      if (finding.kind === 'damaged' && workspace === this.workspace) this.giveUpOn(finding.cause);
    } catch (error) {
      this.#host.log(`The store could not be checked: ${toFailure(error, this.#host.log).message}`);
    } finally {
      this.#isChecking = false;
    }
  }

  /** Call this when damage shows while the store is in use. */
  giveUpOn(cause: string): void {
    this.#attempt(() => this.#replaceDamaged(cause));
  }

  /** Goes on with the empty store. The damaged one and the backups stay. */
  startAfresh(): void {
    if (this.state.kind !== 'damaged') return;
    forgetDamage(this.#folder);
    this.#enter({ kind: 'open' });
  }

  requireIdle(): void {
    if (this.state.kind === 'restoring' || this.upgrade) throw new InputError('The data is being replaced already.');
    if (this.workspace?.parts.runs.countUnderWay()) throw new InputError('A run is under way. Stop it first.');
  }

  /**
   * Restores a backup. All that the app remembered of the old store goes with its workspace, including the undo
   * history.
   */
  async restore(backup: PickedFile): Promise<void> {
    this.requireIdle();
    const before = this.state;
    const letGo = (): void => {
      // An automatic backup would hold the old file open, and Windows would then refuse the rename.
      this.jobs.stop();
      this.#letGo();
    };
    this.#enter({ kind: 'restoring' });
    try {
      const restored = await readPicked(backup, (path) => restoreStore(this.#folder, path, this.jobs, letGo));
      this.#host.log(`Restored ${backup.name}`);
      this.#attempt(() => this.#work({ ...restored, name: backup.name }));
    } catch (error) {
      if (this.state.kind === 'restoring') this.#enter(before);
      this.open();
      throw error;
    }
  }

  close(): void {
    this.#isClosed = true;
    this.jobs.stop();
    this.#letGo();
  }

  /** If there is no store but there are backups, the store was lost, and this is no first start. */
  #isMissed(): boolean {
    return listBackupFiles(backupsFolder(this.#folder)).length > 0 && !findDamage(this.#folder);
  }

  async #upgrade(): Promise<void> {
    this.#enter({ kind: 'upgrading' });
    try {
      const [from, folder] = [storePath(this.#folder), backupsFolder(this.#folder)];
      const { path, damage } = await this.jobs.do('backUpInto', { from, folder, reason: 'before-upgrade' });
      if (damage !== undefined) return this.giveUpOn(damage);
      this.#host.log(`Migrating the store, which is backed up as ${path}`);
      this.#work();
      this.#host.log('Migrated the store');
    } catch (error) {
      this.#refuse(error, 'The data has to be backed up and brought up to date for this version, and that failed.\n');
    } finally {
      this.upgrade = undefined;
    }
  }

  #replaceDamaged(cause: string): void {
    this.#letGo();
    const { keptAt = 'nothing to keep' } = setAside(this.#folder, cause);
    this.#host.log(`The store ${cause}. Set aside: ${keptAt}`);
    this.#work();
  }

  #work(restored?: Restored & { name: string }): void {
    this.workspace = openWorkspace(this.#host, this.#emit);
    this.#emit({ name: 'changed', data: { subjects: ALL_DATA } });
    const damage = findDamage(this.#folder);
    this.#enter(damage ? { kind: 'damaged', ...damage } : { kind: 'open', restored });
  }

  #attempt(step: () => void): void {
    if (this.#isClosed) return;
    try {
      try {
        step();
      } catch (error) {
        // A large store has had only the quick check so far, so damage may first show here.
        if (!isDamage(error)) throw error;
        this.#replaceDamaged('has parts that cannot be read');
      }
    } catch (error) {
      this.#refuse(error);
    }
  }

  #refuse(error: unknown, lead = ''): void {
    const message = lead + toFailure(error, this.#host.log).message;
    this.#host.log(message);
    this.#enter({ kind: 'refused', message });
  }

  #letGo(): void {
    const { workspace } = this;
    this.workspace = undefined;
    workspace?.close();
  }

  #enter(state: StoreState): void {
    this.state = state;
    this.#emit({ name: 'changed', data: { subjects: ['backups'] } });
  }
}
