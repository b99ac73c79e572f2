/** Reads, previews and writes spreadsheets. The main process ends this one. */
import { spreadsheetWorker, type Job, type Message } from '../app/importing/spreadsheet-work.ts';
import { connectToParent } from './parent-port.ts';

const parent = connectToParent<Job, Message>();
parent.onMessage(spreadsheetWorker(parent.send));
