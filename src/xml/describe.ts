import { collapseSpace, tidy, type XmlElement, type XmlNode } from './tree.js';

const NOTHING = 'nothing';
const EXCERPT_LENGTH = 100;
const EXCERPT_LEAD = 30;

/** Equal for nodes that are the same, not counting what is in an element. */
export function keyOf(node: XmlNode | undefined, inline: boolean): string {
  if (node === undefined) return '';
  if (typeof node === 'string') return `"${node}`;
  if (node.kind === 'element') return `<${node.name}>`;
  const text = inline ? collapseSpace(node.text) : tidy(node.text);
  return node.kind === 'comment' ? `<!--${text}-->` : `<?${node.target} ${text}?>`;
}

/** An element's namespace, in words. */
export function namespaceOf({ namespace }: XmlElement): string {
  return namespace ? `namespace ${namespace}` : 'no namespace';
}

/** Both nodes in a few words each. Long texts are shown from just before the point where they part. */
export function describePair(expected: XmlNode | undefined, found: XmlNode | undefined): [string, string] {
  const spell = (node: XmlNode | undefined): string => (typeof node === 'string' ? node : keyOf(node, true));
  const [a, b] = [spell(expected), spell(found)];
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  const start = Math.max(a.length, b.length) > EXCERPT_LENGTH ? Math.max(0, shared - EXCERPT_LEAD) : 0;
  const describe = (node: XmlNode | undefined, text: string): string => {
    const end = start + EXCERPT_LENGTH;
    const excerpt = `${start > 0 ? '…' : ''}${text.slice(start, end)}${text.length > end ? '…' : ''}`;
    return node === undefined ? NOTHING : typeof node === 'string' ? `"${excerpt}"` : excerpt;
  };
  return [describe(expected, a), describe(found, b)];
}
