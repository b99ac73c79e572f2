import type { TabRequest, Transport } from '../../src-main/app/transport.ts';
import { showBrowserDialog } from './browser-dialogs.ts';
import { connection } from './connection.svelte.ts';

/** Requests use relative addresses, because the page's own address holds the access token. */
export function browserTransport(): Transport {
  const tabUrl = `tabs/${crypto.randomUUID()}/`;
  const events = new EventSource(`${tabUrl}events`);
  const opened = new Promise((resolve) => events.addEventListener('open', resolve));
  events.addEventListener('open', () => (connection.isLost = false));
  events.addEventListener('error', () => (connection.isLost = true));
  events.addEventListener('request', ({ data }) => showBrowserDialog(JSON.parse(data) as TabRequest, tabUrl));

  return {
    async run(name, argsJson) {
      await opened;
      const response = await fetch(`${tabUrl}commands/${name}`, { method: 'POST', body: argsJson });
      if (!response.ok) throw new Error(await response.text());
      return response.text();
    },
    listen: (listener) => events.addEventListener('message', ({ data }) => listener(data)),
  };
}
