import { inPerCents, type OnProgress } from '../tasks/tasks.ts';

export interface ImportEvents {
  /** `share` runs from 0 to 1 in each kind of work. */
  'imports.progress': { work: 'reading' | 'comparing' | 'saving'; share: number };
}

type Progress = ImportEvents['imports.progress'];

export const importProgress = (
  emit: (event: { name: 'imports.progress'; data: Progress }) => void,
  work: Progress['work'],
): OnProgress => inPerCents((share) => emit({ name: 'imports.progress', data: { work, share } }));
