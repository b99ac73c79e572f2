import { InputError } from '../domain/input-error.ts';

/** What better-sqlite3's binaries are built for. An older Node crashes on loading them, with no message. */
const NODE_API = 10;

/** Call it before the store is touched, in a host that runs on the system's Node. `what` starts the sentence. */
export function requireNodeForStore(what: string, { node, napi } = process.versions): void {
  if (Number(napi) >= NODE_API) return;
  throw new InputError(`${what} needs Node 22.14 or later, and this is Node ${node}. Nothing was changed.`);
}
