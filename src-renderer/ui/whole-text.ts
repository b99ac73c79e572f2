/** Text that had to be cut shows whole when the pointer rests on it, unless it has a tooltip of its own. */
export function showCutTextOnHover(): void {
  let titled: HTMLElement | undefined;
  document.addEventListener('pointerover', ({ target }) => {
    titled?.removeAttribute('title');
    titled = undefined;
    const element = (target as Element).closest<HTMLElement>('.clip, .two-lines');
    if (!element || element.closest('[title]')) return;
    // The tails of letters reach a little below the last line.
    if (element.scrollWidth <= element.clientWidth && element.scrollHeight <= element.clientHeight + 4) return;
    titled = element;
    element.title = element.innerText;
  });
}
