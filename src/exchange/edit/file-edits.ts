import { refusal } from '../../export/engine/new-values.js';
import type { Layout } from '../../mapping/layout/layout.js';
import { derivationStamp } from '../../mapping/layout/stamp.js';
import type { Mapping } from '../../mapping/mapping.js';
import { misnaming, STORED_IN } from '../../model/containers.js';
import { RELATION_ENDS } from '../../model/node-kinds.js';
import { baseOf } from '../../model/record-terms.js';
import { isRelation, STATES } from '../../model/relation-nodes.js';
import { isUnlinked } from '../../model/shared-headings.js';
import { asWorded } from '../../model/wordings.js';
import { InputError, type Problem } from '../../problem.js';
import { describeTerm } from '../../rdf/describe-statement.js';
import { type Graph, lexical, type Resource, type Statement, sameTerm, type Term } from '../../rdf/graph.js';
import type { Edit } from '../../rdf/revised-graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { Carrier } from './carry.js';
import { derivationsOf, isCopy, sourceOf } from './derivations.js';
import { disagreements, passedOver } from './file-doubts.js';
import { isMentioned, mentionedBy, relationEdits } from './file-relations.js';
import { findMismatches, isOfSchema, type Mismatch, onlyDerived, rankOf } from './mismatches.js';
import { nodeLinks } from './node-links.js';
import { Parts } from './parts.js';
import { Slots } from './slots.js';
import { trace } from './trace-derivation.js';

/** Someone who deletes more derived statements of a record than this is thinning the file out, not editing the record. */
const MOST_DELETIONS = 3;

/**
 * Finds the derived statements that were edited in an RDF file, and carries each edit to its primary statement or throws an
 * `InputError`. A file has no earlier version to compare with. But a derived statement that disagrees with its sources was
 * either edited or left behind by an edit of those, and the layout tells whether they have changed.
 */
export function carryFileEdits(
  record: Resource,
  layout: Layout | undefined,
  graph: Graph,
  mapping: Mapping,
): { made: Statement[]; notes: Problem[] } {
  const { edits, doubts } = layout ? findEdits(record, layout, graph, mapping) : disagreements(record, graph, mapping);
  const carrier = new Carrier(graph, mapping, record.iri);
  for (const edit of edits) {
    try {
      carrier.carry(edit);
    } catch (error) {
      // A tool may drop a derived statement, or add a link of its own, and mean nothing by it.
      const isMeant = edit.added.some((term) => typeof term !== 'string' || edit.removed.length > 0);
      if (!(error instanceof InputError) || isMeant) throw error;
      doubts.push({ ...error.problem, severity: 'warning' });
    }
  }
  return { made: carrier.made, notes: doubts };
}

function findEdits(
  record: Resource,
  layout: Layout,
  graph: Graph,
  mapping: Mapping,
): { edits: Edit[]; doubts: Problem[] } {
  const base = baseOf(record.iri);
  const nodes = graph.each(new Parts(graph, record.iri, mapping).of.keys());
  const slots = new Slots(record, layout, graph, base);
  // Other rules, or another release, derive other statements, which must not be taken for edits.
  const isExact = layout.derivedBy === derivationStamp(mapping);
  const { fragments } = nodeLinks(mapping);
  const made = nodes
    .filter(({ iri }) => !iri.includes('#'))
    .flatMap(({ iri }) => graph.each(fragments.map((each) => iri + each)));
  const mismatches = findMismatches([...nodes, ...made, ...mentionedBy(nodes, graph)], graph, mapping, base);
  const mindsDeletions = isExact && mismatches.filter(({ added }) => added.length === 0).length <= MOST_DELETIONS;
  const judge = new Judge(graph, mapping, base, slots, isExact);
  const edits = mismatches.filter((mismatch) => judge.isEdit(mismatch, mindsDeletions));
  // No tool drops a date alone. Any other deletion is only told of, since carrying it would take content away.
  const isCarried = ({ added, removed }: Edit): boolean => added.length > 0 || removed.every(isDate);
  const deleted = edits
    .filter((edit) => !isCarried(edit))
    .map(({ subject, property, removed }): Statement => [subject, property, removed[0] as Term])
    .map((statement) => passedOver(statement, sourceOf(statement, graph, mapping, base)));
  if (isExact) checkStorage(nodes, graph);
  const related = relationEdits(nodes, graph, mapping, slots, isExact);
  const isThinned = !mindsDeletions || related.doubts.length > MOST_DELETIONS;
  return {
    edits: [...edits.filter(isCarried), ...related.edits],
    doubts: isThinned ? [] : [...deleted, ...related.doubts],
  };
}

/** A box or folder is named from its units' containers, and nothing changes that name but an edit of it. */
function checkStorage(nodes: Resource[], graph: Graph): void {
  const checked = new Set<Term | undefined>([undefined]);
  for (const container of nodes) {
    const place = container.first(STORED_IN);
    const storage = checked.size < checked.add(place).size ? graph.get(place) : undefined;
    const edited = storage && misnaming(storage);
    if (edited)
      throw refusal(edited, `it follows from other statements; edit the number of <${container.iri}> instead`);
  }
}

function isDate(term: Term): boolean {
  return typeof term !== 'string' && /#(?:gYear|date)/.test(term.datatype);
}

