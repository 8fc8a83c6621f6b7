import { MARKS_OF_A_RECORD } from '../../model/records.js';
import { InputError } from '../../problem.js';
import { Graph, type Term } from '../../rdf/graph.js';
import { intern } from '../../values/strings.js';
import { mayBeDatedProperty } from '../dated-properties.js';
import { PartEngine } from '../embedded/part-engine.js';
import { Engine, type EngineStatus, OWN_LIMITS } from '../engine.js';
import { NO_LIMITS, type QueryLimits } from '../limits.js';
import { checkQuery, planQuery } from '../plan.js';
import type { Answer, QueryRequest } from '../request.js';
import { outsideDialect } from '../rewriting/dialect.js';
import { answerAt } from './answering.js';
import { findUnion, scopeFor, type Union } from './default-graph.js';
import { Endpoint } from './outside-endpoint.js';
import type { ClientOptions } from './protocol-client.js';

const DIALECT = { ...outsideDialect(mayBeDatedProperty), sortsFewRows: true };
const CHECK_SECONDS = 5;
const IRI = /^[^\s<>"{}|^`\\]+$/;

/** An engine that someone else runs, read through its SPARQL endpoint. */
export class OutsideEngine extends Engine {
  readonly parts: PartEngine;
  private readonly endpoint: Endpoint;
  private union: Union | undefined;
  private state: EngineStatus['state'] = 'idle';
  private running = 0;

  /** `graphs` gives the names of our graphs in it. Without that, it is asked for its records. */
  constructor(
    address: string,
    readonly base: string,
    options: ClientOptions = {},
    private readonly graphs = () => this.recordIris(),
  ) {
    super();
    this.parts = new PartEngine(base);
    this.endpoint = new Endpoint(address, options);
  }

  async query(request: QueryRequest, limits: QueryLimits = NO_LIMITS): Promise<Answer> {
    const query = checkQuery(request, this.base, limits.maxQuerySize);
    const plan = planQuery(query, DIALECT, limits.maxRows);
    if (this.running >= limits.maxQueue) {
      throw new InputError({ code: 'busy', message: `the store is busy: ${this.running} queries are under way` });
    }
    this.running++;
    try {
      const { dataset, graphs } = query;
      if (!dataset && !this.union) await this.ready();
      const scope = dataset ? { dataset } : await scopeFor(this.union, this.endpoint, this.graphs, graphs.length > 0);
      const answer = await answerAt(this.endpoint, query, plan, limits, scope);
      this.state = 'ready';
      return answer;
    } catch (error) {
      if (error instanceof InputError && error.problem.code === 'endpoint') this.state = 'failed';
      throw error;
    } finally {
      this.running--;
    }
  }

  async ready(): Promise<void> {
    try {
      this.union ??= await findUnion(this.endpoint, this.graphs);
      this.state = 'ready';
    } catch (error) {
      this.state = 'failed';
      throw error;
    }
  }

  status(): EngineStatus {
    return { engine: 'outside', state: this.state, progress: Number(this.state === 'ready') };
  }

  override async check(): Promise<EngineStatus> {
    const isUp = await this.endpoint.ask('ASK {}', { timeout: CHECK_SECONDS }).then(Boolean, () => false);
    if (!isUp) this.state = 'failed';
    else if (this.state === 'failed') await this.ready().catch(() => {});
    return this.status();
  }

  async recordIris(): Promise<string[]> {
    const marks = MARKS_OF_A_RECORD.map((property) => `{ ?s <${property}> ?o }`).join(' UNION ');
    const query = `SELECT DISTINCT ?g { GRAPH ?g { ${marks} } FILTER(?g = ?s || STRSTARTS(STR(?g), "${this.base}record/")) }`;
    return [...new Set((await this.endpoint.allRows(query, OWN_LIMITS)).map(({ g }) => g as string))].sort();
  }

  async record(iri: string): Promise<Graph | undefined> {
    const graph = new Graph();
    const rows = IRI.test(iri)
      ? await this.endpoint.allRows(`SELECT ?s ?p ?o { GRAPH <${iri}> { ?s ?p ?o } }`, OWN_LIMITS)
      : [];
    for (const { s, p, o } of rows) graph.add(s as string, intern(p as string), o as Term);
    return graph.size > 0 ? graph : undefined;
  }

  async close(): Promise<void> {
    this.endpoint.close();
    await this.parts.close();
  }
}
