/** The thread that holds one copy of the store and answers one query at a time. */
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../problem.js';
import { NO_LIMITS } from '../limits.js';
import { type CheckedQuery, checkQuery, planQuery } from '../plan.js';
import { type Answer, RESULT_TYPES } from '../request.js';
import { embeddedDialect } from '../rewriting/dialect.js';
import { checkRows, countRows, tooLarge } from '../rows.js';
import { explainRefusal } from '../text/mistakes.js';
import type { Order, Report, Setup, Task } from './messages.js';
import { Replica, type Run } from './replica.js';

const setup = workerData as Setup;
const replica = new Replica(setup);

function report(message: Report): void {
  parentPort?.postMessage(message, message.kind === 'answer' ? [message.answer.body.buffer as ArrayBuffer] : []);
}

function perform(task: Task): Answer {
  const { limits, preview } = task;
  const plan = checkQuery(task, setup.base, limits.maxQuerySize);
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

function answer(plan: CheckedQuery, run: Run, maxRows: number): Answer {
  const { form, mediaType } = plan;
  const dialect = embeddedDialect((iri) => replica.dated.has(iri));
  const { text, probe } = planQuery(plan, dialect, maxRows);
  if (probe && countRows(run(probe, RESULT_TYPES.tsv), RESULT_TYPES.tsv) > 0) throw tooLarge(`${maxRows} solutions`);
  const result = run(text, mediaType);
  checkRows(plan, result, maxRows);
  return { form, mediaType, body: new TextEncoder().encode(result) };
}

/** Oxigraph refuses a query with a plain Error. Anything else is a trap, after which its memory cannot be trusted. */
function refusal(error: Error): Report {
  if (error instanceof InputError) return { kind: 'refusal', problem: error.problem };
  if (error.name !== 'Error' || /recursive use|borrowed/.test(error.message)) return { kind: 'broken' };
  return { kind: 'refusal', problem: explainRefusal(error.message).problem };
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
