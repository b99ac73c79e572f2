import { formatCount } from '../../domain/units.ts';
import type { App } from '../app.ts';

/** What a host asks the user before it closes the app, or undefined if no run would be cut short. */
export function questionBeforeClosing(app: App): { message: string; detail: string } | undefined {
  const count = app.countRunsUnderWay();
  if (count === 0) return undefined;
  return {
    message: `${count === 1 ? 'A run is' : `${formatCount(count, 'run')} are`} under way. Close Milkrun all the same?`,
    detail: 'A run that is cut short is marked as interrupted, and keeps the best plan that it has stored so far.',
  };
}
