import { z } from 'zod';
import { InputError } from '../../domain/input-error.ts';
import { periodSchema } from '../../domain/period.ts';
import { designRequestSchema } from '../../domain/regular/proposal.ts';
import { afterAdoption, regularStopSchema, stopKeyOf } from '../../domain/regular/regular-stops.ts';
import { formatCount } from '../../domain/units.ts';
import { renderTimetables } from '../../sheets/reports/supplier-timetable.ts';
import { saveCompany } from '../../store/company.ts';
import { readMasterData } from '../../store/master-data.ts';
import { listOverrides } from '../../store/overrides.ts';
import { deleteProposal, findDesign, listRegularStops, replaceRegularStops } from '../../store/regular-routes.ts';
import type { Store } from '../../store/rows.ts';
import { getRun, getRunSummary, listRuns } from '../../store/runs.ts';
import { listWhatIfIds } from '../../store/scenarios.ts';
import { command } from '../command.ts';
import { changedSince } from '../days/changed-inputs.ts';
import { dateSchema, today } from '../days/open-day.ts';
import type { Subject } from '../events.ts';
import { openHistory } from '../history/open-history.ts';
import { paperSchema, printCommands } from '../printing/output.ts';
import { getPlanned, planAsSeen } from '../runs/planned-run.ts';
import { stopsOfPlan } from './adopt-plan.ts';
import { moveCallOffs, movesFor } from './call-offs.ts';
import { basisOf } from './design-control.ts';
import { orderedDays } from './period.ts';
import { withSaves } from './save-stops.ts';
import { readRegularTrends } from './trends.ts';

const nothing = z.object({});
const oneList = z.object({ list: z.enum(['adopted', 'proposed']).default('adopted') });
const adoption = z.object({ from: dateSchema });

/** Only adopted routes bear on the days. */
const SUBJECTS = { adopted: ['regular', 'company', 'days'], proposed: ['regular'] } satisfies Record<string, Subject[]>;

function withProposal(store: Store, from: string): ReturnType<typeof afterAdoption> {
  const [design, proposed] = [findDesign(store), listRegularStops(store, 'proposed')];
  if (!design || proposed.length === 0) throw new InputError('There is no proposal to adopt.');
  return afterAdoption(listRegularStops(store), proposed, from, design.weekdays);
}

const timetables = printCommands(
  z.object({ paper: paperSchema, supplier: z.string().optional() }),
  ({ paper, supplier }, { store }) => {
    const stops = listRegularStops(store).filter((stop) => supplier === undefined || stop.supplier === supplier);
    return { title: 'Timetables', html: renderTimetables(stops, readMasterData(store), { paper, printedOn: today() }) };
  },
);

export const regularCommands = {
  'regular.list': command(oneList, ({ list }, { store }) => listRegularStops(store, list)),

  'regular.save': command(
    oneList.extend({
      label: z.string().min(1),
      saves: z.array(z.object({ before: regularStopSchema.optional(), record: regularStopSchema })),
    }),
    ({ list, label, saves }, { store, undoable, designs }) => {
      if (list === 'proposed') designs.refuseIfBusy();
      const stops = withSaves(store, listRegularStops(store, list), saves);
      undoable(label, SUBJECTS[list], () => replaceRegularStops(store, stops, list));
    },
  ),

  'regular.delete': command(
    oneList.extend({ stops: z.array(regularStopSchema) }),
    ({ list, stops }, { store, undoable, designs }) => {
      if (list === 'proposed') designs.refuseIfBusy();
      const gone = new Set(stops.map(stopKeyOf));
      const rest = listRegularStops(store, list).filter((stop) => !gone.has(stopKeyOf(stop)));
      undoable(`Delete ${formatCount(stops.length, 'stop')}`, SUBJECTS[list], () =>
        replaceRegularStops(store, rest, list),
      );
    },
  ),

  'regular.adoptPlan': command(
    planAsSeen.extend({
      ...adoption.shape,
      weekdays: regularStopSchema.shape.weekdays,
      slotMin: designRequestSchema.shape.slotMin,
    }),
    ({ from, weekdays, slotMin, ...seen }, { store, undoable }) => {
      const stops = stopsOfPlan(store, getPlanned(store, seen), weekdays, slotMin);
      undoable('Adopt a plan as regular routes', SUBJECTS.adopted, () =>
        replaceRegularStops(store, afterAdoption(listRegularStops(store), stops, from, weekdays)),
      );
    },
  ),

  /** The proposal's design, what is under way, and the dates that have orders to design from. */
  'regular.proposal': command(nothing, (_args, { store, designs }) => {
    const design = findDesign(store);
    return {
      design,
      isEdited: design?.replay !== undefined && design.replay.basis !== basisOf(listRegularStops(store, 'proposed')),
      progress: designs.progress,
      failure: designs.failure,
      dates: orderedDays(store).map(({ date }) => date),
      today: today(),
    };
  }),

  'regular.design': command(designRequestSchema, async (request, { designs, roads }) => {
    await roads.settled();
    designs.start(request);
  }),

  'regular.replay': command(nothing, (_args, { designs }) => designs.replay()),

  'regular.stop': command(nothing, (_args, { designs }) => designs.stop()),

  'regular.discard': command(nothing, (_args, { store, undoable, designs }) => {
    designs.refuseIfBusy();
    undoable('Discard the proposal', SUBJECTS.proposed, () => deleteProposal(store));
  }),

  /**
   * Counts the coming call-offs that would move to suit the routes: the present ones, or the proposal from that date.
   */
  'regular.countMoves': command(
    adoption.partial(),
    ({ from }, { store }) => movesFor(store, from && findDesign(store) ? withProposal(store, from) : undefined).moved,
  ),

  'regular.moveCallOffs': command(nothing, (_args, { store, undoable }) =>
    undoable('Move call-offs to their regular days', ['days'], () => moveCallOffs(store)),
  ),

  /** Adopts the proposal, and tells how many call-offs moved. A company with no cost of change gets the design's. */
  'regular.adopt': command(adoption, ({ from }, { store, undoable, designs }) => {
    designs.refuseIfBusy();
    const stops = withProposal(store, from);
    const { company } = readMasterData(store);
    const changeCost = company.rules.changeCost ?? findDesign(store)?.changeCost;
    return undoable('Adopt the proposed routes', SUBJECTS.adopted, () => {
      replaceRegularStops(store, stops);
      saveCompany(store, { ...company, rules: { ...company.rules, changeCost } });
      deleteProposal(store);
      return moveCallOffs(store);
    });
  }),

  /** The what-if that plans this run's scenario freely, and its latest run unless that is outdated. */
  'regular.freeWhatIf': command(z.object({ runId: z.string() }), ({ runId }, { store }) => {
    const { scenarioId: baseId } = getRunSummary(store, runId);
    const isFree = (id: number): boolean => {
      const own = listOverrides(store, id).filter(({ baseOverrideId }) => baseOverrideId === undefined);
      return own.length === 1 && own[0].override.kind === 'planFreely';
    };
    const scenarioId = baseId === undefined ? undefined : listWhatIfIds(store, baseId).find(isFree);
    const run = scenarioId === undefined ? undefined : listRuns(store, { scenarioId, limit: 1 }).at(0);
    if (!run || changedSince(store, run).length > 0) return { scenarioId };
    return { scenarioId, run, changes: getRun(store, run.id).plan?.totals.changes };
  }),

  'regular.trends': command(periodSchema, async (period, context) =>
    readRegularTrends(await openHistory(context), period),
  ),

  'timetables.preview': timetables.preview,
  'timetables.print': timetables.print,
  'timetables.savePdf': timetables.savePdf,
};
