/**
 * The workstation's settings, as the page has them. `main.ts` waits for them, so that no figure is shown in the wrong
 * format.
 */
import type { ArgsOf } from '../../src-main/app/commands.ts';
import type { Workstation } from '../../src-main/app/settings/workstation.ts';
import { setRegion } from '../../src-main/domain/region.ts';
import { settingsOf } from '../../src-main/domain/settings.ts';
import { call, on } from './client.ts';

const UNKNOWN = { cores: 1 };

let current = $state.raw<Workstation>({
  choices: {},
  system: UNKNOWN,
  settings: settingsOf({}, UNKNOWN),
  dataFolder: '',
});

export const workstation = (): Workstation => current;

function take(next: Workstation): void {
  setRegion(next.settings.region);
  current = next;
}

export async function followSettings(): Promise<void> {
  on('settings.changed', take);
  take(await call('settings.get', {}));
}

export async function changeSettings(changes: ArgsOf<'settings.change'>): Promise<void> {
  take(await call('settings.change', changes));
}
