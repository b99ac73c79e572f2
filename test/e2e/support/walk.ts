/** Screens, tabs and dialogs are found in the page, so a new one is covered without a word here. */
import { expect } from '@playwright/test';
import { call } from './commands.ts';

/** The system's own dialogs are outside the page. */
export async function cancelFileDialogs({ page, host }) {
  await host.electron?.evaluate(({ dialog }) => {
    dialog.showOpenDialog = dialog.showSaveDialog = () => Promise.resolve({ canceled: true, filePaths: [] });
  });
  if (!host.electron) page.on('filechooser', (chooser) => chooser.element().dispatchEvent('cancel'));
}

export class Walk {
  faults = [];
  /** The names of the views and dialogs that were checked. */
  seen = new Set();
  #pressed = new Set();

  /** `faultsOf(name, scope)` examines one view or dialog. */
  constructor(page, faultsOf) {
    Object.assign(this, { page, faultsOf, main: page.getByRole('main'), dialog: page.locator('dialog[open]') });
  }

  /**
   * `addresses` has, by its link, where to go for a screen that shows nothing without parameters.
   * A deep walk takes in the other tabs and the dialogs too.
   */
  async everyScreen({ addresses = {}, isDeep = false } = {}) {
    const { page } = this;
    const navigation = page.getByRole('navigation', { name: 'Screens' });
    await page.reload();
    await expect(navigation).toBeVisible();
    for (const href of await navigation.locator('a').evaluateAll((links) => links.map(({ hash }) => hash))) {
      const link = navigation.locator(`a[href="${href}"]`);
      await link.press('Enter');
      await expect(link).toHaveAttribute('aria-current', 'page');
      if (addresses[href]) await page.evaluate((hash) => (location.hash = hash), addresses[href]);
      await this.#view(href.slice(1));
      if (!isDeep) continue;
      await this.#dialogs();
      await this.#otherTabs(href.slice(1));
    }
  }

  /** Until a command has been to the app and back behind those of the page, and nothing says that it is busy. */
  async #settle() {
    await call(this.page, 'undo.next');
    await expect(this.page.locator('[aria-busy=true]')).toHaveCount(0);
  }

  /** A menu leaves the page a frame or two after it closes, and only then hands the focus back for good. */
  async #menuGone() {
    await expect(this.page.locator('[role=menu]')).toHaveCount(0);
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }

  /** The walk goes on, so that one run lists every fault. */
  #note(expectation) {
    return expectation.catch(({ message }) => this.faults.push(message));
  }

  async #check(name, scope) {
    this.seen.add(name);
    this.faults.push(...(await this.faultsOf(name, scope)).map((fault) => `${name}: ${fault}`));
  }

  async #view(name) {
    await this.#settle();
    await this.#settle();
    await this.page.locator('nav :is(a, button)').last().focus();
    await this.#check(name, this.main);
  }

  async #otherTabs(screen) {
    for (const list of await this.main.getByRole('tablist').all()) {
      const selected = list.getByRole('tab', { selected: true });
      for (let left = await list.getByRole('tab').count(); left > 0; left--) {
        await selected.press('ArrowRight');
        await expect(selected).toBeFocused();
        // The last step leads back to the first.
        if (left === 1) break;
        await this.#view(`${screen} ${await selected.getAttribute('title')}`);
        await this.#dialogs();
      }
    }
  }

  /** What ends in an ellipsis opens a dialog, ours or the system's, but for two that lead to a screen. Each is tried once. */
  async #dialogs() {
    const { page } = this;
    const isNew = (label) => label.endsWith('…') && !/^(Print|Choose runs)/.test(label) && !this.#pressed.has(label);
    const tryOnce = async (label, opener, open) => {
      this.#pressed.add(label);
      await open();
      await this.#menuGone();
      await this.#settle();
      if (!(await this.dialog.count())) return;
      await this.#check(await this.dialog.locator('h2').first().textContent(), this.dialog);
      await page.keyboard.press('Escape');
      await expect(this.dialog).toBeHidden();
      // The page hears of the closing a frame later, and only then removes the dialog.
      await expect(page.locator('dialog:not([open])')).toHaveCount(0);
      await this.#note(expect(opener, `"${label}" gives the focus back`).toBeFocused());
    };

    // By its words and not by its place, since a button such as the day's remedy may come meanwhile.
    const buttons = this.main.locator('button:enabled');
    for (const label of (await buttons.allTextContents()).map((text) => text.trim())) {
      const hasText = new RegExp(`^\\s*${label.replace(/[^\p{L}\d\s…]/gu, '.')}\\s*$`, 'u');
      const button = buttons.filter({ hasText }).first();
      if (isNew(label)) await tryOnce(label, button, () => button.press('Enter'));
    }
    const items = page.getByRole('menuitem');
    for (const menu of await this.main.locator('[aria-haspopup=menu]').all()) {
      const openMenu = () => menu.press('Enter').then(() => expect(items.first()).toBeFocused());
      await openMenu();
      const labels = (await items.allTextContents()).map((text) => text.trim());
      await page.keyboard.press('Escape');
      await this.#menuGone();
      await expect(menu).toBeFocused();
      for (const [at, label] of labels.entries()) {
        if (isNew(label) && !/^(Export|Save)/.test(label))
          await tryOnce(label, menu, () => openMenu().then(() => items.nth(at).press('Enter')));
      }
    }
  }
}
