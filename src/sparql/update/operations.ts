import { InputError } from '../../problem.js';
import type { Transaction } from '../../store/update/transaction.js';
import { graphsNamedIn } from '../plan.js';
import type { Dataset } from '../request.js';
import type { Row } from '../results.js';
import type { Quads, UpdateOperation } from '../syntax.js';
import { instantiate } from './templates.js';

/** Answers a SELECT query over the store as the transaction has left it so far. */
export type Solve = (query: string, dataset: Dataset | undefined) => Promise<Row[]>;

type Management = Extract<UpdateOperation, { type: string }>;
type Edit = Exclude<UpdateOperation, Management>;

/** Carries out one operation of a SPARQL update. `dataset` is the one that the protocol's parameters give. */
export async function perform(
  operation: UpdateOperation,
  transaction: Transaction,
  solve: Solve,
  dataset?: Dataset,
): Promise<void> {
  if ('type' in operation) manage(operation, transaction);
  else await edit(operation, transaction, solve, dataset);
}

async function edit(operation: Edit, transaction: Transaction, solve: Solve, given?: Dataset): Promise<void> {
  const graph = operation.updateType === 'insertdelete' ? operation.graph : undefined;
  const deleted = 'delete' in operation ? operation.delete : [];
  const inserted = 'insert' in operation ? operation.insert : [];
  const rows = operation.select ? await solve(...queryOf(operation, operation.select, given)) : [{}];
  const statements = (templates: Quads[]) => instantiate(templates, rows, transaction.base, graph?.value);
  transaction.edit(statements(deleted), statements(inserted));
}

/** The default graph is the union of all the others, so clearing it clears them. */
function manage(operation: Management, transaction: Transaction): void {
  const existing = transaction.graphs();
  const graphsOf = ({ name }: { name?: { value: string } }) => {
    if (!name) return existing;
    if (existing.includes(name.value)) return [name.value];
    if (operation.silent) return [];
    throw refusal(`there is no graph <${name.value}>`);
  };
  if (operation.type === 'load') {
    if (!operation.silent) throw refusal('LOAD is not supported; use the load command, or PUT a record');
  } else if (operation.type === 'create') {
    const name = operation.graph.name?.value ?? '';
    if (!operation.silent && existing.includes(name)) throw refusal(`the graph <${name}> exists already`);
  } else if ('graph' in operation) {
    for (const graph of graphsOf(operation.graph)) transaction.drop(graph);
  } else {
    const sources = graphsOf(operation.source);
    const target = operation.destination.name?.value;
    if (target === operation.source.name?.value || sources.length === 0) return;
    const copies = sources
      .flatMap((graph) => transaction.statements(graph))
      .map((each) => ({ ...each, graph: target }));
    const replaced = operation.type === 'add' ? [] : target ? [target] : existing;
    for (const graph of [...replaced, ...(operation.type === 'move' ? sources : [])]) transaction.drop(graph);
    transaction.edit([], copies);
  }
}

/** The query for the solutions of an operation's WHERE, and its dataset. */
function queryOf(operation: Edit, select: string, given?: Dataset): [string, Dataset | undefined] {
  if (operation.updateType !== 'insertdelete') return [select, given];
  const { using, graph, where } = operation;
  if (given && (using || graph)) throw refusal('an update with USING or WITH cannot also have dataset parameters');
  const names = (terms: { value: string }[] = []) => terms.map(({ value }) => value);
  if (using) return [select, { default: names(using.default), named: names(using.named) }];
  if (!graph) return [select, given];
  // WITH changes the default graph and leaves all named graphs in sight, which a dataset can say only by listing them.
  const named = graphsNamedIn(where);
  if (named !== 'all') return [select, { default: [graph.value], named }];
  return [`${select.replace(' SELECT * ', () => ` SELECT * { GRAPH <${graph.value}> `)} }`, undefined];
}

function refusal(message: string): InputError {
  return new InputError({ code: 'unsupported', message });
}
