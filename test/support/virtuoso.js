import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { folderWith } from './cli.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts an empty Virtuoso on the loopback interface, which cuts results off at `maxRows`. */
export async function startVirtuoso({ maxRows = 10_000 } = {}) {
  const [sqlPort, httpPort] = [await freePort(), await freePort()];
  const folder = folderWith({
    'virtuoso.ini': `
[Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
TransactionFile = virtuoso.trx
xa_persistent_file = virtuoso.pxa
TempStorage = TempDatabase
[TempDatabase]
DatabaseFile = temporary.db
TransactionFile = temporary.trx
[Parameters]
ServerPort = 127.0.0.1:${sqlPort}
DisableUnixSocket = 1
NumberOfBuffers = 20000
[HTTPServer]
ServerPort = 127.0.0.1:${httpPort}
ServerThreads = 10
MaxKeepAlives = 10
[SPARQL]
ResultSetMaxRows = ${maxRows}
`,
  });
  const child = spawn('virtuoso-t', ['+foreground', '+configfile', join(folder, 'virtuoso.ini')], { cwd: folder });
  await new Promise((resolve, reject) => {
    let log = '';
    const read = (chunk) => {
      log += chunk;
      if (log.includes('Server online') && log.includes('HTTP')) resolve();
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', () => reject(new Error("virtuoso-t was not found; install Debian's virtuoso-opensource-7-bin")));
    child.on('exit', () => reject(new Error(`Virtuoso did not start:\n${log}`)));
  });
  return {
    url: `http://127.0.0.1:${httpPort}/sparql`,
    /** The account that a new database has. */
    env: { EAC_RDF_ENDPOINT_USER: 'dba', EAC_RDF_ENDPOINT_PASSWORD: 'dba' },
    async close() {
      child.kill('SIGKILL');
      await once(child, 'exit');
    },
  };
}
