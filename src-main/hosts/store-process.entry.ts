/** Copies and checks whole stores. The main process may end this one at any moment: all that it writes is a draft. */
import { jobs } from '../app/backups/jobs.ts';
import { serveParent } from './parent-port.ts';

serveParent(jobs);