/** Tells edits from statements that were left behind. It must be asked in the order of the derivations. */
class Judge {
  /** Each as `subject property`: the mismatches so far. */
  private readonly unsettled = new Set<string>();

  constructor(
    private readonly graph: Graph,
    private readonly mapping: Mapping,
    private readonly base: string,
    private readonly slots: Slots,
    private readonly isExact: boolean,
  ) {}

  isEdit(mismatch: Mismatch, mindsDeletions: boolean): boolean {
    const { subject, property, derivations, added } = mismatch;
    const isEdit =
      (added.length > 0 || mindsDeletions) &&
      (derivations[0]?.reverse ? this.isMove(mismatch) : this.isNewValue(mismatch));
    this.unsettled.add(`${subject} ${property}`);
    return isEdit;
  }

  /** An inverse names another holder or none, while the one that the layout knows still has its link. */
  private isMove({ subject, derivations, removed }: Mismatch): boolean {
    const [link = ''] = derivations.flatMap(({ reads }) => reads);
    const isHeld = (holder: Term): boolean =>
      this.slots.holds(lexical(holder), link, subject) || !nodeLinks(this.mapping).ruled.has(link);
    return this.isExact && removed.length > 0 && removed.every(isHeld);
  }

  private isNewValue(mismatch: Mismatch): boolean {
    const { subject, property, derivations, added, removed } = mismatch;
    const node = this.graph.get(subject) as Resource;
    const isWords = [...added, ...removed].every((term) => typeof term !== 'string');
    // A missing date may never have been there, if its source is new or another record's.
    if (added.length === 0 && removed.some((term) => isDate(term) && !this.slots.had(term))) return false;
    if (this.slots.hasLost(node, TYPE)) return false;
    if (derivations.some((each) => each.node) && added.length > 0 && removed.length === 0)
      return this.isExact && !nodeLinks(this.mapping).ruled.has(property);
    // Inference adds links in RiC-O's terms, and other records of the file add the names by which they know a thing.
    if (
      removed.length === 0 &&
      (isWords ? added.every((term) => isMentioned(term, this.graph)) : !isOfSchema(property))
    )
      return false;
    const isUnheardOf = (term: Term): boolean => !this.slots.had(term) && !isRepeated(term, node, property);
    const isTyped = derivations.every(isCopy) && isWords && added.length > 0 && added.every(isUnheardOf);
    const sources = this.sourcesOf(mismatch);
    if (sources.some(([{ iri }, each]) => this.unsettled.has(`${iri} ${each}`))) return false;
    // What is said of a thing that is only mentioned has no slots, and a name that was left behind is known.
    if (isUnlinked(subject))
      return this.isExact && isWords && added.length > 0 && removed.length > 0 && added.every(isUnheardOf);
    if (!sources.some((source) => this.hasChanged(...source, mismatch.rank))) return this.isExact || isTyped;
    // A copy that was merely left behind has a value which the layout knows.
    if (!this.isExact || !isTyped || removed[0] === undefined) return false;
    const reason = `the statement that it follows from was changed too, to ${describeTerm(removed[0])}; make the two agree`;
    throw refusal([subject, property, added[0] as Term], reason);
  }

  private sourcesOf({ subject, derivations }: Mismatch): [Resource, string][] {
    const { reads } = trace(derivations, subject, this.graph, this.base);
    return [...reads].flatMap(([iri, properties]) =>
      [...properties].map((property): [Resource, string] => [this.graph.get(iri) as Resource, property]),
    );
  }

  /** Whether a property has other values than it had at conversion, when the derivation of this rank read it. */
  private hasChanged(resource: Resource, property: string, rank: number): boolean {
    const { graph, slots, mapping } = this;
    const node = asWorded(resource, graph);
    if (slots.hasLost(node, property)) return true;
    if (property === TYPE || property === STATES) return false;
    // A relation that two records may share has no slots, but each end that it had links back to it.
    const linksBack = (end: string): boolean => graph.get(end)?.objects.includes(node.iri) ?? false;
    if (RELATION_ENDS.includes(property) && node.links(property).every(linksBack)) return false;
    const derivations = derivationsOf(node, property, mapping);
    const valuesOf = (some: typeof derivations): Term[] => some.flatMap((each) => each.values(node, graph, this.base));
    if (valuesOf(derivations.filter((each) => rankOf(each, mapping) > rank)).length > 0) return true;
    if (onlyDerived(node, mapping).some((each) => each.property === property)) return false;
    if (!isRelation(node) && !nodeLinks(mapping).ruled.has(property) && !mapping.relations.get(property)) return false;
    const given = valuesOf(derivations.filter(({ alsoPrimary }) => !alsoPrimary));
    const isOld = (term: Term): boolean =>
      slots.holds(node.iri, property, term) ||
      slots.lists([node.iri, property, term]) ||
      given.some((each) => sameTerm(each, term));
    return !node.all(property).every(isOld);
  }
}

/** Another release may have copied the value from another property. */
function isRepeated(term: Term, { predicates, objects }: Resource, property: string): boolean {
  return predicates.some(
    (each, i) => each !== property && !isOfSchema(each) && lexical(objects[i] as Term) === lexical(term),
  );
}
