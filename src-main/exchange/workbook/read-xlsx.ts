/** The sheets of an .xlsx file, and what they share. The format is ECMA-376's SpreadsheetML. */
import { posix } from 'node:path';
import { decodeXML } from 'entities/decode';
import { InputError } from '../../domain/input-error.ts';
import type { SheetSize } from '../../domain/limits.ts';
import { checkLimit, checkSize, type Sheet } from '../sheet.ts';
import { builtInFormat, DAY_ZERO, numberReader } from './number-formats.ts';
import { readWorksheet, type Book, type Style } from './read-worksheet.ts';
import { DAMAGED_WORKBOOK, unpackWorkbook } from './unpack.ts';
import { isOn, richTextReader, unescaped, visitXml, type RichText, type Visitor } from './xml.ts';

/** Goes through one part, if the workbook has it. */
type Visit = (visitor: Visitor) => void;

function readTexts(visit: Visit): RichText[] {
  const texts: RichText[] = [];
  const { open, close, take } = richTextReader();
  visit({ open, close: { ...close, si: () => texts.push(take()) } });
  return texts;
}

/** Gives the workbook's cell styles. A cell names its style by its index in this list. */
function readStyles(visit: Visit, dayZero: number): Style[] {
  const codes = new Map<number, string>();
  const struckFonts: boolean[] = [];
  const formats: { formatId: number; fontId: number }[] = [];
  // Named styles and conditional formats have elements of the same names, in lists of their own.
  let list = '';
  const enter = (name: string) => (): string => (list = name);
  visit({
    open: {
      numFmts: enter('numFmts'),
      fonts: enter('fonts'),
      cellXfs: enter('cellXfs'),
      numFmt: ({ numFmtId, formatCode = '' }) =>
        list === 'numFmts' && codes.set(Number(numFmtId), decodeXML(formatCode)),
      font: () => list === 'fonts' && struckFonts.push(false),
      strike: ({ val = '1' }) => list === 'fonts' && (struckFonts[struckFonts.length - 1] = isOn(val)),
      xf: ({ numFmtId = '0', fontId = '0' }) =>
        list === 'cellXfs' && formats.push({ formatId: Number(numFmtId), fontId: Number(fontId) }),
    },
    close: { numFmts: enter(''), fonts: enter(''), cellXfs: enter('') },
  });
  const readers = new Map<number, Style['cellOf']>();
  const readerOf = (id: number): Style['cellOf'] => {
    const reader = readers.get(id) ?? numberReader(codes.get(id) ?? builtInFormat(id), dayZero);
    readers.set(id, reader);
    return reader;
  };
  return formats.map(({ formatId, fontId }) => ({
    cellOf: (value) => readerOf(formatId)(value),
    isStruck: struckFonts[fontId] === true,
  }));
}

interface Contents extends Pick<Book, 'dayZero' | 'calculation'> {
  sheets: { name: string; hidden: boolean; relation: string }[];
}

function readContents(visit: Visit): Contents {
  const contents: Contents = { sheets: [], dayZero: DAY_ZERO[1900], calculation: 'current' };
  visit({
    open: {
      workbookPr: ({ date1904 }) => isOn(date1904) && (contents.dayZero = DAY_ZERO[1904]),
      calcPr({ fullCalcOnLoad, calcMode, calcOnSave = '1' }) {
        if (isOn(fullCalcOnLoad)) contents.calculation = 'due';
        else if (calcMode === 'manual' && !isOn(calcOnSave)) contents.calculation = 'by hand';
      },
      sheet({ name = '', state = 'visible', ...others }) {
        const [, relation = ''] = Object.entries(others).find(([key]) => key.endsWith(':id')) ?? [];
        checkLimit(
          'parts',
          contents.sheets.push({ name: unescaped(decodeXML(name)), hidden: state !== 'visible', relation }),
        );
      },
    },
  });
  return contents;
}

/** The paths of the parts that a workbook refers to, by the ids that it gives them. */
function readRelations(visit: Visit, folder: string): Map<string | undefined, string> {
  const paths = new Map<string | undefined, string>();
  const pathOf = (target: string): string => posix.resolve('/', folder, target).slice(1).toLowerCase();
  visit({ open: { Relationship: ({ Id, Target = '' }) => paths.set(Id, pathOf(decodeXML(Target))) } });
  return paths;
}

/** Formulas give the values that were saved with them; none is calculated. */
export async function readXlsx(bytes: Uint8Array, size: SheetSize): Promise<Sheet[]> {
  const parts = await unpackWorkbook(bytes);
  const pathLike = (name: RegExp): string | undefined => [...parts.keys()].find((path) => name.test(path));
  const bookPath = pathLike(/(?:^|\/)workbook\d*\.xml$/);
  if (!bookPath) throw new InputError('This is a zip file, but not an Excel workbook. Choose an .xlsx or CSV file.');

  const counts = { rows: 0, cells: 0, elements: 0 };
  const onElement = (): void => checkLimit('shared texts and formats', ++counts.elements);
  const visitOf =
    (path = ''): Visit =>
    (visitor) => {
      const part = parts.get(path);
      if (part) visitXml(part, { ...visitor, onElement });
    };
  const { sheets, ...settings } = readContents(visitOf(bookPath));
  const { dir, base } = posix.parse(bookPath);
  const paths = readRelations(visitOf(posix.join(dir, '_rels', `${base}.rels`)), dir);
  const book: Book = {
    ...settings,
    size,
    texts: readTexts(visitOf(pathLike(/(?:^|\/)sharedstrings\d*\.xml$/))),
    styles: readStyles(visitOf(pathLike(/(?:^|\/)styles\d*\.xml$/)), settings.dayZero),
    count: (what, more) => checkSize(size, what, (counts[what] += more)),
  };
  if (sheets.length === 0) throw new InputError(DAMAGED_WORKBOOK);
  return sheets.map(({ relation, ...sheet }) => {
    const path = paths.get(relation) ?? '';
    const part = parts.get(path);
    // No part is read twice, so the limit on the unpacked size also bounds the work.
    if (!part || !parts.delete(path)) throw new InputError(DAMAGED_WORKBOOK);
    return { ...sheet, ...readWorksheet(part, book) };
  });
}
