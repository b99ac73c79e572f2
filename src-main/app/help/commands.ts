import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { storelessCommand } from '../command.ts';

export const helpCommands = {
  'help.about': storelessCommand(z.object({}), (_args, { host }) => {
    const { electron, node } = process.versions;
    return { version: host.version, runtime: electron ? `Electron ${electron}` : `Node ${node}` };
  }),

  'help.notices': storelessCommand(z.object({}), (_args, { host }) => readFile(host.noticesFile, 'utf8')),
};
