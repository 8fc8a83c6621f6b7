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

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === false || content === undefined) return '';
  if (typeof content === 'object') return content.map(render).join('');
  return String(content).replace(/[&<>"']/g, (character) => ESCAPES[character] ?? '');
}

/** A template in which every value is escaped, unless it came from a template itself. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.map((part, i) => part.replace(/\n\s*/g, '\n') + render(values[i])).join(''));
}

/** Whether content would show nothing at all. */
export function isEmpty(content: Content): boolean {
  return Array.isArray(content) ? content.every(isEmpty) : render(content) === '';
}

/** The items that show something, with a separator between them. */
export function joined(items: readonly Content[], separator: Content): Content[] {
  return items.filter((item) => !isEmpty(item)).map((item, i) => [i > 0 && separator, item]);
}

/** JSON for a script element. With no `<` left in it, nothing in the data can close the element. */
export function embeddedJson(data: unknown): Html {
  return new Html(JSON.stringify(data).replaceAll('<', '\\u003c'));
}
