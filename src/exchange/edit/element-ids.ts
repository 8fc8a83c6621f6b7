import { refusal } from '../../export/engine/new-values.js';
import type { Mapping } from '../../mapping/mapping.js';
import { HTML } from '../../mapping/rules/codecs.js';
import { InputError } from '../../problem.js';
import { describeTerm } from '../../rdf/describe-statement.js';
import type { Graph, Statement, Term } from '../../rdf/graph.js';
import type { Edit } from '../../rdf/revised-graph.js';
import { nodeLinks } from './node-links.js';
import type { Parts } from './parts.js';

/** An id that a statement gives to an element, or refers to. */
interface Naming {
  id: string;
  isReference: boolean;
  statement: Statement;
}

/** The ids that some values of a property give or refer to. */
export function idsIn(property: string, values: Term[], mapping: Mapping): string[] {
  return values.flatMap((term) => namingsOf(['', property, term], mapping)).map(({ id }) => id);
}

/** The XML would not be valid with a new id that is taken, or a new reference that leads nowhere. */
export function checkNewIds(edits: Edit[], { graph, of }: Parts, mapping: Mapping): void {
  const namings = edits
    .filter(({ subject }) => of.has(subject))
    .flatMap(({ subject, property, removed, added }) => {
      const old = idsIn(property, removed, mapping);
      return added
        .flatMap((term) => namingsOf([subject, property, term], mapping))
        .filter(({ id }) => !old.includes(id));
    });
  if (namings.length === 0) return;
  const counts = new Map<string, number>();
  for (const { id, isReference } of namingsAmong(of.keys(), graph, mapping))
    if (!isReference) counts.set(id, (counts.get(id) ?? 0) + 1);
  for (const { id, isReference, statement } of namings) {
    if (isReference && !counts.has(id))
      throw refusal(
        statement,
        `no element has that id ("${id}") in the record; change the reference in the same update`,
      );
    if (!isReference && counts.get(id) !== 1)
      throw refusal(statement, 'another element has that id; change one of the two in the same update');
  }
}

/** Nor would it be with a reference to an element that has gone. */
export function checkLostIds(gone: Set<string>, before: Parts, after: Parts, mapping: Mapping): void {
  const given = (namings: Naming[]): string[] => namings.flatMap(({ id, isReference }) => (isReference ? [] : id));
  const lost = new Set(given(namingsAmong(gone, before.graph, mapping)));
  if (lost.size === 0) return;
  const left = namingsAmong(after.of.keys(), after.graph, mapping);
  for (const id of given(left)) lost.delete(id);
  const dangling = left.find(({ id }) => lost.has(id));
  if (!dangling) return;
  const referrer = dangling.statement.slice(0, 2).map(describeTerm).join(' ');
  const message = `the element with the id "${dangling.id}" cannot leave the record while ${referrer} refers to it; change that in the same update`;
  throw new InputError({ code: 'refused-edit', message });
}

function namingsAmong(nodes: Iterable<string>, graph: Graph, mapping: Mapping): Naming[] {
  const namings: Naming[] = [];
  for (const iri of nodes)
    for (const [property, object] of graph.get(iri)?.statements() ?? [])
      if (typeof object !== 'string') namings.push(...namingsOf([iri, property, object], mapping));
  return namings;
}

function namingsOf(statement: Statement, mapping: Mapping): Naming[] {
  const [, property, term] = statement;
  if (typeof term === 'string') return [];
  const { naming, namingInMarkup } = nodeLinks(mapping);
  const each = (text: string, kind: 'id' | 'reference' | undefined): Naming[] =>
    (kind ? (text.match(/\S+/g) ?? []) : []).map((id) => ({ id, isReference: kind === 'reference', statement }));
  if (term.datatype !== HTML) return each(term.text, naming.get(property));
  const attributes = [...term.text.matchAll(/ ([\w-]+)="([^"]*)"(?=[^<]*>)/g)];
  return attributes.flatMap(([, name = '', value = '']) => each(value, namingInMarkup.get(name)));
}
