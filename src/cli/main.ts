import { allowCompilerSettings } from '../threads/compiler.js';
import { createProgram } from './program.js';
import { reportFailure } from './report-failure.js';

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') reportFailure(error);
  process.exit();
});
process.stderr.on('error', () => {});

allowCompilerSettings();
createProgram(process.argv[2])
  .then((program) => program.parseAsync())
  .catch(reportFailure);
