import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, readFile, rm } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, parse } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { AppEvent } from '../../app/events.ts';
import type { Dialogs, FileKind, PickedFile, PrintJob } from '../../app/host.ts';
import type { TabRequest } from '../../app/transport.ts';
import { toFileName } from '../file-name.ts';
import { NOT_FOUND, serve, type Served } from '../page-files.ts';

/** One open page: its stream of events, and the dialogs that the browser shows for us. */
export class Tab implements Dialogs {
  readonly #stream: ServerResponse;
  readonly #uploadFolder: string;
  readonly #picks = new Map<string, (file?: PickedFile) => void>();
  readonly #downloads = new Map<string, Served>();

  constructor(stream: ServerResponse, uploadFolder: string) {
    this.#stream = stream;
    this.#uploadFolder = uploadFolder;
    stream.writeHead(200, serve(200, 'text/event-stream', '').headers).write('retry: 500\n\n');
    stream.once('close', () => this.#picks.forEach((settle) => settle()));
  }

  tell(event: AppEvent): void {
    this.#stream.write(`data: ${JSON.stringify(event)}\n\n`);
  }

  pickFile({ extensions }: FileKind): Promise<PickedFile | undefined> {
    const id = randomUUID();
    this.#ask({ type: 'pick', url: `transfers/${id}`, extensions });
    return new Promise((resolve) => this.#picks.set(id, resolve));
  }

  async saveFile(title: string, { extensions }: FileKind, data: string | Uint8Array): Promise<string> {
    const id = randomUUID();
    const name = toFileName(title, extensions[0]);
    this.#downloads.set(id, serve(200, 'application/octet-stream', data));
    this.#ask({ type: 'download', url: `transfers/${id}`, name });
    return name;
  }

  async saveWritten(title: string, kind: FileKind, write: (path: string) => Promise<unknown>): Promise<string> {
    const path = await this.#newPath('written');
    try {
      await write(path);
      return await this.saveFile(title, kind, await readFile(path));
    } finally {
      await rm(path, { force: true });
    }
  }

  async savePdf(job: PrintJob): Promise<undefined> {
    await this.print(job);
    return undefined;
  }

  async print({ html }: PrintJob): Promise<void> {
    this.#ask({ type: 'print', html });
  }

  takeDownload(id: string): Served {
    const download = this.#downloads.get(id) ?? NOT_FOUND;
    this.#downloads.delete(id);
    return download;
  }

  /** Keeps a copy of the picked file, since a browser tells no path. No `name` means that the user cancelled. */
  async receiveUpload(id: string, name: string | null, body: IncomingMessage): Promise<Served> {
    const settle = this.#picks.get(id);
    if (!settle) return NOT_FOUND;
    this.#picks.delete(id);
    try {
      if (name !== null) {
        const copyName = toFileName(parse(name).name, extname(name).replace(/\W/g, ''));
        const path = await this.#newPath(copyName);
        await pipeline(body, createWriteStream(path));
        settle({ name, path });
      }
      return serve(200, 'text/plain', '');
    } finally {
      settle();
    }
  }

  /** Each file gets a folder of its own, so that it can have any name. */
  async #newPath(name: string): Promise<string> {
    const folder = join(this.#uploadFolder, randomUUID());
    await mkdir(folder, { recursive: true });
    return join(folder, name);
  }

  #ask(request: TabRequest): void {
    this.#stream.write(`event: request\ndata: ${JSON.stringify(request)}\n\n`);
  }
}
