import type { ArgsOf } from '../../../src-main/app/commands.ts';

/** The same for every run, until the user changes it. */
export const usual = $state<Pick<ArgsOf<'sheets.preview'>, 'kinds'>>({
  kinds: ['summary', 'docks', 'route', 'loading', 'transport'],
});
