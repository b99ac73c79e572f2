import { globSync, rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type EnvironmentOptions, type Rolldown } from 'vite';
import { manual } from './src-main/hosts/build/manual.ts';
import { notices } from './src-main/hosts/build/notices.ts';
import { sheetAssets } from './src-main/hosts/build/sheet-assets.ts';

const fromRoot = (path: string): string => resolve(import.meta.dirname, path);

/** Any `src-main/…/<name>.entry.ts` becomes `out/main/<name>.cjs`, which `bundlePath(name)` finds. */
const programs = {
  cli: 'src-main/hosts/cli/main.ts',
  ...Object.fromEntries(
    globSync('src-main/**/*.entry.ts', { cwd: import.meta.dirname }).map((file) => [basename(file, '.entry.ts'), file]),
  ),
};

/** CommonJS for Node 18, which is what the oldest Electron that we test on can load from an asar. */
function nodeBundles(entries: Record<string, string>, options: Rolldown.RolldownOptions = {}): EnvironmentOptions {
  const input = Object.entries(entries).map(([name, file]) => [name, fromRoot(file)]);
  return {
    consumer: 'server',
    resolve: { noExternal: true, external: ['electron', 'better-sqlite3', 'highs'] },
    build: {
      target: 'node18',
      outDir: fromRoot('out/main'),
      emptyOutDir: false,
      minify: false,
      rolldownOptions: {
        ...options,
        input: Object.fromEntries(input),
        output: {
          format: 'cjs',
          entryFileNames: '[name].cjs',
          // Beside the entries, so that `hosts/paths.ts` finds the root from whichever file holds it.
          chunkFileNames: 'chunk-[name]-[hash].cjs',
          dynamicImportInCjs: false,
          // npm links the command line as a program of its own.
          postBanner: ({ name, isEntry }) => (isEntry && name === 'cli' ? '#!/usr/bin/env node' : ''),
        },
      },
    },
  };
}

export default defineConfig({
  root: fromRoot('src-renderer'),
  // The browser host serves the page below its token.
  base: './',
  publicDir: false,
  cacheDir: fromRoot('node_modules/.vite'),
  logLevel: 'warn',
  // With named exports the world's coasts would be megabytes of array literals, which load far slower than JSON text.
  json: { namedExports: false, stringify: true },
  plugins: [svelte({ configFile: false }), sheetAssets(), notices(import.meta.dirname), manual(fromRoot('docs/guide'))],
  environments: {
    // The page comes from the disk, so its size costs no download.
    client: {
      build: {
        target: 'chrome114',
        outDir: fromRoot('out/page'),
        emptyOutDir: true,
        chunkSizeWarningLimit: 4000,
        reportCompressedSize: false,
      },
    },
    main: nodeBundles(programs),
    // One file, so that hot loops reach no constant through another chunk's getter; and without the schemas, which
    // a thread would otherwise build at every start for nothing.
    worker: nodeBundles(
      { 'solver-worker': 'src-main/solver/threads/worker.ts' },
      {
        treeshake: { moduleSideEffects: false, manualPureFunctions: ['z'] },
        optimization: { inlineConst: { mode: 'all', pass: 2 } },
      },
    ),
    // A sandboxed preload can load no other file, so it shares no chunk.
    preload: nodeBundles({ preload: 'src-main/hosts/electron/preload.ts' }),
  },
  builder: {
    async buildApp(builder) {
      rmSync(fromRoot('out/main'), { recursive: true, force: true });
      const { main, worker, preload, client } = builder.environments;
      for (const part of [main, worker, preload, client]) await builder.build(part);
    },
  },
});
