import { attributesOf, localName, readMarkup } from '../input/tags.js';
import { unescapeText } from '../input/wrapper.js';
import { tidy } from '../xml/tree.js';

/** The protocol's elements whose content is not the protocol's, and so is not looked into. */
const OPAQUE = ['metadata', 'about', 'description'];

/** An element of an OAI-PMH reply. */
export class ReplyElement {
  readonly children: ReplyElement[] = [];
  /** All between its tags, as it was sent. */
  content = '';

  constructor(
    readonly name: string,
    readonly attributes: Map<string, string>,
    readonly parent?: ReplyElement,
  ) {}

  get text(): string {
    return tidy(unescapeText(this.content));
  }

  all(name: string): ReplyElement[] {
    return this.children.filter((child) => child.name === name);
  }

  first(name: string): ReplyElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  textAt(name: string): string {
    return this.first(name)?.text ?? '';
  }
}

/**
 * The root of an OAI-PMH reply, or undefined if the text is none or is cut short. The records in it are not parsed,
 * so one that is not well-formed costs no other.
 */
export function readReply(text: string): ReplyElement | undefined {
  const open: { element: ReplyElement; from: number }[] = [];
  let namesakes = 0;
  for (let at = text.indexOf('<'), end = 0; at >= 0; at = text.indexOf('<', end)) {
    const markup = readMarkup(text, at);
    if (!markup) break;
    end = markup.end;
    if (markup.kind !== 'start' && markup.kind !== 'end') continue;
    const name = localName(markup.name);
    const current = open.at(-1);
    if (!current && name !== 'OAI-PMH') break;
    if (markup.kind === 'end') {
      if (!current || name !== current.element.name) continue;
      if (namesakes > 0) namesakes--;
      else {
        current.element.content = text.slice(current.from, at);
        open.pop();
        if (open.length === 0) return current.element;
      }
    } else if (current && OPAQUE.includes(current.element.name)) {
      if (name === current.element.name && !markup.isEmpty) namesakes++;
    } else {
      const element = new ReplyElement(name, attributesOf(text.slice(at, end)), current?.element);
      current?.element.children.push(element);
      if (!markup.isEmpty) open.push({ element, from: end });
    }
  }
  return undefined;
}
