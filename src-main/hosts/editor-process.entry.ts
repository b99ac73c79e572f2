/** Applies hand edits, so that a slow one cannot hold up the window. It lives until the app ends. */
import { editorTasks } from '../app/editing/editor-tasks.ts';
import { serveParent } from './parent-port.ts';

serveParent(editorTasks());
