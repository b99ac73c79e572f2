/** What holds for every command in the table, whoever adds it. */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { commands } from '../../src-main/app/commands.ts';
import { openTestApp } from '../support/test-app.ts';

const NAMES = Object.keys(commands);
const argumentsOf = (name) => z.toJSONSchema(commands[name].schema, { io: 'input', unrepresentable: 'any' });

function* fieldsIn(schema) {
  if (!(schema instanceof Object)) return;
  yield* Object.keys(schema.properties ?? {});
  for (const part of Object.values(schema)) yield* fieldsIn(part);
}

/** A value that fills every field, with `text` wherever the schema takes text of no set form. */
function filled(schema, text) {
  const [choice] = schema.anyOf ?? schema.oneOf ?? [];
  if (choice) return filled(choice, text);
  if ('const' in schema || schema.enum) return schema.const ?? schema.enum[0];
  const fields = Object.entries(schema.properties ?? {});
  switch (schema.type) {
    case 'string':
      return schema.format === 'date' ? '2026-03-02' : text;
    case 'array':
      return (schema.prefixItems ?? [schema.items]).map((item) => filled(item, text));
    case 'integer':
    case 'number':
      return Math.max(1, schema.minimum ?? 1);
    case 'boolean':
      return true;
    default:
      return Object.fromEntries(fields.map(([field, part]) => [field, filled(part, text)]));
  }
}

/** Returns the way to list the texts that have been given to the file system as a first or second argument. */
function watchFileSystem() {
  const spies = [fs, fs.promises].flatMap((module) =>
    Object.entries(Object.getOwnPropertyDescriptors(module))
      .filter(([name, { value }]) => /^[a-z]/.test(name) && typeof value === 'function')
      .map(([name]) => [/^(copy|cp|rename|link|symlink)/.test(name) ? 2 : 1, vi.spyOn(module, name)]),
  );
  syncBuiltinESMExports();
  onTestFinished(() => {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  });
  return () => spies.flatMap(([paths, spy]) => spy.mock.calls.flatMap((args) => args.slice(0, paths).map(String)));
}

test('a command is refused, with nothing changed, unless its name is in the table and its arguments fit', async () => {
  const desk = openTestApp();
  const events = [];
  desk.app.subscribe((event) => events.push(event));
  const refusal = { ok: false, failure: { kind: 'input' } };
  for (const name of ['', 'no.such', 'constructor', '__proto__', 7, null])
    expect(await desk.reply(name), String(name)).toMatchObject(refusal);
  for (const name of NAMES)
    for (const args of [null, 'text', 7, []]) expect(await desk.reply(name, args), name).toMatchObject(refusal);
  expect([events, desk.processes, desk.log]).toEqual([[], [], []]);
});

test('no command has a field for a path, a folder or a web address', () => {
  const fields = NAMES.flatMap((name) => [...fieldsIn(argumentsOf(name))].map((field) => `${name}: ${field}`));
  expect(fields).toContain('tables.export: title');
  expect(fields.filter((field) => /(path|folder|directory|dir|url|\bfile(name)?)s?$/i.test(field))).toEqual([]);
});

test('a path that the page gives as any text of any command never reaches the file system', async () => {
  // A helper that ends at once lets its command end too.
  const sent = [];
  const startProcess = (_name, { onExit }) => ({ send: (each) => (sent.push(each), setImmediate(onExit)), kill() {} });
  const desk = openTestApp({ startProcess });
  const touched = watchFileSystem();
  await desk.call('company.startSample');
  expect(touched()).toContainEqual(expect.stringContaining('sample-day.json'));

  const path = join(desk.pathOf('folder'), '..', 'chosen-by-the-page');
  const fitting = NAMES.map((name) => [name, filled(argumentsOf(name), path)]).filter(
    ([name, args]) => JSON.stringify(args).includes('chosen') && commands[name].schema.safeParse(args).success,
  );
  expect(fitting.length).toBeGreaterThan(30);
  for (const [name, args] of fitting) await desk.reply(name, args);
  const helpersPaths = JSON.stringify(sent).match(/"(path|extract|file|folder)":"[^"]*"/g) ?? [];
  expect([...touched(), ...helpersPaths].filter((each) => each.includes('chosen'))).toEqual([]);
});
