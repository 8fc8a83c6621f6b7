import { DomUtils, parseDocument } from 'htmlparser2';
import { type Literal, literal } from '../rdf/graph.js';
import { rdf } from '../rdf/vocabulary.js';

/** A life as an authority record holds it: prose, and a chronology beside it. */
export interface LifeStory {
  prose?: Literal;
  events: { date: Literal; text: Literal }[];
}

type Element = ReturnType<typeof DomUtils.findAll>[number];

/** What a finding aid's markup keeps in attributes for its own way back. */
const OWN_ATTRIBUTE = / data-[\w.:-]+="[^"]*"/g;

/** Takes the chronologies out of a life that a finding aid tells, where they are lists inside the prose. */
export function lifeStory(history: Literal): LifeStory {
  if (history.datatype !== rdf('HTML')) return { prose: history, events: [] };
  const html = history.text.replace(/<[^>]+>/g, (tag) => tag.replace(OWN_ATTRIBUTE, ''));
  const { children } = parseDocument(html, { withStartIndices: true, withEndIndices: true });
  const [top] = DomUtils.getElementsByTagName('div', children, false, 1);
  const words = (elements: Element[], joiner: string): Literal =>
    literal(elements.map((each) => wordsOf(each)).join(joiner), top?.attribs.lang ?? '');
  const events: LifeStory['events'] = [];
  let [prose, done] = ['', 0];
  for (const list of DomUtils.findAll(({ name }) => name === 'dl', children)) {
    const items = DomUtils.findAll((each) => each.name === 'div' && each.children.some(isDate), list.children);
    const isChronology = items.length > 0 && (list.startIndex ?? 0) >= done;
    if (!isChronology) continue;
    for (const item of items) {
      const what = DomUtils.findAll(
        (each) => each.name !== 'div' && each.name !== 'dt' && isBlock(each),
        item.children,
      );
      events.push({ date: words(item.children.filter(isDate), ', '), text: words(what, '\n\n') });
    }
    prose += html.slice(done, list.startIndex ?? 0);
    done = (list.endIndex ?? 0) + 1;
  }
  prose += html.slice(done);
  return { prose: prose.replace(/<[^>]+>/g, '').trim() ? literal(prose, '', history.datatype) : undefined, events };
}

function isDate(node: Element['children'][number]): node is Element {
  return 'attribs' in node && node.name === 'dt' && /^date/.test(node.attribs.class ?? '');
}

/** Whether an element is one of the things that an item tells: it stands in no other. */
function isBlock({ parent }: Element): boolean {
  return parent !== null && 'name' in parent && parent.name === 'div';
}

/** The text of an element. The ends of a range, which stand side by side, get a dash between them. */
function wordsOf(element: Element): string {
  const isRange = element.attribs.class?.endsWith('range');
  const parts = element.children.map((child) => DomUtils.textContent(child));
  return (isRange ? parts.filter((part) => part.trim()).join('–') : parts.join('')).replace(/\s+/g, ' ').trim();
}
