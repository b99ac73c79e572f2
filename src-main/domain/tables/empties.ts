import { emptiesEntrySchema, type EmptiesEntry } from '../empties/account.ts';
import { emptiesRuleSchema, pairKey, type EmptiesRule } from '../empties/rules.ts';
import { packagingColumn } from './packaging-cell.ts';
import { WORDS } from './shared-columns.ts';
import { build, flatten, type Column, type Table } from './table.ts';

const RULES = {
  'one for one': '1:1, one to one, exchange, tausch, eins zu eins, zug um zug',
  ahead: 'in advance, vorlauf, im voraus',
  none: 'no, never, one way, kein, keine, einweg',
};

const ENTRIES = {
  'opening stock': 'opening, stock, count, anfangsbestand, bestand, inventur',
  correction: 'adjustment, korrektur',
};

const supplierColumn: Column = {
  key: 'supplier',
  header: 'Supplier',
  aliases: `${WORDS.supplier}, supplier name`,
  type: { kind: 'reference', of: 'supplier' },
};

export const emptiesRulesTable: Table<EmptiesRule> = {
  title: 'Rules for empties',
  noun: 'rule',
  aliases: 'empties rules, leergutregeln',
  columns: [
    { ...supplierColumn, hint: 'empty for every supplier', whenEmpty: 'all' },
    { ...packagingColumn, hint: 'a box type or a pallet type; empty for whatever parts come in', whenEmpty: 'all' },
    {
      key: 'rule',
      header: 'Rule',
      hint: 'one for one with each collection, ahead of the coming call-offs, or none',
      aliases: 'empties, regel, leergut',
      type: { kind: 'choice', words: RULES },
      required: true,
    },
    {
      key: 'daysAhead',
      header: 'Days ahead',
      hint: 'they go with the last collection that is this many days earlier; empty for 1',
      aliases: 'lead days, lead time, vorlauftage',
      type: { kind: 'number', unit: 'count', whole: true, sign: 'positive' },
    },
  ],
  identity: ['supplier', 'packaging'],
  recordOf(values, report) {
    const { daysAhead, ...always } = values;
    if (daysAhead !== undefined && values.rule !== 'ahead')
      report.warn('daysAhead', 'is used only by the rule "ahead"');
    return build(emptiesRuleSchema, values.rule === 'ahead' ? values : always, report);
  },
  valuesOf: (rule) => flatten(rule),
  finishFile(rules, reportOf) {
    const general = rules.flatMap((rule, index) => (pairKey(rule) === pairKey({}) ? index : []));
    for (const index of general.slice(1))
      reportOf(index).fault('rule', 'is a second rule for all suppliers and all packaging');
  },
};

export const emptiesEntriesTable: Table<EmptiesEntry> = {
  title: 'Stock and corrections',
  noun: 'booking',
  aliases: 'opening stock, corrections, anfangsbestand, korrekturen',
  columns: [
    {
      key: 'date',
      header: 'Date',
      aliases: 'day, datum, stichtag, data, fecha',
      type: { kind: 'date' },
      required: true,
    },
    { ...supplierColumn, required: true },
    { ...packagingColumn, required: true },
    {
      key: 'kind',
      header: 'Kind',
      hint: "opening stock is what the supplier held that morning; a correction is added to the supplier's balance",
      aliases: 'type, art, buchungsart',
      type: { kind: 'choice', words: ENTRIES },
      required: true,
    },
    {
      key: 'quantity',
      header: 'Quantity',
      hint: 'with a minus for a correction that takes some off',
      aliases: 'qty, count, stock, menge, anzahl, bestand, quantidade, cantidad, quantite',
      type: { kind: 'number', unit: 'count', whole: true, sign: 'any' },
      required: true,
    },
    { key: 'note', header: 'Note', aliases: 'reason, remark, bemerkung, grund, nota', type: { kind: 'text' } },
  ],
  identity: ['date', 'supplier', 'packaging', 'kind'],
  recordOf: (values, report) => build(emptiesEntrySchema, values, report),
  valuesOf: (entry) => flatten(entry),
};
