import type { Workstation } from './workstation.ts';

export interface SettingsEvents {
  'settings.changed': Workstation;
}
