/** Writes one file of licence notices for all that ships. Vite finds the packages in each bundle. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import manifest from '../../../package.json' with { type: 'json' };

/** As Vite's `build.license` gives it. */
interface Licence {
  name: string;
  version: string;
  identifier?: string;
  text?: string;
}

const LIST_FILE = 'licences.json';
const RULE = '-'.repeat(79);

/**
 * Reads a package's licence from its folder. This is needed for `dependencies`, which ship beside the bundles, and
 * where Vite does not know the licence file's name.
 */
function licenceIn(folder: string): Licence {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /licen[cs]e/i.test(each));
  return { name, version, identifier: license, text: file && readFileSync(join(folder, file), 'utf8').trim() };
}

function noticeOf({ name, version, identifier, text }: Licence): string {
  if (!identifier && !text) throw new Error(`${name} states no licence, so it cannot be shipped.`);
  const title = `${name} ${version}${identifier ? ` (${identifier})` : ''}`;
  return `${RULE}\n${title}\n\n${text ?? 'The package names this licence, and has no file with its text.'}\n`;
}

export function notices(root: string): Plugin {
  const bundled: Licence[] = [];
  return {
    name: 'notices',
    // One list for all the bundles.
    sharedDuringBuild: true,
    config: () => ({ build: { license: { fileName: LIST_FILE } } }),
    generateBundle: {
      order: 'post',
      handler(_options, files) {
        const list = files[LIST_FILE];
        if (list?.type !== 'asset') throw new Error(`Vite listed no licences for ${this.environment.name}.`);
        bundled.push(...JSON.parse(String(list.source)));
        Reflect.deleteProperty(files, LIST_FILE);
      },
    },
    buildApp: {
      order: 'post',
      async handler() {
        const installed = (name: string): Licence => licenceIn(join(root, 'node_modules', name));
        const all = [
          ...bundled.map((licence) => (licence.text ? licence : installed(licence.name))),
          ...Object.keys(manifest.dependencies).map(installed),
        ].sort((a, b) => a.name.localeCompare(b.name, 'en'));
        const credits = readFileSync(join(root, 'resources', 'packaging', 'credits.txt'), 'utf8');
        writeFileSync(join(root, 'out', 'NOTICES.txt'), [credits, ...new Set(all.map(noticeOf))].join('\n'));
      },
    },
  };
}
