import { parseDocument } from 'htmlparser2';
import { type Content, type Html, html, isEmpty } from './html.js';

type Node = ReturnType<typeof parseDocument>['children'][number];

/** An element that is kept. */
interface Kept {
  tag: string;
  attributes: Record<string, string>;
  children: (Kept | string)[];
}

const setOf = (names: string) => new Set(names.split(' '));
const INLINE = setOf('a abbr b br cite code em i q s small span strong sub sup u');
const BLOCKS = setOf('blockquote caption dd div dl dt h3 li ol p pre table tbody td tfoot th thead tr ul');
/** Blocks that may hold no other block. */
const OF_WORDS = setOf('h3 p pre');
/** Elements whose content is not prose. Any other element that is not kept loses only its tags. */
const DROPPED = setOf('script style template iframe object svg');

/** The elements that may hold only certain others. Anything else in them is put in the first of those. */
const HOLDS = new Map([
  ['ul', ['li']],
  ['ol', ['li']],
  ['dl', ['dd', 'dt']],
  ['table', ['tbody', 'caption', 'thead', 'tfoot']],
  ['thead', ['tr']],
  ['tbody', ['tr']],
  ['tfoot', ['tr']],
  ['tr', ['td', 'th']],
]);
const HELD = new Set([...HOLDS.values()].flat());
const DEEPEST = 60;

/** The address, if a browser can only navigate to it; never one that runs a script or carries a document. */
export function safeHref(address: string): string | undefined {
  return /^(https?:\/\/|ftp:\/\/|mailto:)\S/i.test(address) ? address : undefined;
}

/** Writes HTML anew, validly nested, from its text and a short list of harmless tags; nothing passes as it was. */
export function sanitise(source: string): Html {
  return html`${writeAll(parse(source), [])}`;
}

/** The words of an HTML fragment. */
export function withoutTags(source: string): string {
  const words = (node: Kept | string): string => {
    if (typeof node === 'string') return node;
    const gap = BLOCKS.has(node.tag) || node.tag === 'br' ? ' ' : '';
    return gap + node.children.map(words).join('') + gap;
  };
  return parse(source).map(words).join('').replace(/\s+/g, ' ').trim();
}

function parse(source: string): Kept['children'] {
  const keep = (nodes: Node[], within: string, depth: number): Kept['children'] =>
    nodes.flatMap((node) => {
      if (node.type === 'text') return node.data;
      if (!('attribs' in node) || depth > DEEPEST) return [];
      // A record's headings stand below the page's title and its sections.
      const tag = node.name.replace(/^.*:/, '').replace(/^h[1-6]$/, 'h3');
      if (DROPPED.has(tag)) return [];
      const isKept = (INLINE.has(tag) || BLOCKS.has(tag)) && !(within === 'dl' && tag === 'div');
      const children = keep(node.children, isKept ? tag : within, depth + 1);
      return isKept ? { tag, attributes: node.attribs, children } : children;
    });
  return keep(parseDocument(source, { recognizeSelfClosing: true }).children, '', 0);
}

function hasBlock({ children }: Kept): boolean {
  return children.some((child) => typeof child !== 'string' && (BLOCKS.has(child.tag) || hasBlock(child)));
}

/** Writes the children of the innermost of some open elements. */
function writeAll(children: Kept['children'], open: string[]): Content {
  const allowed = HOLDS.get(open.at(-1) ?? '');
  const fitted: Kept['children'] = [];
  let wrapper: Kept | undefined;
  for (const child of children) {
    const isBlank = typeof child === 'string' && !child.trim();
    if (!allowed || (typeof child !== 'string' && allowed.includes(child.tag)) || (isBlank && !wrapper)) {
      fitted.push(child);
      wrapper = undefined;
    } else if (wrapper) wrapper.children.push(child);
    else {
      wrapper = { tag: allowed[0] as string, attributes: { class: 'bare' }, children: [child] };
      fitted.push(wrapper);
    }
  }
  return fitted.map((child) => (typeof child === 'string' ? child : write(child, open)));
}

function write(element: Kept, open: string[]): Content {
  if (element.tag === 'br') return html`<br>`;
  const tag = fittingTag(element, open);
  const content = writeAll(element.children, [...open, tag]);
  if ((OF_WORDS.has(tag) || tag === 'a') && isEmpty(content)) return undefined;
  return html`<${tag}${keptAttributes(tag, element.attributes)}>${content}</${tag}>`;
}

/** The element's own tag where HTML allows it, and else one that means nothing. */
function fittingTag(element: Kept, open: string[]): string {
  const { tag } = element;
  if (HELD.has(tag) && !HOLDS.get(open.at(-1) ?? '')?.includes(tag)) return 'div';
  if (tag === 'h3' && (open.includes('dt') || open.includes('th'))) return 'div';
  if ((INLINE.has(tag) || OF_WORDS.has(tag)) && hasBlock(element)) return 'div';
  return tag === 'a' && open.includes('a') ? 'span' : tag;
}

function keptAttributes(tag: string, attributes: Record<string, string>): Content {
  const href = tag === 'a' && safeHref(attributes.href?.trim() ?? '');
  const language = attributes.lang ?? attributes['xml:lang'];
  return [
    href && html` href="${href}" rel="nofollow"`,
    language && html` lang="${language}"`,
    /^(p|li|dd|blockquote|ul|ol)$/.test(tag) && html` dir="auto"`,
    // With a prefix, a record's class cannot borrow the look of the page around it.
    /^[a-z-]+$/i.test(attributes.class ?? '') && html` class="prose-${attributes.class}"`,
    ['colspan', 'rowspan'].map(
      (name) => /^t[dh]$/.test(tag) && /^\d\d?$/.test(attributes[name] ?? '') && html` ${name}="${attributes[name]}"`,
    ),
  ];
}
