import { Parser } from 'htmlparser2';
import { type Content, type Html, html } from './html.js';

const KEPT = new Set(
  `a abbr b blockquote br caption cite code dd div dl dt em i li ol p pre q s small span strong sub sup
   table tbody td tfoot th thead time tr u ul`.split(/\s+/),
);
/** Elements whose content is not prose. Any other element that is not kept loses only its tags. */
const DROPPED = new Set(['script', 'style', 'template', 'iframe', 'object', 'svg']);

const ITEMS = new Map([
  ['ul', ['li']],
  ['ol', ['li']],
  ['dl', ['dd', 'dt']],
]);

/** The address, if a browser can only navigate to it; never one that runs a script or carries a document. */
export function safeHref(address: string): string | undefined {
  return /^(https?:\/\/|ftp:\/\/|mailto:)\S/i.test(address) ? address : undefined;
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
      (name) => /^\d\d?$/.test(attributes[name] ?? '') && html` ${name}="${attributes[name]}"`,
    ),
  ];
}

/** Writes HTML anew from its text and a short list of harmless tags; nothing of the source passes as it was. */
export function sanitise(source: string): Html {
  const output: Content[] = [];
  /** For each open element, the tags that were written for it. */
  const open: string[][] = [];
  let hiddenFrom = Number.POSITIVE_INFINITY;
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const local = name.replace(/^.*:/, '');
        if (DROPPED.has(local)) hiddenFrom = Math.min(hiddenFrom, open.length);
        // A record's headings stand below the page's title and its sections.
        const tag = /^h[1-6]$/.test(local) ? 'h3' : KEPT.has(local) ? local : undefined;
        const list = open.findLast((tags) => tags.length)?.[0] ?? '';
        const shown = open.length < hiddenFrom && !(list === 'dl' && tag === 'div') ? tag : undefined;
        // A list may hold only items, so its heading and its inner lists are put in one.
        const items = ITEMS.get(list);
        const wrapper = shown && items && !items.includes(shown) ? items[0] : undefined;
        open.push([shown === 'br' ? undefined : shown, wrapper].filter((each) => each !== undefined));
        if (shown)
          output.push(wrapper && html`<${wrapper} class="bare">`, html`<${shown}${keptAttributes(shown, attributes)}>`);
      },
      ontext(text) {
        if (open.length <= hiddenFrom) output.push(text);
      },
      onclosetag() {
        for (const tag of open.pop() ?? []) output.push(html`</${tag}>`);
        if (open.length === hiddenFrom) hiddenFrom = Number.POSITIVE_INFINITY;
      },
    },
    { recognizeSelfClosing: true },
  );
  parser.end(source);
  return html`${output}`;
}

/** The words of an HTML fragment. */
export function withoutTags(source: string): string {
  let words = '';
  const onclosetag = (name: string) => {
    if (/(^|:)(p|li|d[dt]|h\d|t[dh]|br|div)$/.test(name)) words += ' ';
  };
  new Parser({ ontext: (text) => (words += text), onclosetag }).end(sanitise(source).markup);
  return words.replace(/\s+/g, ' ').trim();
}
