import { withInferred } from '../../convert/engine/derive.js';
import { refusal } from '../../export/engine/new-values.js';
import { canMark, mayMark } from '../../export/internal/marks.js';
import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import type { Mapping } from '../../mapping/mapping.js';
import { hasInferred, INFERRED, withoutInferred } from '../../model/inference.js';
import { baseOf, DESCRIBES } from '../../model/record-terms.js';
import { describeTerm } from '../../rdf/describe-statement.js';
import { type Graph, literal, type Resource, type Statement } from '../../rdf/graph.js';
import { type Edit, RevisedGraph } from '../../rdf/revised-graph.js';
import { Carrier } from './carry.js';
import { checkExposure } from './exposure.js';
import { type Mover, moveNodes } from './moves.js';
import { nodeLinks } from './node-links.js';
import { publicView } from './public-view.js';
import { refresh } from './refresh-derived.js';
import { ownMapping } from './rereading.js';
import { sameWords } from './same-words.js';
import { settle } from './settle.js';
import { inWhole } from './translate.js';

/** A record that an update has changed, or that has a node which another now links to. */
export interface EditedRecord {
  iri: string;
  mappings: Mappings;
  /** Its graphs before the update. Without internal content they are one. */
  whole: Graph;
  shown: Graph;
  /** The one of the two that the update saw, as the update left it. */
  edited: RevisedGraph;
  /** Whether the graph described something, which one from other people's RiC-O need not say itself. */
  wasRecord: boolean;
  /** Whether the update saw internal content, in any record. */
  seesAll: boolean;
}

export interface RevisedRecord {
  iri: string;
  /** Undefined when nothing is left of the record. */
  graphs: { whole: Graph; shown: Graph; withheld: number } | undefined;
  /** The IRIs that things had in other records, each with the one that it has in this. */
  redirects: [from: string, to: string][];
}

/**
 * Gives the records as an update leaves them, those that it did not change aside. Each edit either shows in the XML or is
 * refused with an `InputError`, and none but the deletion of a mark makes internal content public.
 * `described` has the things in the edits that some record describes, each with its classes and label.
 */
export function reviseRecords(records: EditedRecord[], described: ReadonlyMap<string, Statement[]>): RevisedRecord[] {
  const revisions = records.map((record) => new Revision(record, described));
  moveNodes(revisions.flatMap(({ mover }) => mover ?? []));
  return revisions.filter(({ asked }) => asked.length > 0).map((revision) => revision.finished());
}

class Revision {
  /** The edits as the update made them. */
  readonly asked: Edit[];
  /** Undefined for a record that never was XML. All its statements are its own, and none is internal. */
  readonly mover: Mover | undefined;

  private readonly record: EditedRecord;
  private readonly infers: boolean;

  constructor(
    record: EditedRecord,
    private readonly described: ReadonlyMap<string, Statement[]>,
  ) {
    this.asked = record.edited.edits();
    this.infers = hasInferred(record.whole);
    this.record = this.infers ? asStated(record, this.asked) : record;
    const { iri, whole, shown, edited, mappings } = this.record;
    const mapping = ownMapping(whole, iri, mappings) ?? ownMapping(edited, iri, mappings);
    if (!mapping) return;
    const isDeleted = this.isDeleted();
    if (!isDeleted && whole.get(iri)) this.carry(mapping);
    const graph = edited.before === whole ? edited : isDeleted ? emptied(whole) : inWhole(edited, whole, mapping);
    this.mover = {
      iri,
      graph,
      mapping,
      shown,
      seesAll: record.seesAll,
      redirects: [],
      hidden: [],
      secrets: [],
      taken: new Set(),
    };
  }

  finished(): RevisedRecord {
    const { iri, whole, edited, mappings } = this.record;
    const { mover } = this;
    if (this.isDeleted()) return { iri, graphs: undefined, redirects: [] };
    const isRecord = this.record.wasRecord || edited.get(iri)?.first(DESCRIBES);
    const parts = mover && settle(mover, mappings, this.described);
    const stated = mover?.graph ?? (isRecord ? refresh(whole, edited, mappings) : edited);
    const graph = mover && this.infers ? withInferred(stated, mover.mapping, baseOf(iri)) : stated;
    const view = publicView(graph, iri, mappings, parts);
    this.checkMarks(view.graph, mover?.mapping ?? mappings.dialect(mappings.names[0] as string));
    if (mover) checkExposure(this.record, view.graph, this.asked, mover.mapping);
    if (mover) this.checkDeletions(edited.before === whole ? graph : view.graph, mover.mapping);
    return {
      iri,
      graphs: { whole: graph, shown: view.graph, withheld: view.withheld },
      redirects: mover?.redirects ?? [],
    };
  }

