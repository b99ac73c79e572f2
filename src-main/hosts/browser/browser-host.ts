import { randomBytes } from 'node:crypto';
import { toFailure } from '../../app/failure.ts';
import { questionBeforeClosing } from '../../app/runs/closing.ts';
import { baseHost } from '../base-host.ts';
import { dataFolder } from '../data-folder.ts';
import { openHostedApp } from '../hosted-app.ts';
import { log } from '../log.ts';
import { requireNodeForStore } from '../node-version.ts';
import { startChildProcess } from './child-process.ts';
import { startServer, type ServerOptions } from './server.ts';

export const newToken = (): string => randomBytes(24).toString('hex');

/** Serves the app until the process is told to end. Only the address goes to stdout. */
export async function runBrowserHost(options: ServerOptions = { token: newToken(), port: 0 }): Promise<void> {
  try {
    requireNodeForStore('Milkrun in the browser');
    const app = openHostedApp({ ...baseHost(), startProcess: startChildProcess });
    const server = await startServer(app, dataFolder(), options);
    app.startUpkeep();
    const close = (): void => {
      server.close();
      app.close();
      process.exit();
    };
    const askFirst = (): void => {
      const question = questionBeforeClosing(app);
      if (!question) return close();
      console.error(`${question.message} Press Ctrl+C again if so.\n${question.detail}`);
      process.once('SIGINT', close);
    };
    process.once('SIGINT', askFirst).once('SIGTERM', close);
    console.log(`Milkrun is at ${server.url} (Ctrl+C ends it)`);
  } catch (error) {
    console.error(toFailure(error, log).message);
    process.exit(1);
  }
}
