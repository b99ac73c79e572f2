import '@fontsource-variable/inter/wght.css';
import './ui/tokens.css';
import './ui/base.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { reportToLog, reportUncaughtErrors } from './client/error-reports.ts';
import { followSettings } from './client/workstation.svelte.ts';
import { loadFont } from './ui/column-widths.ts';
import { followTheme } from './ui/theme.svelte.ts';
import { showCutTextOnHover } from './ui/whole-text.ts';

reportUncaughtErrors();
followTheme();
showCutTextOnHover();
// Without its settings the page still works, and shows what is wrong.
void Promise.all([followSettings().catch(reportToLog), loadFont().catch(reportToLog)]).then(() =>
  mount(App, { target: document.body }),
);
