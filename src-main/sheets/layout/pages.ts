/**
 * The frame of every printed document. Pages are broken here and not by the browser, because no
 * browser can number each of several documents "page x of y" in one file without a script.
 */
import { sum } from '../../domain/collections.ts';
import type { Language } from '../../domain/language/languages.ts';
import { currentLanguage, t } from '../../domain/language/messages.ts';
import { inLanguage } from '../in-language.ts';
import { innerWidthOf, table, type Block } from './blocks.ts';
import { markup, type Markup } from './markup.ts';
import { PAGE_MARGIN_MM, PAPERS, styleSheet, type Paper } from './style-sheet.ts';
import { large, plain, strong, TEXT_STYLES, title, widthOf, type Piece } from './text.ts';

export interface PrintedDocument {
  /** Its kind, such as "Route sheet". */
  title: string;
  /** What it is about, such as the vehicle. */
  subject?: string;
  blocks: Block[];
  /** Absent: that of the whole file. */
  language?: Language;
}

/** Documents for a reader with a language of their own. */
export const writtenIn = (language: Language, write: () => PrintedDocument | PrintedDocument[]): PrintedDocument[] =>
  [inLanguage(language, write)].flat().map((document) => ({ ...document, language }));

/** What every page of a file carries. */
export interface Frame {
  paper: Paper;
  /** The day, or a report's period. */
  day: string;
  /** Such as "Plan version 3". */
  version?: string;
  /** A warning in a box, such as "DRAFT". */
  stamp?: string;
}

/** A longer name is shortened in the header, which must leave room for the page. */
const LONGEST_IN_HEADER = 160;

/** The header's rule, and the rounding of a page's height to pixels. */
const SPARE_MM = 3;

function shorten(text: string): string {
  const characters = [...text.replace(/[\r\n]+/g, ' ')];
  return characters.slice(0, LONGEST_IN_HEADER).join('') + (characters.length > LONGEST_IN_HEADER ? '…' : '');
}

const SUBJECT_WIDTH_MM = 86;

/** A long name is set in smaller type, and so is one with a word that the largest type would break. */
const fitsAsTitle = (subject: string): boolean =>
  subject.length <= 40 &&
  subject.split(' ').every((word) => widthOf(word, true) * TEXT_STYLES.title.size <= innerWidthOf(SUBJECT_WIDTH_MM));

function headerOf(document: PrintedDocument, frame: Frame, page: number, pages: number): Block[] {
  const subject = shorten(document.subject ?? '');
  const what = subject
    ? [strong(document.title), (fitsAsTitle(subject) ? title : large)(subject)]
    : title(document.title);
  const stamp: Piece | undefined = frame.stamp
    ? { markup: markup`<p class="stamp">${frame.stamp}</p>`, heightMm: 6.8 }
    : undefined;
  return table(
    [{ width: SUBJECT_WIDTH_MM }, { width: 66 }, { width: 34, kind: 'figure' }],
    [
      [
        what,
        [strong(shorten(frame.day)), plain(shorten(frame.version ?? ''))],
        [strong(t('Page {page} of {pages}', { page, pages })), stamp],
      ],
    ],
    'bare',
  );
}

const opensTable = (block: Block, before: Block | undefined): boolean => block.tableHead !== before?.tableHead;

function heightOf(blocks: Block[], before?: Block): number {
  return sum(blocks.entries(), ([at, block]) => {
    const headMm = opensTable(block, blocks[at - 1] ?? before) ? (block.tableHead?.heightMm ?? 0) : 0;
    return headMm + block.heightMm;
  });
}

/** Runs of blocks that belong on one page. */
function* keptTogether(blocks: Block[], roomMm: number): Generator<Block[]> {
  let run: Block[] = [];
  for (const block of blocks) {
    if (run.length > 0 && (!run[run.length - 1].keepWithNext || heightOf([...run, block]) > roomMm)) {
      yield run;
      run = [];
    }
    run.push(block);
  }
  yield run;
}

function paginate(blocks: Block[], roomMm: number): Block[][] {
  const pages: Block[][] = [[]];
  let usedMm = 0;
  for (const run of keptTogether(blocks, roomMm)) {
    const page = pages[pages.length - 1];
    usedMm += heightOf(run, page.at(-1));
    if (usedMm <= roomMm || page.length === 0) {
      page.push(...run);
    } else {
      pages.push(run);
      usedMm = heightOf(run);
    }
  }
  return pages;
}

function join(blocks: Block[]): Markup[] {
  return blocks.map((block, at) => {
    const { tableHead } = block;
    const open = tableHead && opensTable(block, blocks[at - 1]) && tableHead.markup;
    const close = tableHead && opensTable(block, blocks[at + 1]) && markup`</table>`;
    return markup`${open}${block.markup}${close}\n`;
  });
}

function renderDocument(document: PrintedDocument, frame: Frame): Markup {
  const headerMm = heightOf(headerOf(document, frame, 999, 999));
  const pages = paginate(document.blocks, PAPERS[frame.paper].heightMm - 2 * PAGE_MARGIN_MM - headerMm - SPARE_MM);
  const sections = pages.map((blocks, at) => {
    const header = join(headerOf(document, frame, at + 1, pages.length));
    return markup`<section class="page" lang="${currentLanguage()}"><header>${header}</header>\n${join(blocks)}</section>\n`;
  });
  return markup`<article aria-label="${[document.title, document.subject].filter(Boolean).join(': ')}" lang="${currentLanguage()}">${sections}</article>\n`;
}

/**
 * One stand-alone HTML file, in which each document starts a new page and numbers its own. `frameOf` is asked in each
 * document's language. A file of several languages is said to be in the present one.
 */
export function renderPages(documents: PrintedDocument[], frameOf: () => Frame): string {
  const present = currentLanguage();
  const languages = new Set(documents.map(({ language = present }) => language));
  const [language] = languages.size === 1 ? languages : [present];
  const frame = inLanguage(language, frameOf);
  const articles = documents.map((document) =>
    inLanguage(document.language ?? present, () => renderDocument(document, frameOf())),
  );
  return markup`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:">
<title>${frame.day}</title>
<style>${styleSheet(frame.paper)}</style>
</head>
<body>
${articles}</body>
</html>
`.source;
}
