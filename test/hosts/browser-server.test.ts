import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../src-main/hosts/browser/server.ts';
import { servePageFile } from '../../src-main/hosts/page-files.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { openTestApp } from '../support/test-app.ts';

/** `path` is sent as it is written, which `fetch` would not do. */
async function serverOf(app) {
  const server = await startServer(app, tempFolder(), { token: 'secret', port: 0 });
  onTestFinished(() => server.close());
  const { hostname, port, origin } = new URL(server.url);
  async function statusOf(path, headers, body) {
    const method = body === undefined ? 'GET' : 'POST';
    const [response] = await once(request({ hostname, port, path, headers, method }).end(body), 'response');
    response.on('error', () => {}).resume();
    return response.statusCode;
  }
  return { hostname, port, origin, statusOf };
}

test('only a request with the token, our Host and no foreign Origin is answered', async () => {
  const { hostname, port, origin, statusOf } = await serverOf(openTestApp().app);
  expect(hostname).toBe('127.0.0.1');
  const events = '/secret/tabs/1/events';
  expect(await statusOf(events)).toBe(200);
  expect(await statusOf(events, { origin })).toBe(200);
  for (const path of ['/', '/tabs/1/events', '/secreT/tabs/1/events', '/secret'])
    expect(await statusOf(path)).toBe(403);
  expect(await statusOf(events, { host: `other.invalid:${port}` })).toBe(403);
  expect(await statusOf(events, { origin: 'http://other.invalid' })).toBe(403);
  expect(await statusOf(events, { origin: 'null' })).toBe(403);
});

test('a refused request runs no command, and neither does a GET, broken JSON or an upload that nobody asked for', async () => {
  const desk = openTestApp();
  const { port, statusOf } = await serverOf(desk.app);
  const [command, args] = ['/tabs/1/commands/company.startEmpty', '{"name":"Test works"}'];
  await statusOf('/secret/tabs/1/events');
  expect(await statusOf(command, {}, args)).toBe(403);
  expect(await statusOf(`/secret${command}`, { host: `other.invalid:${port}` }, args)).toBe(403);
  expect(await statusOf(`/secret${command}`, { origin: 'http://other.invalid' }, args)).toBe(403);
  expect(await statusOf(`/secret${command}`)).toBe(404);
  expect(await statusOf(`/secret${command}`, {}, '{')).toBe(400);
  expect(await statusOf('/secret/tabs/1/transfers/1?name=a.csv', {}, 'a')).toBe(404);
  expect((await desk.call('company.get')).company).toBeUndefined();
  expect(await statusOf(`/secret${command}`, {}, args)).toBe(200);
  expect((await desk.call('company.get')).company.name).toBe('Test works');
});

test('the server gives the built page, and none of the files around it', async () => {
  const { statusOf } = await serverOf(openTestApp().app);
  expect(await statusOf('/secret/index.html')).toBe(200);
  for (const path of ['../NOTICES.txt', '..%2fNOTICES.txt', '%2e%2e/main/cli.cjs', '..\\NOTICES.txt', 'assets/'])
    expect(await statusOf(`/secret/${path}`), path).toBe(404);
});

test('nothing outside the page’s folder is served', async () => {
  const root = tempFolder();
  const page = join(root, 'page');
  mkdirSync(page);
  writeFileSync(join(page, 'index.html'), 'page');
  writeFileSync(join(root, 'page-notes.txt'), 'private');
  const { status, headers } = await servePageFile('/', page);
  expect([status, headers['content-type']]).toEqual([200, 'text/html; charset=utf-8']);
  expect(headers['content-security-policy']).toContain("default-src 'none'");
  for (const path of [
    '/../page-notes.txt',
    '/%2e%2e%2fpage-notes.txt',
    '/..%5cpage-notes.txt',
    '/%',
    '/%00',
    '/missing',
  ]) {
    expect((await servePageFile(path, page)).status, path).toBe(404);
  }
});
