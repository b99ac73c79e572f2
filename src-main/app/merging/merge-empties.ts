/** The rules for empties and the bookings of their account, from a file of master data. */
import { entryKey, type EmptiesEntry } from '../../domain/empties/account.ts';
import { pairKey, type EmptiesRule } from '../../domain/empties/rules.ts';
import type { SharedMasterData } from '../../domain/history-file.ts';
import type { Rename } from '../../domain/master-keys.ts';
import { quote, type Faults } from '../../domain/reading/faults.ts';
import { listEmptiesEntries, listEmptiesRules, saveEmptiesEntries, saveEmptiesRules } from '../../store/empties.ts';
import type { Store } from '../../store/rows.ts';
import { followEmpties } from '../empties/follow.ts';
import { stepFor, type Step } from './merge-steps.ts';

/** Parts, rules and bookings may name only what the file has. */
export function checkPartsAndEmpties(master: SharedMasterData, faults: Faults): void {
  const idsOf = (things: { id: string }[]): Set<string> => new Set(things.map(({ id }) => id));
  const known = {
    supplier: idsOf(master.suppliers),
    boxType: idsOf(master.boxTypes),
    palletType: idsOf(master.palletTypes),
    packaging: idsOf([...master.boxTypes, ...master.palletTypes]),
  };
  for (const list of ['parts', 'emptiesRules', 'emptiesEntries'] as const) {
    master[list].forEach((row: Partial<Record<keyof typeof known, string>>, at) => {
      for (const [field, ids] of Object.entries(known)) {
        const id = row[field as keyof typeof known];
        if (id !== undefined && !ids.has(id)) faults.add([list, at, field], `names ${quote(id)}, which the file lacks`);
      }
    });
  }
  master.parts.forEach(({ boxType, palletType }, at) => {
    if ((boxType === undefined) === (palletType === undefined))
      faults.add(['parts', at], 'needs a boxType or a palletType');
  });
}

export function emptiesSteps(store: Store, inFile: SharedMasterData, toHere: Rename): Step[] {
  const boxes = new Set(inFile.boxTypes.map(({ id }) => id));
  function stepsFor<Row extends EmptiesRule | EmptiesEntry>(
    here: Row[],
    given: Row[],
    keyOf: (row: Row) => string,
    nameOf: (row: Row) => string,
    save: (store: Store, rows: Row[]) => void,
  ): Step[] {
    const own = new Map(here.map((row) => [keyOf(row), row]));
    return given.map(({ supplier, packaging, ...rest }) => {
      const row = {
        ...rest,
        supplier: supplier && toHere('suppliers', supplier),
        packaging: packaging && toHere(boxes.has(packaging) ? 'boxTypes' : 'palletTypes', packaging),
      } as Row;
      const subject = `${nameOf(row)}: ${row.supplier ?? 'all suppliers'}, ${row.packaging ?? 'all packaging'}`;
      return stepFor('master', { key: subject, subject }, own.get(keyOf(row)), row, () => save(store, [row]));
    });
  }
  const entryName = ({ kind, date }: EmptiesEntry): string => `Empties, ${kind} of ${date}`;
  return [
    ...stepsFor(listEmptiesRules(store), inFile.emptiesRules, pairKey, () => 'Rule for empties', saveEmptiesRules),
    ...stepsFor(listEmptiesEntries(store), inFile.emptiesEntries, entryKey, entryName, saveEmptiesEntries),
    { write: () => followEmpties(store) },
  ];
}
