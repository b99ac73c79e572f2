<!-- Turns keys and the native menus' choices into actions, and tells those menus what is possible. -->
<script lang="ts">
  import type { MenuChoice } from '../../src-main/app/menus/events.ts';
  import { ACTION_IDS, ACTIONS, keysOf, screenKeys } from '../../src-main/domain/actions.ts';
  import { isPressOf } from '../../src-main/domain/key-presses.ts';
  import { call, HAS_NATIVE_MENUS, on } from '../client/client.ts';
  import { IS_MAC, isDialogOpen, leaveField, perform, possibleActions } from './actions.svelte.ts';
  import { edit, EDITING_ACTIONS, isEditingAction, isInTextField } from './editing-actions.ts';
  import { go } from './navigation.svelte.ts';
  import { shown } from './shown-screens.svelte.ts';

  const PAGE_ACTIONS = ACTION_IDS.filter((id) => !ACTIONS[id].isOfWindow);

  function open(screen: string): void {
    if (isDialogOpen()) return;
    leaveField();
    go(screen);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing) return;
    const isPressed = (keys?: string): boolean => keys !== undefined && isPressOf(event, keys);
    const screen = shown.sections.flat().find((_screen, at) => isPressed(screenKeys(at, IS_MAC)));
    const action = PAGE_ACTIONS.find((id) => keysOf(id, IS_MAC).some(isPressed));
    const isEditing = action !== undefined && isEditingAction(action);
    if (action === 'selectAll' || (isEditing && isInTextField()) || !(action ?? screen)) return;
    event.preventDefault();
    if (screen) open(screen.id);
    else if (action && (isEditing || !event.repeat)) perform(action);
  }

  function choose(choice: MenuChoice): void {
    if ('screen' in choice) open(choice.screen);
    else if (isEditingAction(choice.action)) edit(choice.action);
    else perform(choice.action);
  }

  $effect(() => on('menus.chosen', choose));

  $effect(() => {
    if (!HAS_NATIVE_MENUS) return;
    const possible = ACTION_IDS.filter((id) => [...EDITING_ACTIONS, ...possibleActions()].includes(id));
    const screens = shown.sections.map((section) => section.map(({ id, label }) => ({ id, label })));
    void call('menus.update', { possible, screens });
  });
</script>

<svelte:window {onkeydown} />
