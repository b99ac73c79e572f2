import type { Screen } from './screen.ts';

class ShownScreens {
  /** The navigation, section by section. Empty until there is a company. */
  sections = $state.raw<Screen[][]>([]);
  current = $state.raw<Screen>();
}

/** Tells the menus and the manual, which lie outside the shell, which screens the shell shows. */
export const shown = new ShownScreens();
