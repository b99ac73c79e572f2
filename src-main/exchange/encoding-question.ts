/** Where the detector is not sure of a file's encoding and it makes a difference, the user is asked. */
import { dequal } from 'dequal';
import { cellText, quoted } from '../domain/cells/cell.ts';
import { ENCODINGS } from '../domain/encodings.ts';
import type { Question } from './preview-types.ts';
import type { Sheet } from './sheet.ts';

/** What importing a file would come to. */
export interface Outcome {
  result: unknown;
  /** How much of the file does not fit, such as names that are not known. */
  misfits: number;
}

/** The first word that two encodings spell differently, as the first has it. */
function tellingWord(sheet: Sheet, other: Sheet): string {
  const wordsIn = ({ rows }: Sheet, row: number): string[] => (rows[row] ?? []).map(cellText).join(' ').split(' ');
  const row = sheet.rows.findIndex((cells, at) => !dequal(cells, other.rows[at]));
  const theirs = wordsIn(other, row);
  return wordsIn(sheet, row).find((word, at) => word !== theirs[at]) ?? '';
}

/** `own` is the outcome of `sheet`. An encoding in which less of the file fits is not worth a question. */
export function askAboutEncoding(sheet: Sheet, own: Outcome, outcomeOf: (sheet: Sheet) => Outcome): Question[] {
  const rivals = (sheet.otherReadings ?? [])
    .map((read) => read())
    .filter((rival) => {
      const { result, misfits } = outcomeOf(rival);
      return misfits < own.misfits || (misfits === own.misfits && !dequal(result, own.result));
    });
  if (rivals.length === 0) return [];
  const readings = [sheet, ...rivals].map((each) => ({
    encoding: each.encoding ?? 'utf-8',
    word: quoted(tellingWord(each, each === sheet ? rivals[0] : sheet)),
  }));
  const spellings = readings.map(({ encoding, word }) => `${word} in ${encoding}`).join(' or ');
  return [
    {
      id: 'encoding',
      place: '',
      cause: `its encoding is not clear, and it may say ${spellings}; save it as UTF-8`,
      question: 'Which spelling is right?',
      options: readings.map(({ encoding, word }) => ({ answer: encoding, label: `${word}, ${ENCODINGS[encoding]}` })),
    },
  ];
}
