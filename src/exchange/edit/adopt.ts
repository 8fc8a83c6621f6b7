import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mapping } from '../../mapping/mapping.js';
import { kindOf } from '../../mapping/rules/kind-of-relation.js';
import { digestOf, longDigest } from '../../model/digest.js';
import { baseOf, DESCRIBES, IN_SECTION } from '../../model/record-terms.js';
import { endsOf, KIND, MENTIONED, otherEnd, STATES, TARGET } from '../../model/relation-nodes.js';
import type { Graph, Resource, Statement, Term } from '../../rdf/graph.js';
import { type RevisedGraph, replaceValue } from '../../rdf/revised-graph.js';
import { nodeLinks } from './node-links.js';
import { withDigests } from './record-layout.js';

/** A record's whole graph as an update has left it. */
export interface Side {
  iri: string;
  graph: RevisedGraph;
  mapping: Mapping;
}

/**
 * Copies into a record a node of another that it has come to link to, with all that hangs from it, under IRIs of the
 * record's own. `holder` is the node that it hung from. Gives the new IRI of each.
 */
export function adopt([subject, link, top]: Statement, holder: string, from: Side, into: Side): Map<string, string> {
  const source = (iri: string): Resource | undefined => from.graph.get(iri) ?? from.graph.before.get(iri);
  const { own } = nodeLinks(from.mapping);
  const homes = [homesOf(from.iri, from.graph.before), homesOf(into.iri, into.graph)] as const;
  const names = new Map<string, string>();
  const taken = new Set<string>();
  const name = (iri: string, wanted: string): void => {
    let free = wanted;
    for (let n = 2; into.graph.get(free) || into.graph.before.get(free) || taken.has(free); n++)
      free = `${wanted}~${n}`;
    taken.add(free);
    names.set(iri, free);
  };
  const first = top as string;
  name(first, rehomed(first, first.startsWith(`${holder}#`) ? [[holder], [subject]] : homes));
  for (const [iri, renamed] of names) {
    for (const [predicate, object] of source(iri)?.statements() ?? []) {
      const node = typeof object === 'string' && own.has(predicate) && !names.has(object) ? source(object) : undefined;
      if (!node || node.iri === holder) continue;
      if (/^[#.]/.test(node.iri.slice(iri.length)) && node.iri.startsWith(iri))
        name(node.iri, renamed + node.iri.slice(iri.length));
      else if (predicate === STATES && endsOf(node).length > 0)
        name(node.iri, `${baseOf(into.iri)}relation/${longDigest(node.iri + renamed)}`);
      else if (
        rehomed(node.iri, homes) !== node.iri ||
        !node.iri.startsWith(baseOf(from.iri)) ||
        node.iri.includes('/.well-known/')
      )
        name(node.iri, rehomed(node.iri, homes));
    }
  }

  const digests = new Map(
    [...names].map(([old, now]) => [digestOf(old, baseOf(from.iri)), digestOf(now, baseOf(into.iri))]),
  );
  const renamed = (predicate: string, object: Term): Term => {
    if (typeof object === 'string')
      return names.get(object) ?? (object === holder ? subject : mentioned(object, homes));
    return predicate === LAYOUT ? withDigests(object, digests) : object;
  };
  for (const [old, now] of names) {
    for (const [predicate, object] of source(old)?.statements() ?? [])
      if (old !== first || predicate !== IN_SECTION) into.graph.add(now, predicate, renamed(predicate, object));
  }
  // A relation between the two agents of a merger now has one thing at both ends, and so must say its kind and its end itself.
  const relation = source(source(first)?.links(STATES)[0] ?? '');
  if (relation && otherEnd(relation, holder) === subject) {
    const kind = kindOf(relation, holder, from.mapping);
    into.graph.add(names.get(first) as string, TARGET, subject);
    if (kind) into.graph.add(names.get(first) as string, KIND, kind.name);
  }
  replaceValue(into.graph.resource(subject), link, first, names.get(first));
  return names;
}

type Homes = readonly [from: string[], to: string[]];

/** The IRIs that those of a record's own nodes begin with. */
function homesOf(record: string, graph: Graph): string[] {
  return [record, graph.get(record)?.links(DESCRIBES)[0] ?? record];
}

function rehomed(iri: string, [from, to]: Homes): string {
  const index = from.findIndex((home) => iri.startsWith(`${home}/`) || iri.startsWith(`${home}#`));
  return index < 0 ? iri : to[index] + iri.slice(from[index]?.length);
}

/** A thing that is only mentioned is its record's own. A link to a unit that stays behind is left as it is. */
function mentioned(iri: string, homes: Homes): string {
  return iri.includes(MENTIONED) ? rehomed(iri, homes) : iri;
}
