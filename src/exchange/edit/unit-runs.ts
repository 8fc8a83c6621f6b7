import { DIGEST_LENGTH, digestOf } from '../../model/digest.js';
import { lexical, literal, type Term } from '../../rdf/graph.js';

/** An element that has one slot and no children, as a unit has in the layout of the unit above it. */
const LONE_SLOT = new RegExp(String.raw`\[(\d+),"([0-9a-v]{${DIGEST_LENGTH}})"\]`, 'g');

/** Lets the first of a run of sibling units stand for them all in a layout, so that a long list costs what a short one does. */
export class UnitRuns {
  /** The digests of the units in each run, by that of its first. */
  private readonly runs = new Map<string, string[]>();

  constructor(private readonly base: string) {}

  /**
   * A layout with only the first unit of each run, and the units that it has lost. Neighbours are in one run if they
   * have the same element and the same kind. A unit of no kind stays alone.
   */
  fold(layout: Term, kinds: ReadonlyMap<string, string>): { layout: Term; folded: Set<string> } {
    const text = lexical(layout);
    const slots = [...text.matchAll(LONE_SLOT)];
    const units = new Map(Array.from(kinds.keys(), (unit) => [digestOf(unit, this.base), unit]));
    const seen = new Set<string>();
    for (const [, , digest = ''] of slots) if (seen.size === seen.add(digest).size) units.delete(digest);
    const [folded, pieces] = [new Set<string>(), [] as string[]];
    let [run, sort, end]: [string[], string | undefined, number] = [[], undefined, 0];
    for (const { 0: slot, 1: shape, 2: digest = '', index } of slots) {
      const unit = units.get(digest);
      if (unit === undefined) continue;
      const own = `${shape} ${kinds.get(unit)}`;
      if (own === sort && index === end + 1) {
        run.push(digest);
        folded.add(unit);
      } else {
        [run, sort] = [[digest], own];
        this.runs.set(digest, run);
        pieces.push(text.slice(end, index + slot.length));
      }
      end = index + slot.length;
    }
    return { layout: literal(pieces.join('') + text.slice(end)), folded };
  }

  /** A layout that was made from a folded one, with all the units of each run again. */
  unfold(layout: Term): Term {
    const slotsOf = (_: string, shape: string, first: string): string =>
      (this.runs.get(first) ?? [first]).map((digest) => `[${shape},"${digest}"]`).join();
    return literal(lexical(layout).replace(LONE_SLOT, slotsOf));
  }
}
