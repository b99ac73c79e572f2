import { afterAll, beforeAll, expect, test } from 'vitest';
import { LANGUAGE_CODES } from '../../src-main/domain/language/languages.ts';
import { PAGE_MARGIN_MM, PAPERS } from '../../src-main/sheets/layout/style-sheet.ts';
import { renderSheets, SHEET_KINDS } from '../../src-main/sheets/render-sheets.ts';
import { launchChromium } from '../e2e/support/chromium.ts';
import { awkwardDay, MARKUP_NAME } from './awkward-day.ts';
import { openEventfulOffice, openOffices } from './every-paper.ts';

const PIXELS_PER_MM = 96 / 25.4;

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

test.each([
  ['A4', 1, 'en'],
  ['Letter', 25, 'de'],
])('on %s, with %i stops and in %s, every page fits one sheet', async (paper, stops, language) => {
  const { scenario, plan } = awkwardDay(stops);
  const page = await browser.newPage();
  await page.setContent(renderSheets(scenario, plan, { kinds: SHEET_KINDS, paper, language, draft: true }));
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => document.fonts.ready);

  const heights = await page.$$eval('.page', (pages) => pages.map((sheet) => sheet.getBoundingClientRect().height));
  expect(Math.max(...heights) / PIXELS_PER_MM).toBeLessThanOrEqual(PAPERS[paper].heightMm - PAGE_MARGIN_MM);
  const spilling = await page.$$eval('p', (all) =>
    all.filter((p) => p.scrollWidth > p.clientWidth + 1).map((p) => p.textContent),
  );
  expect(spilling).toEqual([]);
  expect(await page.textContent('body')).toContain(MARKUP_NAME);
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdf.toString('latin1')).toContain('Inter');
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(heights.length);
});

/** Runs in the page. Words that were broken for want of room, text that leaves its cell, and pages that need a second sheet. */
async function misfitsOnPage(mostPixels) {
  await document.fonts.ready;
  const misfits = [];
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (texts.nextNode()) {
    const cell = texts.currentNode.parentElement.closest('td, th')?.getBoundingClientRect();
    for (const { 0: word, index } of texts.currentNode.data.matchAll(/[\p{L}\d]{2,}/gu)) {
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + word.length);
      const [first, second] = range.getClientRects();
      if (second?.top > first.top || first.left < cell.left || first.right > cell.right) misfits.push(word);
    }
  }
  const tooHigh = [...document.querySelectorAll('.page')].filter((page) => page.offsetHeight > mostPixels);
  return [...misfits, ...tooHigh.map((page) => page.querySelector('header').innerText)];
}

test.each([
  ['every kind of paper', openOffices],
  ['an eventful day', openEventfulOffice],
])('in every language, every word of %s has room', async (_what, openOffice) => {
  const { print } = await openOffice();
  const page = await browser.newPage();
  await page.emulateMedia({ media: 'print' });
  for (const language of LANGUAGE_CODES) {
    const files = Object.values(await print(language));
    await page.setContent(
      files[0] +
        files
          .slice(1)
          .map((html) => html.slice(html.indexOf('<body>')))
          .join(''),
    );
    const misfits = await page.evaluate(misfitsOnPage, (PAPERS.A4.heightMm - PAGE_MARGIN_MM) * PIXELS_PER_MM);
    expect.soft([...new Set(misfits)], language).toEqual([]);
  }
});
