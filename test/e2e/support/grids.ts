export const gridOf = (page, name) => page.getByRole('grid', { name, exact: true });
/** Both from 1, as the grid shows them. */
export const cell = (grid, row, column) =>
  grid.locator(`[aria-rowindex="${row + 1}"] > [aria-colindex="${column + 1}"]`);

/** A tab or a line break is that key. */
export async function type(page, text) {
  for (const part of text.split(/([\t\n])/)) {
    if (part === '\t') await page.keyboard.press('Tab');
    else await page.keyboard.type(part);
  }
}
