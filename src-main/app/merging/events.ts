export interface MergingEvents {
  /** `share` runs from 0 to 1 in each kind of work. */
  'historyFile.progress': { work: 'checking' | 'merging' | 'exporting'; share: number };
}
