export interface UndoEvents {
  /** Of an undo or redo that takes long. `share` runs from 0 to 1. */
  'undo.progress': { share: number };
}
