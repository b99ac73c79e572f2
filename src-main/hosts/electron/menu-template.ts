/** The table of actions, laid out as each system's users expect. */
import type { MenuItemConstructorOptions as Item } from 'electron';
import type { MenuChoice, MenuState } from '../../app/menus/events.ts';
import { ACTIONS, keysOf, MENUS, screenKeys, type ActionId } from '../../domain/actions.ts';

type Groups = Item[][];

/** On macOS these stand in the app's own menu. */
const IN_APP_MENU: ActionId[] = ['about', 'settings'];
const CLIPBOARD: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }];

const separated = (groups: Groups): Item[] =>
  groups
    .filter((group) => group.length > 0)
    .flatMap((group, at) => (at > 0 ? [{ type: 'separator' }, ...group] : group));

const inTitleCase = (label: string): string => label.replace(/ (?!as? )\w/g, (start) => start.toUpperCase());

export function menuTemplate(platform: string, state: MenuState, choose: (choice: MenuChoice) => void): Item[] {
  const isMac = platform === 'darwin';

  // The page hears the keys first, as it does in a browser. The menu gets only those that it leaves.
  const item = (id: string, label: string, accelerator: string | undefined, choice: MenuChoice): Item => ({
    id,
    label: isMac ? inTitleCase(label) : label,
    accelerator,
    click: () => choose(choice),
  });
  const actionItem = (action: ActionId): Item => ({
    ...item(action, ACTIONS[action].label, keysOf(action, isMac).at(0), { action }),
    enabled: ACTIONS[action].isOfWindow ?? state.possible.includes(action),
  });
  const groupsOf = (name: keyof typeof MENUS): Groups =>
    MENUS[name].map((group) => group.filter((id) => !isMac || !IN_APP_MENU.includes(id)).map(actionItem));
  const menu = (name: string, groups: Groups): Item => ({
    label: isMac ? name : `&${name}`,
    submenu: separated(groups),
  });

  const screens = state.screens.map((section) =>
    section.map((screen) =>
      item(`go-${screen.id}`, screen.label, screenKeys(state.screens.flat().indexOf(screen), isMac), {
        screen: screen.id,
      }),
    ),
  );
  const [undoing, selecting] = groupsOf('Edit');
  const common = [
    menu('File', [...groupsOf('File'), [{ role: isMac ? 'close' : 'quit' }]]),
    menu('Edit', [undoing, [...CLIPBOARD, ...selecting]]),
    menu('View', [...groupsOf('View'), [{ role: 'togglefullscreen' }]]),
    menu('Go', [...groupsOf('Go'), ...screens]),
  ];
  const help = menu('Help', groupsOf('Help'));
  if (!isMac) return [...common, help];

  const own = menu('Milkrun', [
    [actionItem('about')],
    [{ ...actionItem('settings'), label: 'Settings…' }],
    [{ role: 'services' }],
    [{ role: 'hide' }, { role: 'hideOthers' }, { role: 'unhide' }],
    [{ role: 'quit' }],
  ]);
  return [own, ...common, { role: 'windowMenu' }, { ...help, role: 'help' }];
}
