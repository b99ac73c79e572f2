/** Every window loads from this scheme, never from `file:`. */
import { randomUUID } from 'node:crypto';
import { protocol } from 'electron';
import { serve, servePageFile } from '../page-files.ts';

const SCHEME = 'milkrun';
export const APP_URL = `${SCHEME}://app/`;

const documents = new Map<string, string>();

/** Electron requires this to be called before the app is `ready`. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** Electron requires this to be called after the app is `ready`. */
export function handleAppScheme(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const html = documents.get(url);
    const { body, ...init } =
      html === undefined ? await servePageFile(new URL(url).pathname) : serve(200, 'text/html', html);
    return new Response(body as BodyInit, init);
  });
}

/** Gives `html` an address for as long as `use` takes. */
export async function withDocumentUrl<T>(html: string, use: (url: string) => Promise<T>): Promise<T> {
  const url = `${SCHEME}://document/${randomUUID()}`;
  documents.set(url, html);
  try {
    return await use(url);
  } finally {
    documents.delete(url);
  }
}
