import type { Literal } from '../rdf/graph.js';
import { authorityOf } from '../values/authority-iris.js';
import type { Lifetime } from '../values/lifetime.js';
import type { AgentKind } from '../values/written-names.js';
import { itemId } from './item-id.js';

/** An identifier in an authority file. */
export interface Identifier {
  authority: string;
  /** What the other side files such identifiers under: for Wikidata, its property. */
  property: string;
  value: string;
}

/** Someone to be identified: the agent of an authority record, or a heading. */
export interface Agent extends Lifetime {
  iri: string;
  label: string;
  kind: AgentKind;
  /** The preferred name first. */
  names: Literal[];
  identifiers: Identifier[];
  /** The Wikidata items that it is already linked to. */
  items: string[];
}

/** An agent with its links sorted into Wikidata's items, and the identifiers that Wikidata has a property for. */
export function forWikidata(agent: Omit<Agent, 'identifiers' | 'items'> & { sameAs: string[] }): Agent {
  const { iri, label, kind, names, begin, end, sameAs } = agent;
  const identifiers = sameAs.flatMap((link) => {
    const entry = authorityOf(link);
    return entry?.wikidataProperty
      ? [{ authority: entry.name, property: entry.wikidataProperty, value: entry.id }]
      : [];
  });
  return { iri, label, kind, names, begin, end, identifiers, items: sameAs.flatMap((link) => itemId(link) ?? []) };
}
