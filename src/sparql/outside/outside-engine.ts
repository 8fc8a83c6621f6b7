import { InputError } from '../../problem.js';
import { formatOfMediaType } from '../../rdf/format.js';
import { Graph, type Term } from '../../rdf/graph.js';
import { writeGraph } from '../../rdf/write-rdf.js';
import { intern } from '../../values/strings.js';
import { mayBeDatedProperty } from '../dated-properties.js';
import { Engine, OWN_LIMITS } from '../engine.js';
import { NO_LIMITS, type QueryLimits } from '../limits.js';
import { checkQuery, planQuery } from '../plan.js';
import { type Answer, type QueryRequest, RESULT_TYPES } from '../request.js';
import type { Row } from '../results.js';
import { AS_NUMBERS } from '../rewriting/dates.js';
import { tooLarge } from '../rows.js';
import { writeResults } from '../write-results.js';
import type { ClientOptions } from './client.js';
import { Endpoint } from './endpoint.js';

const DIALECT = { dates: AS_NUMBERS, isDated: mayBeDatedProperty, dropsFractions: true };
const IRI = /^[^\s<>"{}|^`\\]+$/;

/** An external store, read through its SPARQL endpoint. Its default graph must be the union of the records' graphs. */
export class OutsideEngine extends Engine {
  private readonly endpoint: Endpoint;
  private running = 0;

  constructor(
    address: string,
    readonly base: string,
    options: ClientOptions = {},
  ) {
    super();
    this.endpoint = new Endpoint(address, options);
  }

  async query(request: QueryRequest, limits: QueryLimits = NO_LIMITS): Promise<Answer> {
    const checked = checkQuery(request, this.base, limits.maxQuerySize);
    const { form, mediaType, dataset } = checked;
    const { text, probe } = planQuery(checked, DIALECT, limits.maxRows);
    const scope = { timeout: limits.timeout, dataset };
    const answer = (body: string) => ({ form, mediaType, body: Buffer.from(body) });
    if (this.running >= limits.maxQueue) {
      throw new InputError({ code: 'busy', message: `the store is busy: ${this.running} queries are under way` });
    }
    this.running++;
    try {
      if (form === 'ASK') return answer(writeResults(await this.endpoint.ask(text, scope), mediaType));
      if (form === 'SELECT') {
        const results = await this.endpoint.select(text, scope);
        if (results.rows.length > limits.maxRows) throw tooLarge(`${limits.maxRows} rows`);
        return answer(writeResults(results, mediaType));
      }
      if (probe && (await this.endpoint.select(probe, scope)).rows.length > 0)
        throw tooLarge(`${limits.maxRows} solutions`);
      return answer(writeGraph(await this.endpoint.construct(text, scope), formatOfMediaType(mediaType) ?? 'nt'));
    } finally {
      this.running--;
    }
  }

  /** Such stores give a row for each graph that holds a statement, so repeated rows are dropped. */
  override async select(text: string): Promise<Row[]> {
    const plan = planQuery(checkQuery({ text, resultType: RESULT_TYPES.json }, this.base, Infinity), DIALECT, Infinity);
    const rows = await this.endpoint.allRows(plan.text, OWN_LIMITS);
    return [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
  }

  async ready(): Promise<void> {
    await this.endpoint.allRows('SELECT ?s { ?s ?p ?o } LIMIT 1', OWN_LIMITS);
  }

  async recordIris(): Promise<string[]> {
    const rows = await this.select(
      `SELECT DISTINCT ?g { GRAPH ?g { { ?s rico:describesOrDescribed ?o } UNION { ?s rico:hasOrHadAgentName ?o } }
        FILTER(?g = ?s || STRSTARTS(STR(?g), "${this.base}record/")) }`,
    );
    return rows.map(({ g }) => g as string).sort();
  }

  async record(iri: string): Promise<Graph | undefined> {
    const graph = new Graph();
    const rows = IRI.test(iri)
      ? await this.endpoint.allRows(`SELECT ?s ?p ?o { GRAPH <${iri}> { ?s ?p ?o } }`, OWN_LIMITS)
      : [];
    for (const { s, p, o } of rows) graph.add(s as string, intern(p as string), o as Term);
    return graph.size > 0 ? graph : undefined;
  }

  async close(): Promise<void> {}
}
