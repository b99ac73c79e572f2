/** The rules for empties and the bookings of their account, from a file of master data. */
import type { Deletable } from '../../domain/deletions.ts';
import { entryKey, type EmptiesEntry } from '../../domain/empties/account.ts';
import { pairKey, type EmptiesRule } from '../../domain/empties/rules.ts';
import type { SharedMasterData } from '../../domain/history-file.ts';
import { renameReferences, type Rename } from '../../domain/master-keys.ts';
import { quote, type Faults } from '../../domain/reading/faults.ts';
import { formatNumber } from '../../domain/units.ts';
import {
  deletableEntries,
  deletableEntry,
  deleteEmptiesEntries,
  listEmptiesEntries,
  listEmptiesRules,
  saveEmptiesEntries,
  saveEmptiesRules,
} from '../../store/empties.ts';
import type { Store } from '../../store/rows.ts';
import { followEmpties } from '../empties/follow.ts';
import { withDeletions, type Present } from './merge-deletions.ts';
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

const subjectOf = (name: string, { supplier, packaging }: EmptiesRule | EmptiesEntry): string =>
  `${name}: ${supplier ?? 'all suppliers'}, ${packaging ?? 'all packaging'}`;

const entrySubject = (entry: EmptiesEntry): string => subjectOf(`Empties, ${entry.kind} of ${entry.date}`, entry);

const present = (entry: EmptiesEntry, thing: Deletable): Present => ({
  thing,
  subject: entrySubject(entry),
  words: `quantity: ${formatNumber(entry.quantity)}`,
});

export function emptiesSteps(store: Store, inFile: SharedMasterData, toHere: Rename): Step[] {
  const boxes = new Set(inFile.boxTypes.map(({ id }) => id));
  const asHere = <Row extends EmptiesRule | EmptiesEntry>({ supplier, packaging, ...rest }: Row): Row =>
    ({
      ...rest,
      supplier: supplier && toHere('suppliers', supplier),
      packaging: packaging && toHere(boxes.has(packaging) ? 'boxTypes' : 'palletTypes', packaging),
    }) as Row;
  const stepOf = (subject: string, here: object | undefined, row: object, write: () => void): Step =>
    stepFor('master', { key: subject, subject }, here, row, write);

  const ownRules = new Map(listEmptiesRules(store).map((rule) => [pairKey(rule), rule]));
  const ruleSteps = inFile.emptiesRules
    .map(asHere)
    .map((rule) =>
      stepOf(subjectOf('Rule for empties', rule), ownRules.get(pairKey(rule)), rule, () =>
        saveEmptiesRules(store, [rule]),
      ),
    );

  const entries = listEmptiesEntries(store);
  const ownEntries = new Map(entries.map((entry) => [entryKey(entry), entry]));
  const entrySteps = withDeletions(
    store,
    deletableEntries(store, entries).map((thing, at) => ({
      ...present(entries[at], thing),
      remove: () => deleteEmptiesEntries(store, [entries[at]]),
    })),
    inFile.emptiesEntries.map((given) => {
      const entry = asHere(given);
      const write = (): void => saveEmptiesEntries(store, [entry]);
      const step = stepOf(entrySubject(entry), ownEntries.get(entryKey(entry)), entry, write);
      return { ...present(entry, deletableEntry(entry, boxes.has(given.packaging))), step };
    }),
    inFile.deletions.filter(({ kind }) => kind === 'booking').map((deletion) => renameReferences(deletion, toHere)),
  );
  return [...ruleSteps, ...entrySteps, { write: () => followEmpties(store) }];
}
