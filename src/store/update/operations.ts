import { InputError } from '../../problem.js';
import type { Dataset } from '../../sparql/request.js';
import { type Pattern, type Quads, selectAll, type UpdateOperation, writeQuery } from '../../sparql/syntax.js';
import type { Row } from '../source.js';
import { instantiate } from './templates.js';
import type { Transaction } from './transaction.js';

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
  if ('type' in operation) await manage(operation, transaction);
  else await edit(operation, transaction, solve, dataset);
}

async function edit(operation: Edit, transaction: Transaction, solve: Solve, given?: Dataset): Promise<void> {
  const graph = operation.updateType === 'insertdelete' ? operation.graph : undefined;
  const deleted = 'delete' in operation ? operation.delete : [];
  const inserted = 'insert' in operation ? operation.insert : [];
  let rows: Row[] = [{}];
  if (operation.updateType === 'deletewhere') {
    rows = await solve(writeQuery(selectAll(deleted.map(asPattern))), given);
  } else if (operation.updateType === 'insertdelete') {
    const { using, where } = operation;
    if (given && (using || graph)) throw refusal('an update with USING or WITH cannot also have dataset parameters');
    const names = (terms: { value: string }[] = []) => terms.map(({ value }) => value);
    const dataset = using ? { default: names(using.default), named: names(using.named) } : given;
    const patterns: Pattern[] = graph && !using ? [{ type: 'graph', name: graph, patterns: where }] : where;
    rows = await solve(writeQuery(selectAll(patterns)), dataset);
  }
  const statements = (templates: Quads[]) => instantiate(templates, rows, transaction.base, graph?.value);
  await transaction.edit(statements(deleted), statements(inserted));
}

/** The default graph is the union of all the others, so clearing it clears them. */
async function manage(operation: Management, transaction: Transaction): Promise<void> {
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
    await transaction.edit([], copies);
  }
}

function asPattern(quads: Quads): Pattern {
  const triples: Pattern = { type: 'bgp', triples: quads.triples };
  return quads.type === 'graph' ? { type: 'graph', name: quads.name, patterns: [triples] } : triples;
}

function refusal(message: string): InputError {
  return new InputError({ code: 'unsupported', message });
}
