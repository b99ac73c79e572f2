/** Files between two workstations. */
import { writeFileSync } from 'node:fs';

export async function exported(desk, name = 'historyFile.exportPeriod', args = {}) {
  await desk.call(name, { workstation: 'North', ...args });
  return desk.saved.at(-1);
}

export const masterFileOf = (desk) => exported(desk, 'historyFile.exportMasterData');

export function open(desk, data) {
  desk.pick = desk.pathOf('file.milkrun');
  writeFileSync(desk.pick, data);
  return desk.call('historyFile.open');
}

/** Gives the preview. */
export async function merge(desk, data, isTaken = () => false) {
  const preview = await open(desk, data);
  await desk.call('historyFile.merge', {
    token: preview.token,
    take: preview.conflicts.filter(isTaken).map(({ key }) => key),
  });
  return preview;
}
