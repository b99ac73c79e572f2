import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { command } from '../command.ts';

export const helpCommands = {
  'help.about': command(z.object({}), (_args, { host }) => {
    const { electron, node } = process.versions;
    return { version: host.version, runtime: electron ? `Electron ${electron}` : `Node ${node}` };
  }),

  'help.notices': command(z.object({}), (_args, { host }) => readFile(host.noticesFile, 'utf8')),
};
