import { joinsGraph } from '../../model/public-addresses.js';
import type { Resource } from '../../rdf/graph.js';
import { NodeReader } from '../../store/node-reader.js';
import type { Quad } from '../../store/tables/node-index.js';
import { withoutMarkers } from './presentation.js';

/** The statements around the subject of one page, as a visitor is to read them. */
export class Description extends NodeReader {
  /** Reads what its own record says of an IRI, and then what others do, in at most `effort` blocks of the store. */
  gather(iri: string, effort: number): Resource {
    const own = this.home === undefined ? [] : this.match(iri, { graph: this.home });
    // The store states the record's links again for the entities that they reach, and a page finds those itself.
    const joins = this.home && joinsGraph(this.store.base, this.home);
    return this.keep(iri, [...own, ...this.match(iri, { effort }).filter(({ graph }) => graph !== joins)]);
  }

  /** What has a record of its own is read from that, and not from a record that mentions it. */
  protected override statementsOf(iri: string): Quad[] {
    const graph = iri.includes('#') ? undefined : this.entry(iri)?.graph;
    return graph === undefined || graph === this.home ? super.statementsOf(iri) : this.match(iri, { graph });
  }

  protected override keep(iri: string, statements: Quad[]): Resource {
    const readable = statements.flatMap((statement) => {
      if (typeof statement.object === 'string') return statement;
      const text = withoutMarkers(statement.object.text);
      if (text === statement.object.text) return statement;
      return text ? { ...statement, object: { ...statement.object, text } } : [];
    });
    return super.keep(iri, readable);
  }
}
