<!-- The actions that are possible on every screen of a company. A screen may offer its own in their place. -->
<script lang="ts">
  import { askAndRestore, backUp } from './features/backups/backup-actions.ts';
  import { openScenarioFile } from './features/days/scenario-files.ts';
  import { offer } from './shell/actions.svelte.ts';
  import { go, place } from './shell/navigation.svelte.ts';

  function previewWhatIsShown(): void {
    const [run, runs, from, to] = ['run', 'runs', 'from', 'to'].map(place.parameter);
    if (place.screen === 'trends') go('print', { report: 'trends', from, to });
    else if (place.screen === 'compare' && runs) go('print', { report: 'comparison', runs });
    else if (place.screen !== 'print') go('print', { run });
  }

  offer('openScenario', openScenarioFile);
  offer('print', previewWhatIsShown);
  offer('backUp', backUp);
  offer('restore', askAndRestore);
  offer('settings', () => go('settings'));
  offer('back', () => history.back());
  offer('forward', () => history.forward());
</script>
