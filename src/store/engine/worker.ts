/** The thread that holds one copy of the store and answers one query at a time. */
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../problem.js';
import { NO_LIMITS } from '../../sparql/limits.js';
import { type Plan, planQuery } from '../../sparql/plan.js';
import { type Answer, RESULT_TYPES } from '../../sparql/request.js';
import { checkRows, countRows, tooLarge } from '../../sparql/rows.js';
import { syntaxError } from '../../sparql/syntax.js';
import type { Order, Report, Setup, Task } from './messages.js';
import { Replica, type Run } from './replica.js';

const setup = workerData as Setup;
const replica = new Replica(setup);

function report(message: Report): void {
  parentPort?.postMessage(message, message.kind === 'answer' ? [message.answer.body.buffer as ArrayBuffer] : []);
}

function perform(task: Task): Answer {
  const { limits, preview } = task;
  const plan = planQuery(task, setup.base, limits);
  if (plan.graphs === 'all' && !plan.dataset && !task.allGraphsFit) {
    const message = 'this store is too large for GRAPH with a variable; name the graphs, in GRAPH or FROM NAMED';
    throw new InputError({ code: 'unsupported', message });
  }
  if (preview) replica.apply(preview.apply);
  try {
    const missing = plan.dataset ? [] : replica.missing(plan.graphs);
    if (missing.length > 0) {
      report({ kind: 'preparing' });
      replica.readNamed(missing);
      report({ kind: 'prepared' });
    }
    return replica.use(plan.dataset, (run) => answer(plan, run, limits.maxRows));
  } finally {
    if (preview) replica.apply(preview.undo);
  }
}

function answer(plan: Plan, run: Run, maxRows: number): Answer {
  const { form, mediaType, text, probe } = plan;
  if (probe && countRows(run(probe, RESULT_TYPES.tsv), RESULT_TYPES.tsv) > 0) throw tooLarge(`${maxRows} solutions`);
  const result = run(text, mediaType);
  checkRows(plan, result, maxRows);
  return { form, mediaType, body: new TextEncoder().encode(result) };
}

/** Oxigraph refuses a query with a plain Error. Anything else is a trap, after which its memory cannot be trusted. */
function refusal(error: Error): Report {
  if (error instanceof InputError) return { kind: 'refusal', problem: error.problem };
  if (error.name !== 'Error' || /recursive use|borrowed/.test(error.message)) return { kind: 'broken' };
  const [, line, column, cause = ''] = /^error at (\d+):(\d+): (.{0,200})/s.exec(error.message) ?? [];
  // The first line of the text that Oxigraph read holds our prefixes.
  const mistake = line
    ? syntaxError(cause, { line: Number(line) - 1, column: Number(column) })
    : new InputError({ code: 'unsupported', message: error.message });
  return { kind: 'refusal', problem: mistake.problem };
}

parentPort?.on('message', (order: Order) => {
  if (order.kind === 'change') return replica.apply(order.change);
  try {
    report({ kind: 'answer', answer: perform(order.task) });
  } catch (error) {
    report(refusal(error as Error));
  }
});
// The parsers are compiled on their first use, which should not count against a caller's time.
perform({
  text: 'SELECT * { ?s a ?o } LIMIT 1',
  resultType: RESULT_TYPES.json,
  limits: NO_LIMITS,
  allGraphsFit: false,
});
report({ kind: 'ready' });
