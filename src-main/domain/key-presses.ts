/** Key presses against accelerators such as "Ctrl+Shift+Z", on any layout of keyboard. */

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const KEY_NAMES: Record<string, string> = { Plus: '+', Left: 'ArrowLeft', Right: 'ArrowRight' };

function isKey({ key, code }: KeyPress, name: string): boolean {
  // A French keyboard has its digits on Shift, and one without Latin letters tells them only by their places.
  if (/^\d$/.test(name)) return code === `Digit${name}`;
  if (/^[A-Z]$/.test(name) && /^[^ -~]$/u.test(key)) return code === `Key${name}`;
  return key.toLowerCase() === (KEY_NAMES[name] ?? name).toLowerCase();
}

/** AltGr arrives as Ctrl and Alt together and types characters, so modifiers must match exactly. */
export function isPressOf(press: KeyPress, accelerator: string): boolean {
  const modifiers = accelerator.split('+');
  const name = modifiers.pop() ?? '';
  // Which signs need Shift depends on the layout.
  const isSign = /^(?:\W|Plus)$/.test(name);
  return (
    isKey(press, name) &&
    press.ctrlKey === modifiers.includes('Ctrl') &&
    press.metaKey === modifiers.includes('Cmd') &&
    press.altKey === modifiers.includes('Alt') &&
    (isSign || press.shiftKey === modifiers.includes('Shift'))
  );
}

const SIGNS: Record<string, string> = { Plus: '+', Left: '←', Right: '→' };
const MAC_SIGNS: Record<string, string> = { ...SIGNS, Cmd: '⌘', Ctrl: '⌃', Alt: '⌥', Shift: '⇧' };

/** "Alt+←"; on a Mac, "⌘⇧Z". */
export function describeKeys(accelerator: string, isMac: boolean): string {
  const parts = accelerator.split('+').map((part) => (isMac ? MAC_SIGNS : SIGNS)[part] ?? part);
  return parts.join(isMac ? '' : '+');
}
