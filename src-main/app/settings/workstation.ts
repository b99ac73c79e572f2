/** The settings lie beside the store, not in it, so that neither a restore nor leaving the sample changes them. */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setRegion } from '../../domain/region.ts';
import { choicesSchema, settingsOf, type Choices, type Settings, type System } from '../../domain/settings.ts';
import { changePreferences, readPreferences } from '../../exchange/preferences-file.ts';
import type { Host } from '../host.ts';

type Place = Pick<Host, 'dataFolder' | 'locale'>;

export interface Workstation {
  choices: Choices;
  system: System;
  settings: Settings;
  dataFolder: string;
}

const fileIn = (dataFolder: string): string => join(dataFolder, 'settings.json');

export const readChoices = (dataFolder: string): Choices => readPreferences(fileIn(dataFolder), choicesSchema);

/** Reads the settings, and makes this process write figures as they say. */
export function loadSettings({ dataFolder, locale }: Place): Workstation {
  const choices = readChoices(dataFolder);
  const system = { locale, cores: availableParallelism() };
  const settings = settingsOf(choices, system);
  setRegion(settings.region);
  return { choices, system, settings, dataFolder };
}

export function changeChoices(place: Place, changes: Choices): Workstation {
  changePreferences(fileIn(place.dataFolder), changes);
  return loadSettings(place);
}
