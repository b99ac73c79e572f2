export interface UndoEvents {
  /** This tells the progress of an undo or redo that takes long. `share` runs from 0 to 1. */
  'undo.progress': { share: number };
}
