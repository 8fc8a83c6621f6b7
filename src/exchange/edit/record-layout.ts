import type { Layout } from '../../mapping/layout/layout.js';
import { DIGEST_LENGTH } from '../../model/digest.js';
import { lexical, literal, type Term } from '../../rdf/graph.js';

const EACH_DIGEST = new RegExp(`.{${DIGEST_LENGTH}}`, 'g');

/** The digests of the slots of one element. */
const SLOT_DIGESTS = new RegExp(String.raw`(?<=\[\d+,")(?:[0-9a-v]{${DIGEST_LENGTH}})+(?=")`, 'g');

/** A layout in which the slots that held some values hold others. `digests` has the new digest by the old. */
export function withDigests(layout: Term, digests: ReadonlyMap<string, string>): Term {
  if (digests.size === 0) return layout;
  return literal(
    lexical(layout).replace(SLOT_DIGESTS, (all) => all.replace(EACH_DIGEST, (each) => digests.get(each) ?? each)),
  );
}

/** The digests of the derived statements that a record's layout lists. */
export function derivedDigests({ derived = '' }: Partial<Layout>): string[] {
  return derived.match(EACH_DIGEST) ?? [];
}

/**
 * A record's layout that was made from an excerpt, with its list of derived statements completed from the layout that
 * the record had. `known` is a layout whose list has all that the excerpt accounts for.
 */
export function completed(made: Term, had: Term, known: Term = made): Term {
  const [layout, old, accounted] = [made, had, known].map(parse) as [Layout, Layout, Layout];
  const seen = new Set(derivedDigests(accounted));
  const others = derivedDigests(old).filter((each) => !seen.has(each));
  if (others.length === 0) return made;
  const { shapes, tree, ...head } = layout;
  return literal(JSON.stringify({ ...head, derived: (layout.derived ?? '') + others.join(''), shapes, tree }));
}

/** The layout `after`, whose list of derived statements differs from that of `real` as it does from that of `before`. */
export function withDerivedChanged(real: Term, before: Term, after: Term): Term {
  const [listed, old] = [real, before].map((layout) => new Set(derivedDigests(parse(layout))));
  const layout = parse(after);
  if (layout.derived === undefined) return after;
  const derived = derivedDigests(layout).filter((each) => listed?.has(each) || !old?.has(each));
  return literal(JSON.stringify({ ...layout, derived: derived.join('') || undefined }));
}

/** A damaged layout lists nothing. */
function parse(layout: Term): Partial<Layout> {
  try {
    const data = JSON.parse(lexical(layout));
    return typeof data?.derived === 'string' || data?.tree ? data : {};
  } catch {
    return {};
  }
}
