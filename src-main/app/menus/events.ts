import type { ActionId } from '../../domain/actions.ts';

/** What the page can do at present. */
export interface MenuState {
  possible: ActionId[];
  /** The screens in the order of the navigation, section by section. */
  screens: { id: string; label: string }[][];
}

export type MenuChoice = { action: ActionId } | { screen: string };

export interface MenuEvents {
  /** This tells a host with native menus what they should show. */
  'menus.changed': MenuState;
  /** A host with native menus sends this when the user chooses an item. */
  'menus.chosen': MenuChoice;
}
