// Finds, in the graph of a sample record, the primary statements of the sample's rule.
import { ENDS, KIND, STATES, TARGET, TARGET_CLASS } from '../../dist/model/relation-nodes.js';
import { HAS_WORDING, STANDS_FOR, WORDING } from '../../dist/model/wordings.js';
import { lexical, sameTerm } from '../../dist/rdf/graph.js';
import { CONTEXT } from './sample-values.js';

/** Each is `[subject, property, object]`. The kind and the target of a relation are told by its relation node. */
export function primaryStatements({ value, node }, text, graph, mapping) {
  const all = [...graph.resources()].flatMap((resource) =>
    [...resource.statements()].map(([property, object]) => [resource.iri, property, object]),
  );
  const having = (properties, test) => all.filter(([, p, object]) => properties.includes(p) && test(object));
  if (node?.types.includes(WORDING)) {
    const isOfRule = (wording) =>
      graph.get(wording)?.has(TARGET_CLASS, node.types.at(-1)) &&
      node.states.every(([p, term]) => graph.get(wording).has(p, term));
    return having([HAS_WORDING], isOfRule).flatMap(([holder, property, wording]) => {
      const [heading] = graph.get(wording).links(STANDS_FOR);
      return heading ? having([node.link], (object) => object === heading) : [[holder, property, wording]];
    });
  }
  if (node) {
    return having([node.link, node.outerLink], (object) => {
      const made = graph.get(object);
      return node.types.every((type) => made?.is(type)) && node.states.every(([p, term]) => made.has(p, term));
    });
  }
  const record = all.find(([subject]) => /\/record\/[^/#]+$/.test(subject))?.[0];
  const term = value.codec.read(text, { ...CONTEXT, record });
  const isValue = (object) =>
    value.codec.content || value.codec.language ? lexical(object).includes(text) : sameTerm(object, term);
  const stated = having([value.property], isValue);
  if (value.property === TARGET) return having([ENDS.source.to, ENDS.target.to, ENDS.either.to], isValue);
  if (value.property !== KIND || stated.length > 0) return stated;
  const { types, property } = mapping.relations.get(term);
  const isOfKind = (relation) => types.every((type) => graph.get(relation)?.is(type));
  return having([property], () => true).length > 0 ? having([STATES], isOfKind) : [];
}
