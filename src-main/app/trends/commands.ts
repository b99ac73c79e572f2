import { z } from 'zod';
import { describePeriod, periodSchema } from '../../domain/period.ts';
import { TREND_TABLES, trendSheets } from '../../exchange/export-reports.ts';
import { inLanguage } from '../../sheets/in-language.ts';
import { renderTrends } from '../../sheets/reports/trends-report.ts';
import { findCompany } from '../../store/company.ts';
import { readTrendDays, readTrends } from '../../store/history/trends.ts';
import { command } from '../command.ts';
import { openHistory } from '../history/open-history.ts';
import { formatSchema, paperSchema, printCommands, saveSheets } from '../printing/output.ts';
import { companyLanguage } from '../printing/readers.ts';

const report = printCommands(periodSchema.extend({ paper: paperSchema }), async ({ paper, ...period }, context) => {
  const store = await openHistory(context);
  const trends = readTrends(store, period);
  const html = inLanguage(companyLanguage(store), () => renderTrends(trends, findCompany(store)?.name ?? '', paper));
  return { title: `Trends ${describePeriod(period, String)}`, html };
});

export const trendCommands = {
  /** Gives only what the charts need. The tables of `trends.get` take several times as long to sum. */
  'trends.days': command(periodSchema, async (period, context) => readTrendDays(await openHistory(context), period)),
  'trends.get': command(periodSchema, async (period, context) => readTrends(await openHistory(context), period)),
  'trends.preview': report.preview,
  'trends.print': report.print,
  'trends.savePdf': report.savePdf,
  /** Exports one chart's figures or one table. Without `table` it exports all of them. */
  'trends.export': command(
    periodSchema.extend({ table: z.enum(TREND_TABLES).optional(), format: formatSchema }),
    async ({ table, format, ...period }, context) => {
      const sheets = trendSheets(readTrends(await openHistory(context), period), table);
      return saveSheets(
        context.dialogs,
        `${table ? sheets[0].name : 'Trends'} ${describePeriod(period, String)}`,
        sheets,
        format,
      );
    },
  ),
};
