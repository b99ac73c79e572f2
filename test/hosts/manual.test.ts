import { existsSync, globSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { renderManual, renderPage } from '../../src-main/hosts/build/manual.ts';
import { TOPICS } from '../../src-renderer/features/help/topics.ts';

const ROOT = join(import.meta.dirname, '..', '..');
const pages = renderManual(join(ROOT, 'docs/guide'));
const topics = pages.flatMap(({ id, sections }) => [`${id}/`, ...sections.map(({ anchor }) => `${id}/${anchor}`)]);
const allOf = (pattern) =>
  pages.flatMap(({ sections }) =>
    sections.flatMap(({ html }) => [...html.matchAll(pattern)].map(([, found]) => found)),
  );

test('every link and picture of the manual leads somewhere', () => {
  const links = allOf(/href="#?([^"]*)"/g);
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((link) => !topics.includes(link))).toEqual([]);
  expect(allOf(/<img src="([^"]*)"/g).filter((path) => !existsSync(join(ROOT, 'docs/guide', path)))).toEqual([]);
});

test("Help holds every page of the user's guide", () => {
  const files = globSync(join(ROOT, 'docs/guide/*.md')).map((file) => basename(file, '.md'));
  expect(pages.map(({ id }) => id).sort()).toEqual(files.sort());
});

test('every link of the README, the changelog and the docs leads to a file and its heading', () => {
  const textOf = (file) => readFileSync(file, 'utf8');
  const files = globSync([join(ROOT, '*.md'), join(ROOT, 'docs/**/*.md')]);
  const anchors = new Map(files.map((file) => [file, renderPage('', textOf(file)).map(({ anchor }) => anchor)]));
  const leadsNowhere = (from, link) => {
    const [path, anchor] = link.split('#');
    const file = path ? join(dirname(from), path) : from;
    if (!existsSync(file)) return true;
    return Boolean(anchor) && !anchors.get(file).includes(anchor);
  };
  const broken = files.flatMap((file) =>
    [...textOf(file).matchAll(/\]\((?!https?:)([^)]+)\)/g)]
      .filter(([, link]) => leadsNowhere(file, link))
      .map(([, link]) => `${basename(file)}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('F1 has a topic for every screen', () => {
  const files = globSync(join(ROOT, 'src-renderer/features/*/screen.ts'));
  const screens = files.map((file) => /id: '(.*?)'/.exec(readFileSync(file, 'utf8'))[1]);
  expect(screens.filter((id) => !topics.includes(TOPICS[id]))).toEqual([]);
});

test('a link out of the manual becomes text, and so does markup', () => {
  const [{ html }] = renderPage(
    'plans',
    '# A\n\n[code](../developers/architecture.md), [map](https://example.org), [here](#a), <b>',
  );
  expect(html).toContain('code, map (https://example.org), <a href="#plans/a">here</a>, &#60;b&#62;');
});
