/** Renders the user's guide in docs/guide into the module `virtual:manual`, so that Help needs no network and no parser. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Slugger from 'github-slugger';
import { Marked, type RendererObject } from 'marked';
import type { Plugin } from 'vite';
import type { ManualPage, ManualSection } from '../../app/help/manual-page.ts';

/** The contents, in their order: each chapter with the file names of its pages. A page's first heading is its label. */
const CHAPTERS: Record<string, string[]> = {
  'Start here': ['first-day'],
  'Set up': ['setting-up', 'safe-defaults', 'travel', 'parts', 'docks', 'carriers', 'languages'],
  'Every day': ['morning', 'orders', 'plans', 'sheets', 'today'],
  'Every week and month': ['week', 'regular-routes', 'months-end'],
  'The workstation': ['administration', 'workstations', 'settings'],
  Reference: ['tables', 'columns', 'importing', 'rules', 'road-rules', 'limits', 'command-line'],
};
const PAGES = Object.values(CHAPTERS).flat();

const MODULE = 'virtual:manual';
const PICTURE = /(?<=<img src=\\")[^\\]+/g;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function rendererFor(page: string): RendererObject {
  return {
    html: ({ text }) => (text.startsWith('<!--') ? '' : escaped(text)),
    link({ href, tokens }) {
      const label = this.parser.parseInline(tokens);
      // The app opens no address, so the reader is shown it.
      if (/^https?:/.test(href)) return label === href ? label : `${label} (${escaped(href)})`;
      const [file, anchor = ''] = href.split('#');
      const target = file.replace(/\.md$/, '') || page;
      return PAGES.includes(target) ? `<a href="#${target}/${escaped(anchor)}">${label}</a>` : label;
    },
  };
}

export function renderPage(id: string, markdown: string): ManualSection[] {
  const marked = new Marked({ renderer: rendererFor(id) });
  const slugger = new Slugger();
  const sections: ManualSection[] = [];
  for (const token of marked.lexer(markdown)) {
    if (token.type === 'heading') {
      const title = (token.text as string).replace(/[`*]/g, '');
      sections.push({ anchor: slugger.slug(title), title, depth: token.depth, html: '' });
    }
    const section = sections.at(-1);
    if (!section) throw new Error(`docs/guide/${id}.md must begin with a heading.`);
    section.html += marked.parser([token]);
  }
  return sections;
}

export const renderManual = (docsFolder: string): ManualPage[] =>
  Object.entries(CHAPTERS).flatMap(([chapter, ids]) =>
    ids.map((id) => {
      const sections = renderPage(id, readFileSync(join(docsFolder, `${id}.md`), 'utf8'));
      return { id, chapter, label: sections[0].title, sections };
    }),
  );

export function manual(docsFolder: string): Plugin {
  return {
    name: 'manual',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      // Each picture is imported, so that Vite ships it and knows its address.
      const imports: string[] = [];
      const pages = JSON.stringify(renderManual(docsFolder)).replace(PICTURE, (path) => {
        imports.push(`import picture${imports.length} from ${JSON.stringify(join(docsFolder, path))};`);
        return `" + picture${imports.length - 1} + "`;
      });
      return `${imports.join('\n')}\nexport default ${pages};`;
    },
  };
}
