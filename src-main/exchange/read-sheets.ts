import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Encoding } from '../domain/encodings.ts';
import { InputError } from '../domain/input-error.ts';
import { limits, type SheetSize } from '../domain/limits.ts';
import { decodeText } from './decode-text.ts';
import { explainFileError } from './file-errors.ts';
import { readCsv } from './read-csv.ts';
import { checkFileSize, MOST_FILE_BYTES, type Sheet } from './sheet.ts';
import { readXlsx } from './workbook/read-xlsx.ts';

/**
 * What a file dialog offers. Many systems give the ending .xls to a text, which is read. For a real .xls or .ods file,
 * choosing it is how the user learns to save it anew.
 */
export const SPREADSHEET_EXTENSIONS = ['xlsx', 'xlsm', 'xls', 'ods', 'csv', 'tsv', 'txt'];

const ZIP = '504b';
/** Microsoft's compound file holds the old .xls, and any workbook with a password. */
const COMPOUND_FILE = 'd0cf11e0';
const NOT_A_SPREADSHEET = 'This is not a spreadsheet. Choose an .xlsx, CSV or TSV file.';

function refusalOfCompoundFile(bytes: Buffer): string {
  return bytes.includes('EncryptedPackage', 0, 'utf16le')
    ? 'The workbook is protected by a password. Save a copy without one.'
    : 'This is an old Excel workbook (.xls). Save it as .xlsx or CSV.';
}

function refusalOfText(text: string): string | undefined {
  const start = text.slice(0, 4096).trimStart();
  // Some systems pad a text with NUL, but no list holds the other control characters too.
  const isBinary = start.includes('\0') && [...start].some((mark) => mark > '\0' && mark < '\t');
  if (start.startsWith('%PDF') || isBinary) return NOT_A_SPREADSHEET;
  if (/^<(?:\?xml|!doctype|html|table)/i.test(start)) {
    return 'This is a web page or an XML file. Open it in Excel and save it as .xlsx or CSV.';
  }
  return /^(?:\[\s*)?\{\s*"/.test(start) ? 'This is a JSON file. Choose an .xlsx, CSV or TSV file.' : undefined;
}

/** Stops one byte past the limit on file size, which is enough for a reader to refuse it. */
export async function readImportFile(path: string): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end: MOST_FILE_BYTES, highWaterMark: 1 << 20 }));
  } catch (error) {
    throw explainFileError(error, path, 'read');
  }
}

/** The sheets of an .xlsx, CSV or TSV file. The format is told by the content, whatever the file is called. */
export async function readSheets(
  content: Uint8Array,
  { size = limits.spreadsheet.size, encoding }: { size?: SheetSize; encoding?: Encoding } = {},
): Promise<Sheet[]> {
  checkFileSize(content.length);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const magic = bytes.toString('hex', 0, 4);
  if (magic.startsWith(ZIP) && bytes[2] < 9) {
    return readXlsx(bytes, size);
  }
  if (magic === COMPOUND_FILE) throw new InputError(refusalOfCompoundFile(bytes));
  const decoded = decodeText(bytes, encoding);
  const refusal = refusalOfText(decoded.text);
  if (refusal) throw new InputError(refusal);
  const sheetOf = ({ text, encoding }: typeof decoded): Sheet => ({ ...readCsv(text, size), encoding });
  const otherReadings = decoded.rivals
    .filter((rival) => decodeText(bytes, rival).text !== decoded.text)
    .map((rival) => () => sheetOf(decodeText(bytes, rival)));
  return [{ ...sheetOf(decoded), ...(otherReadings.length > 0 && { otherReadings }) }];
}