  private isDeleted(): boolean {
    const { edited } = this.record;
    for (const { predicates } of edited.resources()) if (predicates.some((each) => each !== LAYOUT)) return false;
    return edited.touched.size > 0;
  }

  /** What one record says of another's agent is that record's to change, apart from the relations between the two. */
  private isAnothers(subject: string): boolean {
    const { iri, whole } = this.record;
    return subject !== iri && !whole.get(iri)?.has(DESCRIBES, subject) && this.described.has(subject);
  }

  private carry(mapping: Mapping): void {
    const { iri, edited } = this.record;
    const carrier = new Carrier(edited, mapping, iri);
    const { own } = nodeLinks(mapping);
    const linked = new Set(this.asked.flatMap(({ property, added }) => (own.has(property) ? added : [])));
    this.checkSequence(mapping);
    for (const edit of this.infers ? edited.edits() : this.asked) {
      const isKnown = edited.before.get(edit.subject) !== undefined || linked.has(edit.subject);
      if (isKnown && (!this.isAnothers(edit.subject) || mapping.relations.get(edit.property))) carrier.carry(edit);
    }
  }

  /** Which unit follows which is a matter of their numbers. */
  private checkSequence(mapping: Mapping): void {
    const { chains } = nodeLinks(mapping);
    for (const { subject, property, added } of this.asked) {
      const order = chains.get(property);
      if (order === undefined || added[0] === undefined || this.asked.some((edit) => edit.property === order)) continue;
      throw refusal(
        [subject, property, added[0]],
        `it follows from other statements; edit ${describeTerm(order)} instead`,
      );
    }
  }

  /** A mark that withheld nothing would be worse than none. */
  private checkMarks(shown: Graph, mapping: Mapping): void {
    const { mark } = nodeLinks(mapping);
    const told = this.mover?.secrets.find(([subject, property, term]) => shown.get(subject)?.has(property, term));
    if (told)
      throw refusal(
        [told[0], told[1], literal('…')],
        'it was internal where it came from, and could not be marked so here',
      );
    const marks = this.asked
      .filter(({ property }) => property === mark)
      .flatMap(({ subject, property, added }) => added.map((term): Statement => [subject, property, term]))
      .filter(([, , term]) => mayMark(term, mapping));
    const moved = (this.mover?.hidden ?? []).map(
      (iri): Statement => [iri, mark ?? '', literal(mapping.internal?.values[0] ?? '')],
    );
    const idle = [...marks, ...moved].find(
      ([subject]) => shown.get(subject) || (this.mover && !canMark(mapping) && marks.length > 0),
    );
    if (!idle) return;
    if (!this.mover) throw refusal(idle, 'only a record that came from XML can have internal content');
    if (!canMark(mapping))
      throw refusal(idle, `${mapping.title} cannot mark content as internal; migrate the record first`);
    throw refusal(idle, 'no element stands for that node alone; mark the statement that names it, or the unit');
  }

  /** A deleted statement that is there again follows from others in a way that could not be carried back. */
  private checkDeletions(graph: Graph, mapping: Mapping): void {
    const { orders } = nodeLinks(mapping);
    for (const { subject, property, removed } of this.asked) {
      const back = removed.find((term) => graph.get(subject)?.has(property, term));
      if (
        back === undefined ||
        property === LAYOUT ||
        property === INFERRED ||
        orders.has(property) ||
        this.isAnothers(subject)
      )
        continue;
      const isSource = (resource: Resource): boolean =>
        resource.iri !== subject && resource.objects.some((each) => sameWords(each, back));
      const source = typeof back === 'string' ? graph.get(back) : [...graph.resources()].find(isSource);
      const hint = source
        ? `those of ${describeTerm(source.iri)}`
        : `the relation or heading that names ${describeTerm(subject)}`;
      throw refusal([subject, property, back], `it follows from other statements; edit ${hint} instead`, 'deleted');
    }
  }
}

/** A record with its edits, as it would be had nothing been inferred. */
function asStated(record: EditedRecord, edits: Edit[]): EditedRecord {
  const whole = withoutInferred(record.whole);
  const shown = record.shown === record.whole ? whole : withoutInferred(record.shown);
  const edited = new RevisedGraph(record.edited.before === record.whole ? whole : shown);
  for (const { subject, property, removed, added } of edits.filter((edit) => edit.property !== INFERRED)) {
    for (const term of removed) edited.resource(subject).remove(property, term);
    for (const term of added) edited.add(subject, property, term);
  }
  return { ...record, whole, shown, edited };
}

function emptied(graph: Graph): RevisedGraph {
  const revised = new RevisedGraph(graph);
  for (const { iri } of graph.resources()) revised.delete(iri);
  return revised;
}
