import { detached } from '../values/strings.js';
import { type Graph, type Literal, literal, type Resource, sameTerm, type Term } from './graph.js';

/** Up to this many statements, sharing terms saves less than it costs. */
const FEW_STATEMENTS = 20_000;
/** From this many on, a graph takes about a hundred megabytes. */
const MANY_STATEMENTS = 1_000_000;
/** A subject with more statements is not searched for an equal literal, nor copied to size. */
const SMALL_RESOURCE = 64;
const SHORT_LITERAL = 24;
const MOST_SHORT_LITERALS = 50_000;

/** Adds parsed statements to a graph. Once there are many, it keeps one copy of each term, and no spare room. */
export class GraphBuilder {
  private count = 0;
  private current: Resource | undefined;
  private readonly iris = new Map<string, string>();
  private readonly shortLiterals = new Map<string, Literal>();

  /** `onLarge` is called once, when the graph turns out to be very large. */
  constructor(
    private readonly graph: Graph,
    private readonly onLarge?: () => void,
  ) {}

  readonly add = (subject: string, predicate: string, object: Term): void => {
    if (++this.count < FEW_STATEMENTS) {
      this.graph.add(subject, predicate, object);
      return;
    }
    if (this.count === MANY_STATEMENTS) this.onLarge?.();
    if (this.current?.iri !== subject) {
      if (this.current && this.current.predicates.length <= SMALL_RESOURCE) this.current.shrink();
      this.current = this.graph.resource(this.iri(subject));
    }
    this.current.add(predicate, typeof object === 'string' ? this.iri(object) : this.literal(object, this.current));
  };

  private iri(text: string): string {
    let iri = this.iris.get(text);
    if (iri === undefined) {
      iri = detached(text);
      this.iris.set(iri, iri);
    }
    return iri;
  }

  /** Derived statements repeat the literals of their subject, and dates, numbers and codes recur everywhere. */
  private literal(value: Literal, { objects }: Resource): Term {
    const { shortLiterals } = this;
    const isShort = value.text.length <= SHORT_LITERAL;
    const known = isShort ? shortLiterals.get(value.text) : undefined;
    if (known && sameTerm(known, value)) return known;
    const same = objects.length <= SMALL_RESOURCE ? objects.find((each) => sameTerm(each, value)) : undefined;
    if (same) return same;
    const copy = literal(detached(value.text), value.language, value.datatype);
    if (shortLiterals.size >= MOST_SHORT_LITERALS) shortLiterals.clear();
    if (isShort) shortLiterals.set(copy.text, copy);
    return copy;
  }
}
