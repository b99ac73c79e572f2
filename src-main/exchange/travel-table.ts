/** The office's own travel table: square, as from-to rows, or a saved OSRM table response. */
import { quoted } from '../domain/cells/cell.ts';
import { finderOf, mismatchOf, type Finder } from '../domain/cells/references.ts';
import { byId } from '../domain/collections.ts';
import type { Encoding } from '../domain/encodings.ts';
import { InputError } from '../domain/input-error.ts';
import { limits, refuseAbove } from '../domain/limits.ts';
import { placesOf, type Known } from '../domain/tables/table.ts';
import { MEASURE_NAMES, travelTable, type GivenLeg, type Measure } from '../domain/tables/travel.ts';
import { formatKm } from '../domain/units.ts';
import { decodeText } from './decode-text.ts';
import { inBestEncoding } from './encoding-question.ts';
import { matchColumns } from './match-columns.ts';
import { previewImport } from './preview-import.ts';
import type { Findings } from './preview-types.ts';
import { readSheets } from './read-sheets.ts';
import { checkFileSize, type Sheet } from './sheet.ts';
import { pairKey, withoutFalseZeros, withReturnLegs, type Answers, type Site } from './travel-gaps.ts';
import { legsOfOsrm } from './travel-osrm.ts';
import { findSquares, legsOfSquare } from './travel-square.ts';

export interface TravelPreview extends Findings {
  form: 'square' | 'rows' | 'osrm';
  /** What a CSV or TSV file was read as. */
  encoding?: Encoding;
  /** Between known sites, by their ids, and each pair once. */
  legs: GivenLeg[];
}

/** A table may hold places that the company does not: each earns one warning. */
function placeResolver(places: Finder, findings: Findings): (text: string) => string | undefined {
  const ids = new Map<string, string | undefined>();
  return (text) => {
    if (ids.has(text)) return ids.get(text);
    const matches = places.byIdOrName(text);
    if (matches.length === 0)
      findings.warnings.push({ place: '', cause: `left out: ${mismatchOf(text, 'place', places)}` });
    if (matches.length > 1) findings.faults.push({ place: '', cause: mismatchOf(text, 'place', places) });
    ids.set(text, matches.length === 1 ? matches[0].id : undefined);
    return ids.get(text);
  };
}

/** A table may give whole kilometres beside toll kilometres with tenths. */
const ROUNDING_KM = 1;

/** Joins a pair's kilometres, minutes and toll kilometres, which come from different squares. */
function joinLegs(spelt: GivenLeg[], places: Finder, findings: Findings): GivenLeg[] {
  const idOf = placeResolver(places, findings);
  const legs = new Map<string, GivenLeg>();
  for (const leg of spelt) {
    const [from, to] = [idOf(leg.from), idOf(leg.to)];
    if (from === undefined || to === undefined || from === to) continue;
    const old = legs.get(pairKey(from, to));
    const differs = (measure: Measure): boolean =>
      old !== undefined && measure in old && measure in leg && old[measure] !== leg[measure];
    if (MEASURE_NAMES.some(differs)) {
      findings.faults.push({
        place: `from ${quoted(from)} to ${quoted(to)}`,
        cause: 'is given twice, with different figures',
      });
    }
    legs.set(pairKey(from, to), old?.noWay || leg.noWay ? { from, to, noWay: true } : { ...old, ...leg, from, to });
  }
  for (const { from, to, km, tollKm = 0 } of legs.values()) {
    if (!km || tollKm <= km + ROUNDING_KM) continue;
    findings.faults.push({
      place: `from ${quoted(from)} to ${quoted(to)}`,
      cause: `has ${formatKm(tollKm)} of toll roads, but is only ${formatKm(km)} long`,
    });
  }
  return [...legs.values()];
}

const HEADER_ROWS = 50;
const NO_TABLE =
  'There is no travel table in it. It needs the columns From, To, Distance km and Time min, ' +
  'or the ids or names of the depot and the suppliers along its top and its left.';

function hasFromAndTo({ rows }: Sheet): boolean {
  return rows.slice(0, HEADER_ROWS).some((row) => {
    const mapping = matchColumns(row, travelTable.columns);
    return mapping.includes('from') && mapping.includes('to');
  });
}

function readSpreadsheet(sheets: Sheet[], places: Finder, answers: Answers): TravelPreview | undefined {
  const shown = sheets.filter(({ hidden }) => !hidden);
  if (shown.some(hasFromAndTo)) {
    const { records, questions, faults, warnings } = previewImport(shown, 'travel', { answers });
    return { form: 'rows', legs: records, questions, faults, warnings };
  }
  const squares = shown.flatMap((sheet) => findSquares(sheet, places));
  if (squares.length === 0) return undefined;
  const findings: Findings = { questions: [], faults: [], warnings: [] };
  const legs = squares.flatMap((square, index) => legsOfSquare(square, `table${index + 1}`, places, answers, findings));
  // Squares that have hidden rows share one question about them.
  return { form: 'square', legs, ...findings, questions: [...byId(findings.questions).values()] };
}

async function readAnyForm(
  content: Uint8Array,
  sites: Site[],
  places: Finder,
  answers: Answers,
  encoding?: Encoding,
): Promise<TravelPreview> {
  checkFileSize(content.length);
  if (decodeText(content.subarray(0, 1024)).text.trimStart().startsWith('{')) {
    const findings: Findings = { questions: [], faults: [], warnings: [] };
    return { form: 'osrm', legs: legsOfOsrm(decodeText(content).text, sites, findings), ...findings };
  }
  const sheets = await readSheets(content, { size: limits.spreadsheet.travelSize, encoding });
  const read = (from: Sheet[]): TravelPreview | undefined => {
    const preview = readSpreadsheet(from, places, answers);
    return preview && { ...preview, encoding: from[0].encoding, legs: joinLegs(preview.legs, places, preview) };
  };
  // Whether a name is spelt right shows only once it is looked up among the places, so the encoding is chosen here.
  const preview = inBestEncoding(sheets, read, (each) => ({
    result: each?.legs,
    misfits: each ? [-each.legs.length, each.faults.length + each.warnings.length] : [Infinity],
  }));
  if (!preview) throw new InputError(NO_TABLE);
  return preview;
}

/** `legs` may be imported only when there are neither faults nor questions. `answers` go by a question's id. */
export async function previewTravel(
  content: Uint8Array,
  known: Known,
  answers: Answers = {},
  encoding?: Encoding,
): Promise<TravelPreview> {
  const sites = [...(known.depot ? [known.depot] : []), ...(known.suppliers ?? [])];
  const preview = await readAnyForm(content, sites, finderOf(placesOf(known)), answers, encoding);
  preview.legs = withReturnLegs(withoutFalseZeros(preview.legs, sites, answers, preview), answers, preview);
  const places = new Set<string>();
  for (const { from, to } of preview.legs) places.add(from).add(to);
  refuseAbove(limits.matrixPlaces, places.size, 'places', 'The table');
  if (preview.legs.length + preview.faults.length + preview.questions.length === 0) {
    preview.faults.push({ place: '', cause: 'it has no way between any two of your sites' });
  }
  return preview;
}
