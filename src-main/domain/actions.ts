/** The one table of actions, from which come the native menus, the page's keys, the browser's menu and the list of shortcuts. */

export interface Action {
  label: string;
  /** As Electron spells accelerators. The first is the one that menus show. */
  keys?: readonly string[];
  /** In place of `keys` on macOS. */
  macKeys?: readonly string[];
  /** Done by Electron's main process. A browser has its own. */
  isOfWindow?: true;
  /** It leaves the screen alone, so it may be used while a dialog is open. */
  isOverDialogs?: true;
}

const TABLE = {
  openScenario: { label: 'Open scenario file…', keys: ['CmdOrCtrl+O'] },
  saveScenario: { label: 'Save as a scenario file…', keys: ['CmdOrCtrl+Shift+S'] },
  import: { label: 'Import a spreadsheet…', keys: ['CmdOrCtrl+I'] },
  plan: { label: 'Plan', keys: ['F9'] },
  print: { label: 'Print…', keys: ['CmdOrCtrl+P'] },
  backUp: { label: 'Back up…' },
  restore: { label: 'Restore a backup…' },
  settings: { label: 'Settings', keys: ['CmdOrCtrl+,'] },

  undo: { label: 'Undo', keys: ['CmdOrCtrl+Z'] },
  redo: { label: 'Redo', keys: ['Ctrl+Y', 'Ctrl+Shift+Z'], macKeys: ['Cmd+Shift+Z', 'Ctrl+Y'] },
  selectAll: { label: 'Select all', keys: ['CmdOrCtrl+A'] },

  zoomIn: { label: 'Zoom in', keys: ['CmdOrCtrl+Plus', 'CmdOrCtrl+='], isOfWindow: true },
  zoomOut: { label: 'Zoom out', keys: ['CmdOrCtrl+-'], isOfWindow: true },
  actualSize: { label: 'Actual size', keys: ['CmdOrCtrl+0'], isOfWindow: true },

  back: { label: 'Back', keys: ['Alt+Left'], macKeys: ['Cmd+['] },
  forward: { label: 'Forward', keys: ['Alt+Right'], macKeys: ['Cmd+]'] },

  manual: { label: 'Manual', keys: ['F1'], isOverDialogs: true },
  shortcuts: { label: 'Keyboard shortcuts', keys: ['CmdOrCtrl+/'], isOverDialogs: true },
  diagnostics: { label: 'Save diagnostics…', isOverDialogs: true },
  about: { label: 'About Milkrun', isOverDialogs: true },
} as const satisfies Record<string, Action>;

export type ActionId = keyof typeof TABLE;

export const ACTIONS: Record<ActionId, Action> = TABLE;
export const ACTION_IDS = Object.keys(TABLE) as ActionId[];

/** Each menu's actions, in groups. A host adds what its system expects, such as Quit. */
export const MENUS = {
  File: [['openScenario', 'saveScenario', 'import'], ['plan', 'print'], ['backUp', 'restore'], ['settings']],
  Edit: [['undo', 'redo'], ['selectAll']],
  View: [['zoomIn', 'zoomOut', 'actualSize']],
  Go: [['back', 'forward']],
  Help: [['manual', 'shortcuts'], ['diagnostics'], ['about']],
} as const satisfies Record<string, ActionId[][]>;

export function keysOf(id: ActionId, isMac: boolean): string[] {
  const { keys = [], macKeys = keys } = ACTIONS[id];
  return (isMac ? macKeys : keys).map((each) => each.replace('CmdOrCtrl', isMac ? 'Cmd' : 'Ctrl'));
}

/** The first nine screens have a key each. On a Mac, Option with a digit types a character. */
export const screenKeys = (index: number, isMac: boolean): string | undefined =>
  index < 9 ? `${isMac ? 'Ctrl' : 'Alt'}+${index + 1}` : undefined;
