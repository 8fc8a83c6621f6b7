import { refusal } from '../../export/engine/new-values.js';
import { likeliestSuccessor } from '../../export/engine/successors.js';
import type { Mapping } from '../../mapping/mapping.js';
import type { Derivation } from '../../mapping/rules/derived-rules.js';
import { CONTAINER, HAS_INNER_CONTAINER, STORED_IN } from '../../model/containers.js';
import { baseOf } from '../../model/record-terms.js';
import { INDEXED_UNDER, MENTIONS, REFERS_TO } from '../../model/references.js';
import { isHeading } from '../../model/shared-headings.js';
import { primaryOfHeading, STANDS_FOR } from '../../model/wordings.js';
import { describeStatement, describeTerm } from '../../rdf/describe-statement.js';
import { type Graph, lexical, type Resource, type Statement, type Term } from '../../rdf/graph.js';
import { copyOf, type Edit, replaceValue } from '../../rdf/revised-graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { carryToRelation } from './carry-relations.js';
import { derivationsOf, isCopy, sourceOf } from './derivations.js';
import { nodeLinks } from './node-links.js';
import { sameWords } from './same-words.js';
import { trace } from './trace-derivation.js';

/** One value changed, added or deleted. */
export interface Change {
  subject: string;
  property: string;
  old: Term | undefined;
  value: Term | undefined;
}

/** An edit as changes of one value each. A new value replaces the old one that it is most like. */
export function changesOf({ subject, property, removed, added }: Edit): Change[] {
  const left = [...added];
  const pairs = removed.map((old): [Term, Term | undefined] => {
    const index = typeof old === 'string' || left.length > 100 ? undefined : likeliestSuccessor(old, left);
    return [old, index === undefined ? undefined : left.splice(index, 1)[0]];
  });
  const changes = pairs.map(([old, value]) => ({ subject, property, old, value: value ?? left.shift() }));
  return [...changes, ...left.map((value) => ({ subject, property, old: undefined, value }))];
}

/** Carries edits of derived statements to the primary ones, in a graph that has had those edits. */
export class Carrier {
  /** The statements that it has made. */
  readonly made: Statement[] = [];
  private readonly base: string;

  constructor(
    readonly graph: Graph,
    readonly mapping: Mapping,
    readonly record: string,
  ) {
    this.base = baseOf(record);
  }

  /** Does nothing where the primary statements agree already. Throws an `InputError` unless there is just one reading. */
  carry(edit: Edit): void {
    for (const change of changesOf(edit))
      this.follow(change, [edit.subject, edit.property, change.value ?? change.old ?? '']);
  }

  /** Makes a change that another has called for. `cause` is the statement that the user edited. */
  apply(change: Change, cause: Statement): void {
    const { subject, property, old, value } = change;
    replaceValue(this.graph.resource(subject), property, old, value);
    this.follow(change, cause);
    if (value !== undefined) this.made.push([subject, property, value]);
  }

  private follow(change: Change, cause: Statement): void {
    const node = this.graph.get(change.subject);
    if (!node || node.predicates.length === 0 || (change.property === TYPE && change.value !== undefined)) return;
    const source = change.value === undefined ? undefined : sourceOfLink(node, change.property);
    if (source) throw refusal(cause, `it follows from other statements; edit ${source} instead`);
    const isWorded = this.followWordings(node, change, cause);
    const isDone =
      carryToRelation(this, change, cause) || this.followEcho(change, cause) || this.followReverse(change, cause);
    if (!isDone && !isWorded) this.followDerivation(node, change, cause);
  }

