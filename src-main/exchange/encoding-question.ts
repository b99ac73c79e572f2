/** Where the detector is not sure of a file's encoding, the one that fits best is taken. If several do, the user is asked. */
import { dequal } from 'dequal';
import { cellText, quoted } from '../domain/cells/cell.ts';
import { ENCODINGS } from '../domain/encodings.ts';
import type { Findings, Question } from './preview-types.ts';
import type { Sheet } from './sheet.ts';

/** What importing a file would come to. */
interface Outcome {
  result: unknown;
  /** How much of the file does not fit, such as names that are not known. The first count weighs most. */
  misfits: number[];
}

/** The first word that two encodings spell differently, as the first has it. */
function tellingWord(sheet: Sheet, other: Sheet): string {
  const wordsIn = ({ rows }: Sheet, row: number): string[] => (rows[row] ?? []).map(cellText).join(' ').split(' ');
  const row = sheet.rows.findIndex((cells, at) => !dequal(cells, other.rows[at]));
  const theirs = wordsIn(other, row);
  return wordsIn(sheet, row).find((word, at) => word !== theirs[at]) ?? '';
}

function questionBetween([sheet, ...rivals]: Sheet[]): Question {
  const readings = [sheet, ...rivals].map((each) => ({
    encoding: each.encoding ?? 'utf-8',
    word: quoted(tellingWord(each, each === sheet ? rivals[0] : sheet)),
  }));
  const spellings = readings.map(({ encoding, word }) => `${word} in ${encoding}`).join(' or ');
  return {
    id: 'encoding',
    place: '',
    cause: `its encoding is not clear, and it may say ${spellings}; save it as UTF-8`,
    question: 'Which spelling is right?',
    options: readings.map(({ encoding, word }) => ({ answer: encoding, label: `${word}, ${ENCODINGS[encoding]}` })),
  };
}

const byMisfits = (a: Outcome, b: Outcome): number =>
  a.misfits.map((count, at) => count - b.misfits[at]).find(Boolean) ?? 0;

/** Gives the preview in which most of the file fits. It asks only about an encoding that fits as well, with another result. */
export function inBestEncoding<Preview extends Findings | undefined>(
  sheets: Sheet[],
  read: (sheets: Sheet[]) => Preview,
  outcomeOf: (preview: Preview) => Outcome,
): Preview {
  const rivals = (sheets[0].otherReadings ?? []).map((readOther) => [readOther()]);
  const [best, ...others] = [sheets.map((sheet) => ({ ...sheet, otherReadings: [] })), ...rivals]
    .map((reading) => {
      const preview = read(reading);
      return { sheet: reading[0], preview, ...outcomeOf(preview) };
    })
    .sort(byMisfits);
  const equals = others.filter((other) => byMisfits(other, best) === 0 && !dequal(other.result, best.result));
  if (equals.length > 0) best.preview?.questions.unshift(questionBetween([best, ...equals].map(({ sheet }) => sheet)));
  return best.preview;
}
