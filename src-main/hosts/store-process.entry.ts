/** Does one job on a whole store. The main process ends this one, so that an exit cannot outrun the answer. */
import type { JobRequest } from '../app/backups/job-processes.ts';
import { doJob } from '../app/backups/jobs.ts';
import { toFailure, type Reply } from '../app/failure.ts';
import { connectToParent } from './parent-port.ts';

const parent = connectToParent<JobRequest, Reply>();

parent.onMessage(({ name, args }) => {
  doJob(name, args as never).then(
    (result) => parent.send({ ok: true, result }),
    (error: unknown) => parent.send({ ok: false, failure: toFailure(error, console.error) }),
  );
});
