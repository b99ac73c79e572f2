/** Reads, previews and writes spreadsheets. The main process ends this one. */
import { spreadsheetTasks } from '../app/importing/spreadsheet-work.ts';
import { serveParent } from './parent-port.ts';

serveParent(spreadsheetTasks());
