import { localName } from '../../input/tags.js';
import { getAttribute, tidy, type XmlElement } from '../../xml/tree.js';
import type { HouseStyle, Scope } from './house-style.js';
import type { Span, TextEdit } from './source-spans.js';

const ATTRIBUTE = /(\s*)([^\s=]+)\s*=\s*(["'])(.*?)\3/gs;

/** The edits that give a start tag the attributes of `after`. A new one goes last, quoted and spaced as the last is. */
export function attributeEdits(
  [before, after]: [XmlElement, XmlElement],
  { text, span, scope, style }: { text: string; span: Span; scope: Scope; style: HouseStyle },
): TextEdit[] {
  const from = span.start + 1 + span.name.length;
  const typed = [...text.slice(from, span.content?.start ?? span.end).matchAll(ATTRIBUTE)];
  const edits: TextEdit[] = [];
  let [next, end, space, quote] = [0, from, ' ', '"'];
  for (const match of typed) {
    const [whole, lead, name, mark, value] = match as unknown as [string, string, string, string, string];
    [end, space, quote] = [from + match.index + whole.length, lead || ' ', mark];
    // The tree has the attributes in this order, but for declarations and repeats.
    const attribute = before.attributes[next];
    if (/^xmlns(:|$)/.test(name) || attribute?.name.replace(/^.*[:}]/, '') !== localName(name)) continue;
    next++;
    const wanted = getAttribute(after, attribute.name);
    if (wanted === undefined) edits.push({ start: end - whole.length, end, text: '' });
    else if (tidy(wanted) !== tidy(attribute.value)) {
      edits.push({ start: end - 1 - value.length, end: end - 1, text: style.value(wanted, mark) });
    }
  }
  for (const attribute of after.attributes.filter(({ name }) => getAttribute(before, name) === undefined)) {
    edits.push({ start: end, end, text: space + style.attribute(attribute, scope, quote) });
  }
  return edits;
}
