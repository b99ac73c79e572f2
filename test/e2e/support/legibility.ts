/** Finds what cannot be read on the page as it is laid out: text that is cut short, and things that lie over others. */

/** Runs in the page. */
function findFaults() {
  /** A name may end in an ellipsis once it has this much room, which is some twenty letters. A figure never may. */
  const LEAST_NAME_PX = 120;
  const LEAST_FIELD_PX = 56;
  const FIGURE = /^[^\p{L}]*(\p{L}{1,3})?$/u;
  /** Pictures place their own labels, and a menu lies over the page by design. */
  const SKIPPED = 'svg, .leaflet-container, [aria-hidden=true], [role=menu], [role=listbox], option';

  const scope = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body;
  const faults = new Set();
  const pieces = [];

  /** What is left of a box inside its ancestors. `isCut` tells that one of them hides a part that scrolling cannot show. */
  function visiblePart(element, box) {
    let { left, right, top, bottom } = box;
    let [cutter, canScroll] = [];
    for (let parent = element; parent; parent = parent.parentElement) {
      const style = getComputedStyle(parent);
      if (style.overflowX !== 'visible') {
        const frame =
          parent === document.body ? new DOMRect(0, 0, innerWidth, innerHeight) : parent.getBoundingClientRect();
        canScroll ||= /auto|scroll/.test(style.overflowX);
        if (!canScroll && (right > frame.right + 0.5 || left < frame.left - 1)) cutter ??= style;
        [left, right] = [Math.max(left, frame.left), Math.min(right, frame.right)];
        [top, bottom] = [Math.max(top, frame.top), Math.min(bottom, frame.bottom)];
      }
      if (style.position === 'fixed' && parent !== scope) break;
    }
    return { left, right, top, bottom, cutter };
  }

  /** Headers and frozen columns stay over the rows that scroll beneath them. */
  function stickyAround(element) {
    for (let parent = element; parent; parent = parent.parentElement)
      if (getComputedStyle(parent).position === 'sticky') return parent;
    return undefined;
  }

  function add(element, box, text) {
    const part = visiblePart(element, box);
    if (part.right > part.left && part.bottom > part.top)
      pieces.push({ ...part, element, text, sticky: stickyAround(element) });
    return part;
  }

  const isForScreenReaders = (element) =>
    element !== null && (getComputedStyle(element).clipPath !== 'none' || isForScreenReaders(element.parentElement));
  const isShown = (element) =>
    !element.closest(SKIPPED) && element.checkVisibility({ checkVisibilityCSS: true }) && !isForScreenReaders(element);
  const texts = document.createTreeWalker(scope, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (texts.nextNode()) {
    const [text, element] = [texts.currentNode.data.trim(), texts.currentNode.parentElement];
    if (!text || !isShown(element)) continue;
    const lines = element.closest('.two-lines');
    if (lines && lines.scrollHeight > lines.clientHeight + 4 && lines.clientWidth < LEAST_NAME_PX / 1.5)
      faults.add(`"${text}" is cut short`);
    range.selectNode(texts.currentNode);
    const boxes = [...range.getClientRects()];
    if (boxes.length > text.split(/[\s-]/).length + 1 && boxes[0].width < LEAST_FIELD_PX)
      faults.add(`"${text}" is squeezed`);
    for (const box of boxes) {
      const { cutter, top, bottom } = add(element, box, text);
      if (!cutter || bottom <= top) continue;
      const isName = cutter.textOverflow === 'ellipsis' && !FIGURE.test(text);
      if (!isName || parseFloat(cutter.width) < LEAST_NAME_PX) faults.add(`"${text}" is cut short`);
    }
  }
  for (const element of scope.querySelectorAll('button, select, input, textarea, .notice')) {
    if (!isShown(element)) continue;
    const name = element.ariaLabel ?? element.textContent.trim().slice(0, 40);
    if (add(element, element.getBoundingClientRect(), name).cutter) faults.add(`"${name}" is partly hidden`);
  }
  for (const field of scope.querySelectorAll('input[placeholder], input[aria-label]:not([type])'))
    if (isShown(field) && field.offsetWidth < LEAST_FIELD_PX)
      faults.add(`"${field.ariaLabel}" is too narrow to type in`);
  const pen = document.createElement('canvas').getContext('2d');
  for (const select of scope.querySelectorAll('select')) {
    const { font, paddingLeft, paddingRight } = getComputedStyle(select);
    const room = select.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    const text = select.selectedOptions[0]?.text ?? '';
    pen.font = font;
    if (isShown(select) && room < Math.min(LEAST_NAME_PX, pen.measureText(text).width - 1))
      faults.add(`"${text}" is cut short`);
  }

  /** A field may have a button of its own in it, such as the calendar of a date. */
  const isPartOf = (part, whole) =>
    whole.contains(part) ||
    (whole.matches('input') && part.matches('button') && part.parentElement === whole.parentElement);
  for (const [at, a] of pieces.entries()) {
    for (const b of pieces.slice(at + 1)) {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      // The boxes of two lines of text reach a little into each other.
      if (across < 2 || down < 4 || a.sticky !== b.sticky) continue;
      if (!isPartOf(a.element, b.element) && !isPartOf(b.element, a.element))
        faults.add(`"${a.text}" and "${b.text}" overlap`);
    }
  }
  return [...faults];
}

export const faultsOfLayout = (page) => page.evaluate(findFaults);
