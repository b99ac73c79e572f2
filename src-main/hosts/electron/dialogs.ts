import { basename, dirname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import type { Dialogs, FileKind } from '../../app/host.ts';
import { writeWhole } from '../../exchange/write-whole.ts';
import { toFileName } from '../file-name.ts';
import { printDocument, renderPdf } from './printing.ts';

const PDF_FILES: FileKind = { label: 'PDF documents', extensions: ['pdf'] };

const filtersFor = ({ label, extensions }: FileKind): FileFilter[] => [{ name: label, extensions }];

/** Electron throws where that folder is redirected to a server that is offline. The system then chooses the folder. */
function documentsFolder(): string | undefined {
  try {
    return app.getPath('documents');
  } catch {
    return undefined;
  }
}

export function nativeDialogs(window: BrowserWindow): Dialogs {
  let folder: string | undefined;
  // Not asked for until a dialog needs it, since a server can take long to answer.
  const startFolder = (): string | undefined => folder ?? documentsFolder();

  async function save(
    title: string,
    kind: FileKind,
    write: (path: string) => Promise<unknown>,
  ): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(startFolder() ?? '', toFileName(title, kind.extensions[0])),
      filters: filtersFor(kind),
    });
    if (canceled || !filePath) return undefined;
    await write(filePath);
    folder = dirname(filePath);
    return basename(filePath);
  }

  return {
    async pickFile(kind) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: startFolder(),
        filters: filtersFor(kind),
        properties: ['openFile'],
      });
      const path = filePaths.at(0);
      if (path === undefined) return undefined;
      folder = dirname(path);
      return { name: basename(path), path };
    },
    saveFile: (title, kind, data) => save(title, kind, async (path) => writeWhole(path, data)),
    saveWritten: save,
    async pickFolder() {
      return (await dialog.showOpenDialog(window, { properties: ['openDirectory', 'createDirectory'] })).filePaths[0];
    },
    savePdf: ({ title, html }) => save(title, PDF_FILES, async (path) => writeWhole(path, await renderPdf(html))),
    print: printDocument,
  };
}
