import { workstation } from '../client/workstation.svelte.ts';

/** This changes only after the CSS tokens have, so that a canvas which follows it reads the new colours. */
export const theme = $state({ isDark: false });

/** Keeps `data-theme`, which the style sheets go by, as the settings or else the system want it. */
export function followTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = (): void => {
    const chosen = workstation().settings.theme;
    const isDark = chosen === 'system' ? system.matches : chosen === 'dark';
    document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
    theme.isDark = isDark;
  };
  system.addEventListener('change', apply);
  apply();
  $effect.root(() => {
    $effect(apply);
  });
}
