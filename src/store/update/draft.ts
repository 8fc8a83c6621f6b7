import { InputError } from '../../problem.js';
import { Graph } from '../../rdf/graph.js';
import { eac, shorten } from '../../rdf/vocabulary.js';
import { DESCRIBES, graphOf, type IncomingRecord, type StoredRecord, triplesOf, type View } from '../record.js';
import { matchesIn, type Statement } from './statement.js';

const LAYOUT = eac('layout');

/** What an update needs of the mappings. */
export interface Derivation {
  /** Gives `after` with its derived statements made anew. */
  refresh(before: Graph, after: Graph, record: StoredRecord | undefined): Promise<Graph>;
  /** The statements of a record without its internal content. */
  withhold(whole: Graph, record: StoredRecord): Promise<Graph>;
}

/** A record while an update changes it. An edit goes to its whole graph and, unless it is internal, to its public one. */
export class Draft {
  readonly whole: Graph;
  readonly public: Graph;
  changed = false;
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
    this.changed = true;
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
        this.changed = true;
      }
    }
  }

  /** The record as it stands or, given a derivation, finished. Undefined when nothing but a layout is left. */
  async result(derivation?: Derivation): Promise<IncomingRecord | undefined> {
    const { iri, stored, entities } = this;
    if (![...this.whole.resources()].some(({ predicates }) => predicates.some((each) => each !== LAYOUT))) return;
    const refreshed = async (view: View) =>
      derivation && entities.length > 0
        ? derivation.refresh(stored ? graphOf(stored[view]) : new Graph(), this[view], stored)
        : this[view];
    const whole = triplesOf(await refreshed('whole'));
    const facts = { iri, entities, digest: stored?.digest ?? '', rules: stored?.rules, edited: true };
    if (this.public === this.whole) return { ...facts, whole };
    if (derivation && stored) await this.renewMixedValues(derivation, stored);
    return { ...facts, whole, public: triplesOf(await refreshed('public')) };
  }

  /** A text that is partly internal has a shorter public form, which only the mappings can make from the new text. */
  private async renewMixedValues(derivation: Derivation, stored: StoredRecord): Promise<void> {
    let renewed: Graph | undefined;
    for (const [subject, predicates] of this.concealed) {
      const [open, whole] = [this.public.get(subject), this.whole.get(subject)];
      for (const predicate of predicates) {
        const mixed = open?.all(predicate).filter((object) => !whole?.has(predicate, object)) ?? [];
        if (mixed.length === 0) continue;
        for (const object of mixed) open?.remove(predicate, object);
        renewed ??= await derivation.withhold(this.whole, stored);
        for (const object of renewed.get(subject)?.all(predicate) ?? []) open?.add(predicate, object);
      }
    }
  }
}
