import { eac } from '../../rdf/vocabulary.js';

/**
 * The layout's format; docs/layout.md describes it. A layout names properties and codecs, never rules, so it
 * outlives the mapping that it was made with.
 */
export const LAYOUT_VERSION = 1;
export const LAYOUT = eac('layout');

/** The letters of a slot's flags. */
export const SLOT = {
  /** Its statement is about the subject around the element, not about the element's own node. */
  outer: 'o',
  /** Its statement is about the subject one level further out still. */
  farOuter: 'f',
  /** The element goes when the statement does. */
  required: 'v',
  /** It is written only when the statement has changed. */
  silent: 's',
  /** The element's node is an annotation, so its children keep the subject around it. */
  annotation: 'a',
  /** The rest of the element is in a layout on its node. */
  ownLayout: 'l',
} as const;

/** Places of slots that are not in the XML: the link to the element's node, and the whole of a name in parts. */
export const NODE_SLOT = '>';
export const WHOLE_SLOT = '+';

/** Place, property, codec, flags and, where the codec would write the value otherwise, its spelling. */
export type SlotShape = [at: string, property: string, codec: string, flags: string, spelling?: string];

/** An attribute's value is null where the HTML of a passage holds it. The last item marks a child of an annotation. */
export type Shape = [name: string, attributes?: Record<string, string | null>, slots?: SlotShape[], annotated?: 1];

/** A shape's number, the digests of its slots, and its children. */
export type LayoutElement = [shape: number, digests: string, ...children: LayoutNode[]];
export type LayoutBlock = [kind: 'block', digest: string, markup: string, ...children: LayoutNode[]];
/** A stretch of a value that markup cuts up. A `held` one is the text of the element after it. */
export type LayoutRun = [kind: 'run' | 'held', length: number, digest: string];

/** Text that no statement holds, `0` for the next text that one does, or one of the lists above. */
export type LayoutNode =
  | string
  | 0
  | LayoutElement
  | LayoutBlock
  | LayoutRun
  | [kind: 'comment', text: string]
  | [kind: 'instruction', target: string, text: string];

export interface LayoutPart {
  shapes: Shape[];
  tree: LayoutElement;
}

export interface Layout extends LayoutPart {
  version: number;
  dialect: string;
  profile?: string;
  namespace: string;
  prefixes?: Record<string, string>;
  before?: LayoutNode[];
  after?: LayoutNode[];
  /** Tells by which rules the derived statements were made. */
  derivedBy?: string;
  /** The digests of derived statements that could be taken for additions. */
  derived?: string;
}
