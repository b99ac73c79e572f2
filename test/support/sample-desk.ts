import { jobs } from '../../src-main/app/backups/jobs.ts';
import { serveTasks } from '../../src-main/app/tasks/tasks.ts';
import { storePath } from '../../src-main/store/open-store.ts';
import { openTestApp } from './test-app.ts';

/** The store's jobs in this process, which spares a test the start of one for each. */
const jobsInProcess = (_name, listener) => ({ send: serveTasks(jobs, listener.onMessage), kill() {} });

/** The sample company, whose name stands for its data. */
export async function openSample() {
  const desk = openTestApp();
  const { startProcess } = desk.host;
  desk.host.startProcess = (name, listener) =>
    (name === 'store-process' ? jobsInProcess : startProcess)(name, listener);
  await desk.call('company.startSample');
  return Object.assign(desk, {
    storePath: storePath(desk.host.dataFolder),
    name: async () => (await desk.call('company.get')).company?.name,
    rename: (name) => desk.call('company.change', { label: 'Rename', name }),
    backups: async () => (await desk.call('backups.list')).backups,
  });
}
