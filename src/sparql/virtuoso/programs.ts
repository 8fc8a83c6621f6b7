import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { InputError } from '../../problem.js';

/** The paths of Virtuoso's server and of its SQL client. */
export interface Programs {
  server: string;
  client: string;
}

/** Each packager has its own name for the client. Plain `isql` comes last, since unixODBC has one too. */
const CLIENTS = ['isql-vt', 'isql-v', 'isql'];

/** Finds an installed Virtuoso on the PATH, or says how to install one. */
export function findVirtuoso(): Programs {
  for (const folder of (process.env.PATH ?? '').split(delimiter).filter(Boolean)) {
    const [server, client] = [['virtuoso-t'], CLIENTS].map((names) =>
      names.map((name) => join(folder, name)).find(existsSync),
    );
    if (server && client) return { server, client };
  }
  const message =
    'Virtuoso is not installed: virtuoso-t and its isql were not found on the PATH. Install it with ' +
    '"sudo apt install virtuoso-opensource-7-bin" on Debian or Ubuntu, or "conda install -c conda-forge virtuoso-opensource"';
  throw new InputError({ code: 'engine-missing', message });
}