  private followDerivation(node: Resource, change: Change, cause: Statement): void {
    const { subject, property } = change;
    const derivations = derivationsOf(node, property, this.mapping);
    if (derivations.length === 0) return;
    const { values } = trace(derivations, subject, this.graph, this.base);
    const isGiven = (term: Term | undefined): boolean =>
      term !== undefined && values.some((each) => sameWords(each, term));
    // Which of two equals is given goes by the order of the statements, so the new one may seem to be given already.
    if (this.areTied(derivations, node, change)) {
      const source = sourceOf([subject, property, change.old as Term], this.graph, this.mapping, this.base);
      throw refusal(cause, `it repeats whichever of the two comes first in the XML; edit ${source} instead`);
    }
    const isPrimary = derivations.some(({ alsoPrimary }) => alsoPrimary);
    const old = isGiven(change.old) ? change.old : undefined;
    if (isPrimary && old === undefined) return;
    const value = isGiven(change.value) ? undefined : change.value;
    // It is derived anew, and in the whole record it may come out otherwise than in the public view.
    if (change.value !== undefined && !isPrimary) this.graph.resource(subject).remove(property, change.value);
    if (old !== undefined || value !== undefined)
      this.apply(this.onlyReading(derivations, { subject, property, old, value }, cause), cause);
  }

  private areTied(derivations: Derivation[], node: Resource, { old, value }: Change): boolean {
    if (old === undefined || value === undefined || sameWords(old, value)) return false;
    const equals = derivations
      .filter(({ source }) => source.first)
      .flatMap((each) => each.values(node, this.graph, this.base, true));
    return [old, value].every((term) => equals.some((each) => sameWords(each, term)));
  }

  /** What is said of a language or a place that all records share is said by this record's wordings of it. */
  private followWordings(heading: Resource, { subject, property, old, value }: Change, cause: Statement): boolean {
    const wordings = isHeading(subject)
      ? [...this.graph.resources()].filter((each) => each.has(STANDS_FOR, subject))
      : [];
    const primary = wordings.length > 0 ? primaryOfHeading(property) : undefined;
    if (primary === undefined) return false;
    if (value !== undefined) this.graph.resource(heading.iri).remove(property, value);
    for (const wording of wordings) {
      const values = wording.all(primary);
      const held = values.find((term) => old !== undefined && sameWords(term, old));
      if (held !== undefined || (value !== undefined && (values.length === 0 || old === undefined)))
        this.apply({ subject: wording.iri, property: primary, old: held, value }, cause);
    }
    return true;
  }

  /** An inverse is edited at the other end. To give it a new value is to move its subject. */
  private followReverse({ subject, property, old, value }: Change, cause: Statement): boolean {
    const ends = [old, value].map((iri) => this.graph.get(iri));
    const derivations = ends.flatMap((end) => (end ? derivationsOf(end, property, this.mapping, true) : []));
    const link = derivations.find(({ reads }) => reads.length === 1)?.reads[0];
    if (link === undefined) return false;
    const [isLeft, isJoined] = [ends[0]?.has(link, subject), value !== undefined && !ends[1]?.has(link, subject)];
    const isElsewhere = isJoined && (!ends[1] || derivationsOf(ends[1], property, this.mapping, true).length === 0);
    if (isElsewhere || (isLeft && value === undefined) || (isJoined && old === undefined)) {
      const primary: Statement = [lexical(value ?? old ?? ''), link, subject];
      throw refusal(cause, `it follows from ${describeStatement(primary)}; edit that instead`);
    }
    if (isLeft) this.apply({ subject: old as string, property: link, old: subject, value: undefined }, cause);
    if (isJoined) this.apply({ subject: value as string, property: link, old: undefined, value: subject }, cause);
    return true;
  }

