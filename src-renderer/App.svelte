<script lang="ts">
  import { query } from './client/query.svelte.ts';
  import CompanyActions from './CompanyActions.svelte';
  import StoreGate from './features/backups/StoreGate.svelte';
  import UpgradeNotice from './features/fleet/UpgradeNotice.svelte';
  import Help from './features/help/Help.svelte';
  import UndoButtons from './features/undo/UndoButtons.svelte';
  import LeftOutQuestion from './features/unfinished/LeftOutQuestion.svelte';
  import CompanyCard from './features/welcome/CompanyCard.svelte';
  import { withChecklist } from './features/welcome/screen.ts';
  import WelcomeScreen from './features/welcome/WelcomeScreen.svelte';
  import { screens } from './screens.ts';
  import Shell from './shell/Shell.svelte';
  import Shortcuts from './shell/Shortcuts.svelte';
  import Confirmation from './ui/Confirmation.svelte';
  import Loaded from './ui/Loaded.svelte';
  import Toasts from './ui/Toasts.svelte';

  const desk = query('company.get', () => ({}), ['company', 'days', 'runs']);
</script>

<StoreGate>
  <Loaded query={desk}>
    {#snippet children({ company, progress, appVersion, upgradeNotes })}
      {#if company}
        <CompanyActions />
        <Shell screens={withChecklist(screens, progress, company)}>
          {#snippet footer()}<UndoButtons /><CompanyCard {company} {appVersion} />{/snippet}
        </Shell>
        {#if upgradeNotes.length > 0}<UpgradeNotice notes={upgradeNotes} />{/if}
      {:else}
        <WelcomeScreen />
      {/if}
    {/snippet}
  </Loaded>
</StoreGate>
<Shortcuts />
<Help />
<Confirmation />
<LeftOutQuestion />
<Toasts />
