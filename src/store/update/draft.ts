import { LAYOUT } from '../../mapping/layout/layout.js';
import { DESCRIBES } from '../../mapping/record-terms.js';
import { InputError } from '../../problem.js';
import { Graph } from '../../rdf/graph.js';
import { shorten } from '../../rdf/vocabulary.js';
import type { RecordGraphs } from '../packing/pack-record.js';
import { graphOf } from '../packing/packed.js';
import { mappingsWith, type Rules } from '../record-rules.js';
import type { StoredRecord, View } from '../stored-record.js';
import { isMark, withholdInternal } from '../withhold.js';
import { refresh } from './derivation.js';
import { matchesIn, type Statement } from './statement.js';

/** A record while an update changes it. An edit goes to its whole graph and, unless it is internal, to its public one. */
export class Draft {
  readonly whole: Graph;
  readonly public: Graph;
  changed = false;
  /** Whether an edit may have changed what is internal. */
  private touchedMark = false;
  /** The nodes that only the whole graph has. */
  private readonly internalNodes = new Set<string>();
  /** The predicates of each subject that have lost an internal value. What takes its place must not be published. */
  private readonly concealed = new Map<string, Set<string>>();

  constructor(
    readonly iri: string,
    readonly stored: StoredRecord | undefined,
    private readonly view: View,
  ) {
    this.whole = stored ? graphOf(stored.whole) : new Graph();
    this.public = stored && stored.public !== stored.whole ? graphOf(stored.public) : this.whole;
    for (const { iri } of this.whole.resources()) if (!this.public.get(iri)) this.internalNodes.add(iri);
  }

  /** What it describes. Records from other sources may have no statement that says so. */
  get entities(): string[] {
    const stated = this.whole.get(this.iri)?.links(DESCRIBES) ?? [];
    return stated.length > 0 ? stated : (this.stored?.entities.filter((iri) => this.isAbout(iri)) ?? []);
  }

  isAbout(subject: string): boolean {
    return (this.whole.get(subject)?.predicates.length ?? 0) > 0;
  }

  delete(statement: Statement): void {
    const { subject, predicate } = statement;
    if (matchesIn(this[this.view], statement).length === 0) return;
    const [inWhole, inPublic] = [matchesIn(this.whole, statement), matchesIn(this.public, statement)];
    if (inWhole.length === 0 && predicate !== LAYOUT) {
      const message =
        `a value of ${shorten(predicate)} on <${subject}> also holds internal content; ` +
        'make this change with --include-internal';
      throw new InputError({ code: 'internal-content', message });
    }
    for (const object of inWhole) this.whole.get(subject)?.remove(predicate, object);
    for (const object of inPublic) this.public.get(subject)?.remove(predicate, object);
    if (inPublic.length === 0) this.concealed.set(subject, (this.concealed.get(subject) ?? new Set()).add(predicate));
    this.note(statement);
  }

  insert(statements: Statement[]): void {
    const { internalNodes } = this;
    const isInternal = ({ subject, predicate, object }: Statement) =>
      internalNodes.has(subject) || internalNodes.has(object as string) || this.concealed.get(subject)?.has(predicate);
    // A new node is internal if it hangs from something that is.
    for (let known = -1; known < internalNodes.size; ) {
      known = internalNodes.size;
      for (const { object } of statements.filter(isInternal)) {
        const isNew = typeof object === 'string' && !this.public.get(object);
        if (isNew && statements.some(({ subject }) => subject === object)) internalNodes.add(object);
      }
    }
    for (const statement of statements) {
      for (const graph of isInternal(statement) ? [this.whole] : [this.whole, this.public]) {
        if (matchesIn(graph, statement).length > 0) continue;
        graph.add(statement.subject, statement.predicate, statement.object);
        this.note(statement);
      }
    }
  }

  /** The record with the edits so far, or undefined when nothing but a layout is left of it. */
  current(): RecordGraphs | undefined {
    return this.recordOf((view) => this[view]);
  }

  /** The record with its derived statements made anew, by the `chosen` rules or else by those it was loaded with. */
  async finished(chosen: Rules | undefined): Promise<RecordGraphs | undefined> {
    const { stored } = this;
    if (this.entities.length === 0) return this.current();
    const rules = chosen ?? stored?.rules;
    const mappings = await mappingsWith(rules);
    const record = this.recordOf((view) => refresh(stored ? graphOf(stored[view]) : new Graph(), this[view], mappings));
    return record && this.touchedMark ? withholdInternal(record, rules) : record;
  }

  private recordOf(graph: (view: View) => Graph): RecordGraphs | undefined {
    const { iri, stored, entities } = this;
    if (![...this.whole.resources()].some(({ predicates }) => predicates.some((each) => each !== LAYOUT))) return;
    const facts = { ...stored, iri, entities, digest: stored?.digest ?? '', edited: true };
    return { ...facts, whole: graph('whole'), public: this.public === this.whole ? undefined : graph('public') };
  }

  private note({ predicate, object }: Statement): void {
    this.changed = true;
    this.touchedMark ||= predicate !== LAYOUT && isMark(object);
  }
}
