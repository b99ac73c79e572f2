import type { Services } from '../services.ts';
import { inPerCents, type OnProgress } from '../tasks/tasks.ts';

export interface ImportEvents {
  /** `share` runs from 0 to 1 in each kind of work. */
  'imports.progress': { work: 'reading' | 'comparing' | 'saving'; share: number };
}

export const importProgress = (emit: Services['emit'], work: ImportEvents['imports.progress']['work']): OnProgress =>
  inPerCents((share) => emit({ name: 'imports.progress', data: { work, share } }));
