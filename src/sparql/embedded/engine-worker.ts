/** The thread that holds one copy of the store and answers one query at a time. */
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../problem.js';
import { NO_LIMITS } from '../limits.js';
import { type CheckedQuery, checkQuery, planQuery } from '../plan.js';
import { type Answer, RESULT_TYPES } from '../request.js';
import { AS_DAYS } from '../rewriting/date-comparison.js';
import { checkRows, countRows, tooLarge } from '../rows.js';
import { explainRefusal } from '../text/mistakes.js';
import type { Order, Report, Setup, Task } from './messages.js';
import { Replica } from './replica.js';

const { base, graphs } = workerData as Setup;
let reported = 0;
const whole = new Replica(graphs, (share) => {
  if (share - reported < 0.01) return;
  reported = share;
  report({ kind: 'progress', share });
});

function report(message: Report): void {
  parentPort?.postMessage(message, message.kind === 'answer' ? [message.answer.body.buffer as ArrayBuffer] : []);
}

function perform(task: Task): Answer {
  const { limits, part, preview, noRoomForGraphs } = task;
  const query = checkQuery(task, base, limits.maxQuerySize);
  if (query.graphs === 'all' && noRoomForGraphs) throw new InputError(noRoomForGraphs);
  const replica = part ? Replica.of(part) : whole;
  if (preview) replica.apply(preview.apply);
  try {
    const missing = replica.missing(query.graphs);
    if (missing.length > 0) {
      report({ kind: 'preparing' });
      replica.readNamed(missing);
      report({ kind: 'prepared' });
    }
    return answer(query, replica, limits.maxRows);
  } finally {
    if (preview) replica.apply(preview.undo);
    if (part) replica.free();
  }
}

function answer(query: CheckedQuery, replica: Replica, maxRows: number): Answer {
  const { form, mediaType } = query;
  const { text, probe } = planQuery(query, { dates: AS_DAYS, isDated: (iri) => replica.dated.has(iri) }, maxRows);
  const hasTooMany = probe && countRows(replica.run(probe, RESULT_TYPES.tsv), RESULT_TYPES.tsv) > 0;
  if (hasTooMany) throw tooLarge(`${maxRows} solutions`);
  const result = replica.run(text, mediaType);
  checkRows(query, result, maxRows);
  return { form, mediaType, body: new TextEncoder().encode(result) };
}

/** Oxigraph refuses a query with a plain Error. Anything else is a trap, after which its memory cannot be trusted. */
function refusal(error: Error): Report {
  if (error instanceof InputError) return { kind: 'refusal', problem: error.problem };
  if (error.name !== 'Error' || /recursive use|borrowed/.test(error.message)) return { kind: 'broken' };
  return { kind: 'refusal', problem: explainRefusal(error.message).problem };
}

parentPort?.on('message', (order: Order) => {
  if (order.kind === 'change') return whole.apply(order.change);
  try {
    report({ kind: 'answer', answer: perform(order.task) });
  } catch (error) {
    report(refusal(error as Error));
  }
});
// The parsers are compiled on their first use, which should not count against a caller's time.
perform({ text: 'SELECT * { ?s a ?o } LIMIT 1', resultType: RESULT_TYPES.json, limits: NO_LIMITS });
report({ kind: 'ready' });
