import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import type { App } from '../../app/app.ts';
import { toFailure } from '../../app/failure.ts';
import { log } from '../log.ts';
import { NOT_FOUND, serve, servePageFile, type Served } from '../page-files.ts';
import { admit } from './guard.ts';
import { Tab } from './tab.ts';

export interface ServerOptions {
  token: string;
  /** 0 for any free one. */
  port: number;
  /** Stands in for the built page, in development. */
  servePage?: RequestListener;
}

export interface BrowserServer {
  url: string;
  close(): void;
}

const FORBIDDEN = serve(403, 'text/plain', 'Open the whole address that Milkrun printed when it started.');

/** `app` holds the lock on `dataFolder`, so whatever uploads lie there were left by a host that was killed. */
export async function startServer(
  app: App,
  dataFolder: string,
  { token, port, servePage }: ServerOptions,
): Promise<BrowserServer> {
  const tabs = new Map<string, Tab>();
  const uploadFolder = join(dataFolder, 'uploads');
  const removeUploads = (): void => rmSync(uploadFolder, { recursive: true, force: true });
  removeUploads();

  function openTab(id: string, stream: ServerResponse): void {
    const tab = new Tab(stream, uploadFolder);
    const unsubscribe = app.subscribe((event) => tab.tell(event));
    tabs.set(id, tab);
    stream.once('close', () => {
      unsubscribe();
      if (tabs.get(id) === tab) tabs.delete(id);
    });
  }

  /** Resolves with nothing where the response has been handed on. */
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<Served | undefined> {
    const url = admit(request, token);
    if (!url) return FORBIDDEN;
    const [, root, tabId, section, name] = url.pathname.split('/');
    if (root !== 'tabs') return servePage ? void servePage(request, response) : servePageFile(url.pathname);

    const route = `${request.method} ${section}`;
    if (route === 'GET events') return void openTab(tabId, response);
    const tab = tabs.get(tabId);
    if (!tab) return NOT_FOUND;
    if (route === 'GET transfers') return tab.takeDownload(name);
    if (route === 'POST transfers') return tab.receiveUpload(name, url.searchParams.get('name'), request);
    if (route !== 'POST commands') return NOT_FOUND;
    return serve(200, 'application/json', JSON.stringify(await app.run(name, await json(request), tab)));
  }

  const server = createServer((request, response) => {
    void answer(request, response)
      .catch((error: unknown) => serve(400, 'text/plain', toFailure(error, log).message))
      .then((served) => served && response.writeHead(served.status, served.headers).end(served.body));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    close() {
      server.close();
      server.closeAllConnections();
      removeUploads();
    },
  };
}
