import { BrowserWindow, type WebContents } from 'electron';
import type { PrintJob } from '../../app/host.ts';
import { InputError } from '../../domain/input-error.ts';
import { withDocumentUrl } from './app-protocol.ts';

function withDocument<T>(html: string, use: (contents: WebContents) => Promise<T>): Promise<T> {
  return withDocumentUrl(html, async (url) => {
    const window = new BrowserWindow({ show: false, webPreferences: { sandbox: true, spellcheck: false } });
    try {
      await window.loadURL(url);
      return await use(window.webContents);
    } finally {
      window.destroy();
    }
  });
}

/** The document's own `@page` rule sets the paper and the margins. */
export function renderPdf(html: string): Promise<Buffer> {
  return withDocument(html, (contents) => contents.printToPDF({ preferCSSPageSize: true, printBackground: true }));
}

/** Unlike a PDF, a printer does not take its paper from the document. */
export function printDocument({ html, paper }: PrintJob): Promise<void> {
  return withDocument(
    html,
    (contents) =>
      new Promise((resolve, reject) => {
        contents.print({ printBackground: true, pageSize: paper }, (printed, reason) => {
          // A cancelled dialog arrives as a failure.
          if (printed || /cancel/i.test(reason)) resolve();
          else reject(new InputError(`Nothing was printed (${reason}). Save as PDF and print that instead.`));
        });
      }),
  );
}
