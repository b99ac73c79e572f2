import type { ResultOf } from '../../../src-main/app/commands.ts';
import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';

export type Progress = ResultOf<'company.get'>['progress'];

export interface Step {
  title: string;
  /** Says what to do or, once the step is done, what the company now has. */
  text: string;
  isDone: boolean;
  screen: string;
  tab?: string;
  action: string;
}

function step(title: string, screen: string, todo: string, done: string | false): Step {
  return { title, screen, action: `Open ${screen}`, text: done || todo, isDone: done !== false };
}

export function stepsOf(progress: Progress): Step[] {
  const { isDepotLocated, vehicles, palletTypes, boxTypes, suppliers, unlocatedSuppliers: unlocated } = progress;
  const without = unlocated > 0 ? `, ${formatNumber(unlocated)} without coordinates` : '';
  return [
    step(
      'Place the depot',
      'depot',
      'Enter its coordinates and hours.',
      isDepotLocated && 'Routes start from its coordinates.',
    ),
    step(
      'Add your vehicles',
      'fleet',
      'Choose from common trucks, or enter your own.',
      vehicles > 0 && formatCount(vehicles, 'vehicle'),
    ),
    step(
      'Add pallets and boxes',
      'packaging',
      'EUR and industrial pallets and KLT boxes are ready to choose.',
      palletTypes > 0 && `${formatCount(palletTypes, 'pallet type')}, ${formatCount(boxTypes, 'box type')}`,
    ),
    step(
      'Add your suppliers',
      'suppliers',
      suppliers > 0 ? 'They need coordinates to be routed.' : 'Import your list, paste it from Excel or type it in.',
      suppliers > unlocated && formatCount(suppliers, 'supplier') + without,
    ),
    step(
      "Enter a day's orders",
      'days',
      "Import the morning's spreadsheet.",
      progress.isOrdered && 'There are orders.',
    ),
    step('Plan the day', 'days', 'Press Plan above the orders.', progress.isPlanned && 'There is a plan.'),
  ];
}

/** What a plant with an ERP adds. An office that orders boxes or pallets plans without any of it. */
export function plantStepsOf({ parts, isTimed, emptiesRules, docks, regularRoutes }: Progress): Step[] {
  const actions = ['Add parts', 'Import call-offs', 'Set rules', 'Enter docks', 'Design routes'];
  const rules = emptiesRules > 0 && formatCount(emptiesRules, 'rule');
  return [
    step(
      'Add your parts',
      'parts',
      'With their packaging, so that orders can be pieces.',
      parts > 0 && formatCount(parts, 'part'),
    ),
    step(
      'Import call-offs with need times',
      'days',
      'One export from the ERP fills all its days.',
      isTimed && 'Orders have need times.',
    ),
    {
      ...step('Send the empties back', 'parts', 'One rule makes the return orders of every day.', rules),
      tab: 'rules',
    },
    step(
      "Count the plant's docks",
      'depot',
      'Trucks then get a slot each, and do not queue.',
      docks > 0 && formatCount(docks, 'dock'),
    ),
    step(
      'Design regular routes',
      'regular',
      'Each supplier then has the same truck at the same hour.',
      regularRoutes > 0 && formatCount(regularRoutes, 'route'),
    ),
  ].map((each, at) => ({ ...each, action: actions[at] }));
}
