/** Markup that is safe to send. A string becomes one only by being escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

/** What a template can hold. `false` and `undefined` give nothing, so that `test && html…` reads as a condition. */
export type Content = Html | string | number | false | undefined | readonly Content[];

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const UNINDENTED = new WeakMap<TemplateStringsArray, string[]>();

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === false || content === undefined) return '';
  if (typeof content === 'object') return content.map(render).join('');
  return String(content).replace(/[&<>"']/g, (character) => ESCAPES[character] ?? '');
}

/** A template in which every value is escaped, unless it came from a template itself. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  const lean = UNINDENTED.get(parts) ?? parts.map((part) => part.replace(/\n\s*/g, '\n'));
  UNINDENTED.set(parts, lean);
  return new Html(lean.reduce((markup, part, i) => markup + part + render(values[i]), ''));
}

/** Whether content would show nothing at all. */
export function isEmpty(content: Content): boolean {
  return Array.isArray(content) ? content.every(isEmpty) : render(content) === '';
}

/** The items that show something, with a separator between them. */
export function joined(items: readonly Content[], separator: Content): Content[] {
  return items.filter((item) => !isEmpty(item)).map((item, i) => [i > 0 && separator, item]);
}

/** A short text in its own language and direction, which does not disturb the text around it. */
export function isolated(text: Content, language?: string): Html {
  return html`<bdi${language && html` lang="${language}"`}>${text}</bdi>`;
}

/** JSON for a script element. With no `<` left in it, nothing in the data can close the element. */
export function embeddedJson(data: unknown): Html {
  return new Html(JSON.stringify(data).replaceAll('<', '\\u003c'));
}
