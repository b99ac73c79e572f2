import type { ActionId } from '../../domain/actions.ts';

/** What the page can do at present. */
export interface MenuState {
  possible: ActionId[];
  /** In the order of the navigation, section by section. */
  screens: { id: string; label: string }[][];
}

export type MenuChoice = { action: ActionId } | { screen: string };

export interface MenuEvents {
  /** For a host with native menus. */
  'menus.changed': MenuState;
  /** From such a host. */
  'menus.chosen': MenuChoice;
}
