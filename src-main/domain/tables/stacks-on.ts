/** The column "Stacks on". It names rows of its own table, which may be new, so it is resolved once all are read. */
import { listText, parseList } from '../cells/lists.ts';
import { finderOf, mismatchOf } from '../cells/references.ts';
import { scopeOf } from '../cells/words.ts';
import type { PalletType } from '../scenario.ts';
import type { Column, Known, RowReport } from './table.ts';

export const stacksOnColumn: Column = {
  key: 'stacksOn',
  header: 'Stacks on',
  hint: 'the pallet types that it may stand on, separated by semicolons, or any, or none; its own if empty',
  aliases: 'stands on, stackable on, stapelbar auf, empilhavel sobre, apilable sobre, gerbable sur',
  type: { kind: 'text' },
};

export function stacksOnOf(text: unknown, id: unknown): unknown[] | undefined {
  if (typeof text !== 'string') return [id];
  return scopeOf(text) === 'all' ? undefined : parseList(text);
}

export const stacksOnText = ({ stacksOn }: PalletType): string => (stacksOn ? listText(stacksOn) : 'any');

/** Puts ids in place of names and other spellings. */
export function resolveStacksOn(types: PalletType[], reportOf: (index: number) => RowReport, known: Known): void {
  const ids = new Set(types.map(({ id }) => id));
  const finder = finderOf([...types, ...(known.palletTypes ?? []).filter(({ id }) => !ids.has(id))]);
  types.forEach((type, index) => {
    const resolved = type.stacksOn?.map((text) => {
      const matches = finder.byIdOrName(text);
      if (matches.length === 1) return matches[0].id;
      reportOf(index).fault('stacksOn', mismatchOf(text, 'pallet type', finder));
      return text;
    });
    if (resolved?.some((id, at) => id !== type.stacksOn?.[at] || resolved.indexOf(id) < at))
      type.stacksOn = [...new Set(resolved)];
  });
}
