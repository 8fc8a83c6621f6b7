import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { BIN, UNCOVERED } from './cli.js';

/**
 * Runs `serve` on a free port until it listens. Gives `{ url, child, output, stop(signal), close() }`;
 * `output` grows as the server writes, and `stop` gives its exit status.
 */
export async function startServe(args, { env, launcher = [] } = {}) {
  const [program, ...rest] = [...launcher, process.execPath, BIN, 'serve', ...args, '--port', '0'];
  const child = spawn(program, rest, { env: { ...process.env, ...UNCOVERED, EAC_RDF_TOKEN: '', ...env } });
  const closed = once(child, 'close');
  const output = { stdout: '', stderr: '' };
  const url = await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      output.stderr += chunk;
    });
    child.stdout.on('data', (chunk) => {
      output.stdout += chunk;
      const address = /Serving at (\S+)\n/.exec(output.stdout)?.[1];
      if (address) resolve(address);
    });
    closed.then(() => reject(new Error(`serve ended:\n${output.stderr}`)));
  });
  const stop = async (signal) => {
    child.kill(signal);
    return (await closed)[0];
  };
  return { url, child, output, stop, close: () => stop('SIGKILL') };
}

/** The values of a query's one variable at an endpoint. */
export async function valuesAt(url, query) {
  const response = await fetch(`${url}sparql`, { method: 'POST', body: new URLSearchParams({ query }) });
  if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
  return (await response.json()).results.bindings.map((row) => Object.values(row)[0].value);
}
