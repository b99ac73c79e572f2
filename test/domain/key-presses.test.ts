import { expect, test } from 'vitest';
import { ACTION_IDS, keysOf, MENUS } from '../../src-main/domain/actions.ts';
import { isPressOf } from '../../src-main/domain/key-presses.ts';

const press = (key, code, ...held) => ({
  key,
  code,
  ...Object.fromEntries(['ctrl', 'meta', 'alt', 'shift'].map((name) => [`${name}Key`, held.includes(name)])),
});

test.each([
  ['a German Z', press('z', 'KeyY', 'ctrl'), 'Ctrl+Z', true],
  ['a German Y', press('y', 'KeyZ', 'ctrl'), 'Ctrl+Z', false],
  ['the Russian letter in the place of Z', press('я', 'KeyZ', 'ctrl'), 'Ctrl+Z', true],
  ['Z with Shift', press('Z', 'KeyZ', 'ctrl', 'shift'), 'Ctrl+Z', false],
  ['a German slash, on Shift', press('/', 'Digit7', 'ctrl', 'shift'), 'Ctrl+/', true],
  ['a French 1, without Shift', press('&', 'Digit1', 'alt'), 'Alt+1', true],
  ['a French minus, in the place of 6', press('-', 'Digit6', 'alt'), 'Alt+6', true],
  ['AltGr and a digit', press('²', 'Digit2', 'ctrl', 'alt'), 'Alt+2', false],
  ["the number pad's plus", press('+', 'NumpadAdd', 'ctrl'), 'Ctrl+Plus', true],
  ['Ctrl for Cmd', press('p', 'KeyP', 'ctrl'), 'Cmd+P', false],
])('%s', (_name, pressed, accelerator, isMatch) => expect(isPressOf(pressed, accelerator)).toBe(isMatch));

test('each action is in one menu, and no two share keys', () => {
  expect(Object.values(MENUS).flat(2).sort()).toEqual(ACTION_IDS.toSorted());
  for (const isMac of [false, true]) {
    const keys = ACTION_IDS.flatMap((id) => keysOf(id, isMac));
    expect(keys).toEqual([...new Set(keys)]);
  }
});
