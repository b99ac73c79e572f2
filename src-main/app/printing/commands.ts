import { z } from 'zod';
import { InputError } from '../../domain/input-error.ts';
import { t } from '../../domain/language/messages.ts';
import type { Plan } from '../../domain/plan.ts';
import type { RunRecord } from '../../domain/run-record.ts';
import { planSheets } from '../../exchange/export-plan.ts';
import { renderSheets, SHEET_KINDS, type SheetOptions } from '../../sheets/render-sheets.ts';
import { findPastRun } from '../../store/history/search.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';
import { command } from '../command.ts';
import { changedPapers } from '../releases/succession.ts';
import { routeGrounds } from '../travel/route-grounds.ts';
import { formatSchema, paperSchema, printCommands, saveSheets } from './output.ts';
import { readersOf } from './readers.ts';

const choiceSchema = z.object({
  runId: z.string(),
  kinds: z.array(z.enum(SHEET_KINDS)),
  /** Indices into the plan's routes. If this is absent, all routes are printed. */
  routes: z.array(z.int().nonnegative()).optional(),
  /** Indices into the plan's shipments. If this is absent, all are printed, unless routes are chosen. */
  shipments: z.array(z.int().nonnegative()).optional(),
  /**
   * If this is set, `routes` is ignored, and only the papers that differ from those of the previous release are
   * printed.
   */
  isChangedOnly: z.boolean().default(false),
  paper: paperSchema,
});

/** A scenario file need not have a date, but its run has one, and so must its sheets. */
function printable(store: Store, runId: string): RunRecord & { plan: Plan } {
  const { plan, ...run } = getRun(store, runId);
  if (!plan) throw new InputError('This run has no plan.');
  return { ...run, plan, input: { ...run.input, date: run.date } };
}

function markOf({ release, violationCount }: RunRecord): SheetOptions['draft'] {
  if (violationCount > 0) return 'INVALID DRAFT';
  return release === 'superseded' ? 'SUPERSEDED' : release === 'withdrawn' ? 'WITHDRAWN' : release === undefined;
}

/**
 * A draft keeps its number from edit to edit, and after an undo another plan may get the same number and edit count. So
 * its sheets also carry the start of its revision. A merged run may have had another number elsewhere.
 */
function versionOf(store: Store, { id, number, release, origin, revision = '' }: RunRecord): () => string {
  const { editCount, source } = findPastRun(store, id) ?? {};
  const mark = origin !== 'solver' && !release ? ` [${revision.slice(0, 4)}]` : '';
  return () => {
    const edit = editCount && !release ? t(', edit {number}', { number: editCount }) : '';
    const elsewhere =
      source && source.number !== number
        ? t(' ({number} at {workstation})', { number: source.number, workstation: source.workstation })
        : '';
    return `${number}${edit}${mark}${elsewhere}`;
  };
}

function titleOf(run: RunRecord): string {
  const mark = markOf(run);
  return [run.date, `run ${run.number}`, mark === true ? 'DRAFT' : mark, run.scenarioName].filter(Boolean).join(' ');
}

const sheets = printCommands(choiceSchema, async ({ runId, isChangedOnly, ...choice }, context) => {
  const run = printable(context.store, runId);
  const options = { ...choice, ...(isChangedOnly && changedPapers(context.store, run)) };
  const frame = { version: versionOf(context.store, run), draft: markOf(run), ...readersOf(context.store, run) };
  const grounds = await routeGrounds(
    context,
    run.input,
    run.plan,
    options.kinds.includes('route') ? options.routes : [],
  );
  return { title: titleOf(run), html: renderSheets(run.input, run.plan, { ...options, ...frame, grounds }) };
});

export const printingCommands = {
  'sheets.preview': sheets.preview,
  'sheets.print': sheets.print,
  'sheets.savePdf': sheets.savePdf,
  /** A workbook holds the whole plan. A CSV file is for other programs to read, so it is one table: the stops. */
  'sheets.export': command(
    z.object({ runId: z.string(), format: formatSchema }),
    ({ runId, format }, { store, dialogs }) => {
      const run = printable(store, runId);
      const tables = planSheets(run.input, run.plan);
      return saveSheets(dialogs, titleOf(run), format === 'xlsx' ? tables : tables.slice(0, 1), format);
    },
  ),
};
