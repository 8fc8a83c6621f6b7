// `npm start`: runs `eac-rdf serve` with the given arguments, on examples/ unless they name something else to serve.
import { fileURLToPath } from 'node:url';
import { createProgram } from '../dist/cli/program.js';

const args = process.argv.slice(2);
const examples = fileURLToPath(new URL('../examples', import.meta.url));

async function namesItsOwnRecords() {
  const [serve] = (await createProgram('serve')).commands;
  try {
    const { operands } = serve.configureOutput({ writeErr() {} }).parseOptions(args);
    return operands.length > 0 || Boolean(serve.opts().store ?? serve.opts().endpoint);
  } catch {
    // The command itself will say what is wrong with the call.
    return false;
  }
}

// npm runs scripts in the package's folder, but paths are typed for the folder that the user is in.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'serve', ...((await namesItsOwnRecords()) ? [] : [examples]));
await import('../dist/cli/main.js');
