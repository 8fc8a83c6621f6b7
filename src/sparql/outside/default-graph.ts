import { DESCRIBES } from '../../model/record-terms.js';
import { nTriplesTerm } from '../../rdf/writers/term-syntax.js';
import { OWN_LIMITS } from '../engine.js';
import type { Endpoint, Scope } from './outside-endpoint.js';
import { endpointError } from './protocol-client.js';

/** How a request makes an engine's default graph the union of the records. */
export type Union = 'by itself' | 'by a parameter' | 'by a list';

/** The parameter of Oxigraph's server. */
const PARAMETER = { 'union-default-graph': '' };
/** A request with more graphs than this would be too long for most engines. */
const MOST_LISTED = 2000;

/**
 * Asks an engine for a statement of a record without naming its graph, in each way that we know. Gives undefined
 * if it holds no record, and throws if no way works.
 */
export async function findUnion(endpoint: Endpoint, graphs: () => Promise<string[]>): Promise<Union | undefined> {
  const { timeout } = OWN_LIMITS;
  const sample = `SELECT ?s ?o { GRAPH ?g { ?s <${DESCRIBES}> ?o } FILTER(ISIRI(?s) && ISIRI(?o)) } LIMIT 1`;
  const [{ s, o } = {}] = await endpoint.allRows(sample, { timeout });
  if (!s || !o) return undefined;
  const question = `ASK { ${[s, DESCRIBES, o].map(nTriplesTerm).join(' ')} }`;
  if ((await endpoint.ask(question, { timeout })).boolean) return 'by itself';
  for (const union of ['by a parameter', 'by a list'] as const) {
    const scope = await scopeFor(union, endpoint, graphs, false);
    // An engine may refuse a parameter that it does not know.
    if ((await endpoint.ask(question, { ...scope, timeout }).catch(() => undefined))?.boolean) return union;
  }
  throw notUnion(endpoint, 'it ignores both union-default-graph and default-graph-uri');
}

/** What a query that names no dataset is sent with. */
export async function scopeFor(
  union: Union | undefined,
  endpoint: Endpoint,
  graphs: () => Promise<string[]>,
  needsNamed: boolean,
): Promise<Omit<Scope, 'timeout'>> {
  if (union !== 'by a list') return { parameters: union === 'by a parameter' ? PARAMETER : {} };
  const iris = await graphs();
  if (iris.length > MOST_LISTED) throw notUnion(endpoint, `${iris.length} graphs are too many to list in each request`);
  return { dataset: { default: iris, named: needsNamed ? iris : [] } };
}

function notUnion(endpoint: Endpoint, why: string): Error {
  const cause =
    `does not show the records in its default graph, and a request cannot make it: ${why}. ` +
    'Set its default graph to be the union of its named graphs (in Fuseki, tdb2:unionDefaultGraph)';
  return endpointError(endpoint.url, cause);
}
