/** Goes through a part of the page by Tab, and tells what a user without a mouse would miss. */

/** Runs in the page, after each Tab. Undefined once the focus has left `scope`. */
function noteFocus(scope) {
  const focused = document.activeElement;
  if (!scope.contains(focused) || (focused === window.reached[0] && window.reached.at(-1) !== focused))
    return undefined;
  window.reached.push(focused);
  const marked = document.getElementById(focused.getAttribute('aria-activedescendant')) ?? focused;
  const hasRing = (element) => {
    const { outlineStyle, boxShadow } = getComputedStyle(element);
    return outlineStyle !== 'none' || (marked !== focused && boxShadow !== 'none');
  };
  const { left, top, right, bottom } = marked.getBoundingClientRect();
  const isInView = right > 0 && bottom > 0 && left < innerWidth && top < innerHeight && right > left;
  // The ring of a frame's content cannot be seen from outside it.
  const isShown = focused.matches('iframe') || [marked, focused, focused.parentElement].some(hasRing);
  return {
    fault: isInView && isShown ? undefined : `The focus does not show on ${focused.outerHTML.slice(0, 160)}`,
    keepsTab: focused.matches('[role=grid][aria-multiselectable]'),
  };
}

/** Runs in the page. Arrow keys lead from one member of a group to the others, and from a grid to its rows. */
function findMissed(scope) {
  const CONTROLS = 'a[href], button, input, select, textarea, summary, [role=button], [role=grid], [role=application]';
  const GROUPS = '[role=tablist], [role=radiogroup], fieldset, [role=grid], [role=application]';
  const isReached = (element) => window.reached.some((each) => element.contains(each) || each.contains(element));
  const isRoving = (element) => element.matches('[tabindex="-1"], [type=radio]');
  const looksClickable = (element) => getComputedStyle(element).cursor === 'pointer';
  return [...scope.querySelectorAll('*')]
    .filter((element) => element.checkVisibility() && !element.closest(':disabled, [aria-disabled=true], [inert]'))
    .filter((element) => {
      const control = element.closest(`${CONTROLS}, label`);
      // A picture's parts may be clicked as a short cut to what a control beside it does.
      if (!control) return looksClickable(element) && !element.closest('[role=img]') && !isReached(element);
      if (control !== element || element.matches('label') || window.reached.includes(element)) return false;
      // A field's own picker is a short cut to what can be typed.
      if (element.matches('input:not([tabindex]) ~ [tabindex="-1"]')) return false;
      const group = element.matches('[role=grid], [role=application]')
        ? element
        : isRoving(element) && (element.closest(GROUPS) ?? element.form);
      return !(group && isReached(group));
    })
    .map((element) => `Tab does not reach ${element.outerHTML.slice(0, 160)}`);
}

const MOST_TABS = 300;

/** Begins with the next Tab, and ends when the focus leaves `scope` or comes round again. */
export async function faultsByKeyboard(page, scope) {
  const element = await scope.elementHandle();
  const faults = new Set();
  await page.evaluate(() => (window.reached = []));
  // The window's own controls take a turn between a dialog's last control and its first.
  let turnsOutside = (await element.evaluate((each) => each.matches('dialog'))) ? 2 : 0;
  for (let tabs = 0; ; tabs++) {
    if (tabs === MOST_TABS) return ['The focus is trapped'];
    await page.keyboard.press('Tab');
    const focus = await element.evaluate(noteFocus);
    if (!focus && turnsOutside-- === 0) break;
    if (focus?.fault) faults.add(focus.fault);
    if (focus?.keepsTab) await page.keyboard.press('Escape');
  }
  return [...faults, ...(await element.evaluate(findMissed))];
}