  /** The node of a date repeats that date. */
  private followEcho({ subject, property, old, value }: Change, cause: Statement): boolean {
    const rules = nodeLinks(this.mapping).echoes.get(property) ?? [];
    const owner = this.graph.get(subject.replace(/[#.][^#./]*$/, ''));
    const rule = rules.find(
      (each) => old !== undefined && owner?.has(each.link, subject) && owner.has(each.property, old),
    );
    if (rule && owner) this.apply({ subject: owner.iri, property: rule.property, old, value }, cause);
    return rule !== undefined;
  }

  /** Tries the change on each statement that the derivations read, to find those that would give what was asked for. */
  private onlyReading(derivations: Derivation[], change: Change, cause: Statement): Change {
    const { subject, old, value } = change;
    const copying = derivations.filter(({ node, source }) => !node && source.is === undefined);
    const [olds, news]: [Change[], Change[]] = [[], []];
    for (const [iri, properties] of trace(copying, subject, this.graph, this.base).reads) {
      for (const property of properties) {
        const values = this.graph.get(iri)?.all(property) ?? [];
        const source = values.find((each) => old !== undefined && sameWords(each, old));
        if (source !== undefined) olds.push({ subject: iri, property, old: source, value });
        else if (
          value !== undefined &&
          (iri === subject
            ? values.length === 0 || old === undefined
            : values.length === 0 && iri.startsWith(`${subject}#`))
        )
          news.push({ subject: iri, property, old: undefined, value });
      }
    }
    const tried = old !== undefined && olds.length === 0 ? [] : [...olds, ...news];
    const readings = tried.filter((reading) => this.gives(derivations, reading, change));
    const [only, ...others] = readings;
    if (
      only &&
      others.length === 0 &&
      !this.repeatsSibling(only, subject) &&
      (value !== undefined || this.isMereCopy(derivations, only))
    )
      return only;
    const named = (readings.length > 0 ? readings : olds).map(describeChange);
    const paths = derivations.flatMap(({ source }) => source.from ?? []).map(withoutLongConditions);
    const sources =
      named.length > 0 ? named.join(' or ') : `${[...new Set(paths)].join(', ') || 'the class'} of <${subject}>`;
    throw refusal(cause, `it follows from other statements; edit ${sources} instead`);
  }

  private gives(derivations: Derivation[], reading: Change, { subject, old, value }: Change): boolean {
    const { graph } = this;
    const resource = graph.get(reading.subject) as Resource;
    const trial = copyOf(resource);
    replaceValue(trial, reading.property, reading.old, reading.value);
    graph.put(trial);
    const { values } = trace(derivations, subject, graph, this.base);
    graph.put(resource);
    const isGiven = (term: Term): boolean => values.some((each) => sameWords(each, term));
    return (value === undefined || isGiven(value)) && (old === undefined || !isGiven(old));
  }

  /** To give a thing the words of another of its names may mean that this one is to be preferred. */
  private repeatsSibling({ subject, property, old, value }: Change, owner: string): boolean {
    const holder = this.graph.get(owner) as Resource;
    const link = holder.predicates[holder.objects.indexOf(subject)];
    const others = this.graph.each(link === undefined || old === undefined ? [] : holder.links(link));
    return others.some((node) => node.all(property).some((each) => value !== undefined && sameWords(each, value)));
  }

  /** To delete a summary, or a link to a node, is no plain wish to delete all that it stands for. */
  private isMereCopy(derivations: Derivation[], { property }: Change): boolean {
    return (
      derivations.every((each) => isCopy(each) && !each.source.first) && !nodeLinks(this.mapping).own.has(property)
    );
  }
}

/** What a link follows from, where no derivation of the mapping gives it. */
function sourceOfLink(node: Resource, property: string): string | undefined {
  if ([MENTIONS, INDEXED_UNDER, REFERS_TO].includes(property)) return 'the note or the reference that names it';
  const isShelving = [STORED_IN, HAS_INNER_CONTAINER].includes(property) && node.is(CONTAINER);
  return isShelving ? `the numbers of the unit's containers, such as that of ${describeTerm(node.iri)},` : undefined;
}

function describeChange({ subject, property, old }: Change): string {
  return [subject, property, ...(old === undefined ? [] : [old])].map(describeTerm).join(' ');
}

function withoutLongConditions(path: string): string {
  let bare = path;
  while (path.length > 60 && /\[[^[\]]*\]/.test(bare)) bare = bare.replace(/\[[^[\]]*\]/g, '');
  return bare.replace(/^\.\//, '');
}
