import type { LayoutRun, Shape } from '../../mapping/layout/layout.js';
import type { Mapping } from '../../mapping/mapping.js';
import type { Codec } from '../../mapping/rules/codecs.js';
import type { Resource, Statement, Term } from '../../rdf/graph.js';
import type { XmlComment, XmlInstruction } from '../../xml/tree.js';

/** A slot of a layout, and the statement that fills it now. With no term, its statement was deleted. */
export interface Claim {
  at: string;
  flags: string;
  property: string;
  /** Of the value that the slot held. */
  digest: string;
  codec: Codec | undefined;
  spelling: string | undefined;
  subject: Resource | undefined;
  /** The statement's position in its subject. */
  index: number;
  term: Term | undefined;
  changed: boolean;
}

/** An element of a layout, with a claim for each of its slots. */
export interface ClaimedElement {
  kind: 'element';
  shape: Shape;
  claims: Claim[];
  node: Resource | undefined;
  /** The subject around the element. */
  outer: Resource | undefined;
  items: Item[];
}

/** A paragraph or list of a passage, with the digests of its content and of its markup alone. */
export interface ClaimedBlock {
  kind: 'block';
  digest: string;
  markup: string;
  items: Item[];
}

/** A stretch of a value that markup cuts up. */
export type Run = { kind: LayoutRun[0]; length: number; digest: string };

/** A child in a layout. `0` stands for the next text of the value or passage around it. */
export type Item = string | 0 | Run | XmlComment | XmlInstruction | ClaimedElement | ClaimedBlock;

/** The statement that fills a claim. */
export function statementOf({ subject, property, term }: Claim): Statement {
  return [subject?.iri ?? '', property, term ?? ''];
}

/** Whether some items had the attribute that marks internal content. A layout does not have its value. */
export function hasAudience(items: Item[], mapping: Mapping): boolean {
  const mark = mapping.internal?.place.attribute;
  return items.some((item) => {
    if (mark === undefined || typeof item !== 'object' || (item.kind !== 'block' && item.kind !== 'element'))
      return false;
    const [, attributes = {}, slots = []] = item.kind === 'element' ? item.shape : [];
    const places = [...Object.keys(attributes), ...slots.map(([at]) => at)];
    return places.some((place) => place.endsWith(mark)) || hasAudience(item.items, mapping);
  });
}
