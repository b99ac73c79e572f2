import type { Screen } from './screen.ts';

class ShownScreens {
  /** The navigation, section by section. Empty until there is a company. */
  sections = $state.raw<Screen[][]>([]);
  current = $state.raw<Screen>();
}

/** What the shell shows, for the menus and the manual, which lie outside it. */
export const shown = new ShownScreens();
