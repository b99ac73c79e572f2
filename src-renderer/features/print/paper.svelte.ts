import type { ArgsOf } from '../../../src-main/app/commands.ts';

/** The chosen kinds of sheet apply to every run, until the user changes them. */
export const usual = $state<Pick<ArgsOf<'sheets.preview'>, 'kinds'>>({
  kinds: ['summary', 'docks', 'route', 'loading', 'transport'],
});
