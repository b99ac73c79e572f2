/** What a supplier is told of the regular routes: on which weekdays a truck comes, and when. Never another's stops. */
import { toSpan } from '../../domain/clock.ts';
import { groupBy, sortedBy } from '../../domain/collections.ts';
import { WEEKDAYS, type MasterData, type MasterSupplier } from '../../domain/company.ts';
import { capitalised, t } from '../../domain/language/messages.ts';
import { addDays, describePeriod } from '../../domain/period.ts';
import { dayFormat, formatDate } from '../../domain/region.ts';
import { shareDates, type RegularStop } from '../../domain/regular/regular-stops.ts';
import { nameOf } from '../../domain/scenario.ts';
import { formatSpan } from '../../domain/wording.ts';
import { inLanguage } from '../in-language.ts';
import { flow, section, table, type Block, type Column } from '../layout/blocks.ts';
import { renderPages, writtenIn, type Frame, type PrintedDocument } from '../layout/pages.ts';
import type { Paper } from '../layout/style-sheet.ts';
import { label, large, plain, small, strong } from '../layout/text.ts';

const tableColumns = (): Column[] => [
  { title: t('Day'), width: 40 },
  { title: t('Loading starts'), width: 46 },
  { title: t('Route'), width: 30 },
  { title: t('Usual vehicle and driver'), width: 70 },
];

const A_SUNDAY = '2023-12-31';
const formatWeekday = dayFormat({ weekday: 'long' });

function weekBlocks(stops: RegularStop[]): Block[] {
  const inOrder = sortedBy(stops, ({ slot }) => (slot ? toSpan(slot).open : 0));
  const rows = WEEKDAYS.flatMap((weekday) =>
    inOrder
      .filter(({ weekdays }) => weekdays.includes(weekday))
      .map(({ route, slot, vehicle, driver }) => [
        strong(capitalised(formatWeekday(addDays(A_SUNDAY, weekday)))),
        slot ? large(formatSpan(toSpan(slot))) : plain(t('Within your hours')),
        plain(route),
        [plain(vehicle ?? ''), plain(driver ?? '')],
      ]),
  );
  const { validFrom: from, validUntil: to } = stops[0];
  return section(
    from || to ? t('Valid {period}', { period: describePeriod({ from, to }) }) : t('Every week'),
    table(tableColumns(), rows),
  );
}

function timetable(supplier: MasterSupplier, stops: RegularStop[], { depot }: MasterData): PrintedDocument {
  const { id, address = '', contact = '' } = supplier;
  const to = [
    label(t('To')),
    strong(nameOf(supplier)),
    plain(address),
    plain(contact),
    small(t('Supplier {number}', { number: id })),
  ];
  const from = [label(t('From')), strong(nameOf(depot)), plain(depot.address ?? '')];
  const periods = [...groupBy(stops, ({ validFrom = '', validUntil = '' }) => `${validFrom} ${validUntil}`)];
  return {
    title: t('Timetable'),
    subject: nameOf(supplier),
    blocks: [
      ...table([{ width: 1 }, { width: 1 }], [[to, from]], 'bare'),
      ...periods.sort(([a], [b]) => a.localeCompare(b)).flatMap(([, own]) => weekBlocks(own)),
      ...flow(
        plain(t('Please have the freight ready when the slot begins. No truck comes on a day without freight.')),
        stops.some(({ stockDays }) => stockDays) &&
          plain(t('A call-off for any other day is collected on the last of these days before it.')),
        plain(t('Where a day departs from this timetable, the notice for that day holds.')),
      ),
    ],
  };
}

/** A page for each supplier, with the stops that have not ended by `printedOn`. */
export function renderTimetables(
  stops: readonly RegularStop[],
  master: MasterData,
  { paper, printedOn }: { paper: Paper; printedOn: string },
): string {
  const coming = groupBy(
    stops.filter((stop) => shareDates(stop, { validFrom: printedOn })),
    ({ supplier }) => supplier,
  );
  const { language = 'en' } = master.company;
  const pages = master.suppliers.flatMap((supplier) => {
    const own = coming.get(supplier.id);
    return own && !supplier.isArchived
      ? writtenIn(supplier.language ?? language, () => timetable(supplier, own, master))
      : [];
  });
  const nothing = (): PrintedDocument => ({
    title: t('Timetable'),
    blocks: flow(plain(t('No regular route calls here from today on.'))),
  });
  const frameOf = (): Frame => ({
    paper,
    day: t('Regular routes'),
    version: t('Printed on {date}', { date: formatDate(printedOn) }),
  });
  return inLanguage(language, () => renderPages(pages.length > 0 ? pages : [nothing()], frameOf));
}
