/** What the app needs from whatever it runs in. */
import type { TaskReply } from '../domain/tasks.ts';
import type { Paper } from '../sheets/layout/style-sheet.ts';

export interface Host {
  version: string;
  dataFolder: string;
  resourcesFolder: string;
  /** The credits and licences of all that ships. */
  noticesFile: string;
  /** The system's regional format, if it names one. */
  locale?: string;
  /** Starts `hosts/<name>.entry.ts` as a process of its own. */
  startProcess(name: string, listener: ProcessListener): HelperProcess;
  /** The log is for whoever maintains the workstation. Dispatchers never see it. */
  log(message: string): void;
  /** Unless `withData` is set, the text holds nothing that a user typed or imported. */
  readLog(choice: { withData: boolean }): string;
}

export interface ProcessListener {
  onMessage(message: TaskReply): void;
  /** This is called once, however the process ended. */
  onExit(): void;
}

export interface HelperProcess {
  send(message: object): void;
  kill(): void;
}

export interface FileKind {
  /** Such as "Scenario files". */
  label: string;
  /** The extensions have no dot. A saved file gets the first. */
  extensions: string[];
}

export interface PickedFile {
  name: string;
  /** The app reads the file from this path, which never goes to the page. */
  path: string;
}

export interface PrintJob {
  /** Names the PDF. */
  title: string;
  /** A whole document, which sets its own paper size and runs no script. */
  html: string;
  /** The paper size that the document is laid out for. */
  paper: Paper;
}

/**
 * Dialogs for the user who sent a command. Paths come only from here, and never from the page. Each dialog resolves
 * with undefined if the user cancels. Those that save resolve with the file's name.
 */
export interface Dialogs {
  pickFile(kind: FileKind): Promise<PickedFile | undefined>;
  /** `title` may be any text: the host makes a file name of it. */
  saveFile(title: string, kind: FileKind, data: string | Uint8Array): Promise<string | undefined>;
  /** Saves a file that another process makes. `write` must put the whole file at the path that it is given. */
  saveWritten(title: string, kind: FileKind, write: (path: string) => Promise<unknown>): Promise<string | undefined>;
  /** Resolves with the folder's path. A browser has no such dialog. */
  pickFolder?(): Promise<string | undefined>;
  /** A browser leaves this to its print dialog, and cannot tell what came of it. */
  savePdf(job: PrintJob): Promise<string | undefined>;
  print(job: PrintJob): Promise<void>;
}
