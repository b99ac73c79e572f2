import type { Encoding } from '../domain/encodings.ts';
import { InputError, type InputFault } from '../domain/input-error.ts';
import type { Order, Scenario } from '../domain/scenario.ts';
import { previewImport } from './preview-import.ts';
import type { Layout, Question } from './preview-types.ts';
import { readImportFile, readSheets } from './read-sheets.ts';

/** What the command line's flags settle beforehand. */
export interface OrdersFileOptions {
  encoding?: Encoding;
  hiddenRows?: 'read' | 'skip';
}

const withFlag = (question: Question): InputFault =>
  question.id === 'hiddenRows'
    ? { ...question, cause: `${question.cause}, or give --hidden-rows read or skip` }
    : question;

/** A name in the wrong code page is not found. Unicode is never mistaken. */
function doubtOfEncoding({ encoding = 'utf-8' }: Layout): InputFault[] {
  const cause = `was read as ${encoding}; if its accents look wrong, name another with --encoding`;
  return encoding.startsWith('utf') ? [] : [{ place: '', cause }];
}

/**
 * The orders of a spreadsheet, for a caller that can ask nobody: what the preview would ask about is a fault here.
 * The place of every fault and warning begins with the file's path.
 */
export async function readOrdersFile(
  path: string,
  scenario: Scenario,
  { encoding, hiddenRows }: OrdersFileOptions = {},
): Promise<{ orders: Order[]; warnings: InputFault[] }> {
  const inFile = ({ place, cause }: InputFault): InputFault => ({ place: place ? `${path}: ${place}` : path, cause });
  const bytes = await readImportFile(path);
  try {
    const preview = previewImport(await readSheets(bytes, { encoding }), 'orders', {
      known: scenario,
      answers: hiddenRows && { hiddenRows },
    });
    const obstacles = [...preview.questions.map(withFlag), ...preview.faults];
    // A misspelt header is often the cause of the faults in the rows under it.
    const headerWarnings = preview.warnings.filter(({ row }) => row === preview.headerRow);
    if (obstacles.length > 0) throw new InputError([...obstacles, ...headerWarnings, ...doubtOfEncoding(preview)]);
    const notes = preview.skipped
      .filter(({ reason }) => reason === 'note')
      .map(({ row }) => ({ place: `row ${row}`, cause: 'holds no order, and is left out' }));
    return { orders: preview.records, warnings: [...preview.warnings, ...notes].map(inFile) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map(inFile)) : error;
  }
}
