import { attributesOf, readMarkup } from '../input/tags.js';
import { unescapeText } from '../input/wrapper.js';
import { refuseDraft } from '../mapping/drafts.js';
import { parseRecord } from '../xml/parse.js';
import type { ReplyElement } from './oai-reply.js';

const PACKED = /^(&lt;|<!\[CDATA\[)/;
const DECLARATION = /^\s*<\?xml\s.*?\?>\s*/s;
const PROTOCOL_NAMESPACE = 'http://www.openarchives.org/OAI/2.0/';

/** The record in a `metadata` element as a file of its own. Throws an `InputError` if it is not well-formed, or is a draft. */
export function fileFrom(metadata: ReplyElement): string {
  const sent = metadata.content.trim();
  const record = (PACKED.test(sent) ? unescapeText(sent) : sent).replace(DECLARATION, '');
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${withNamespaces(record, metadata)}\n`;
  refuseDraft(parseRecord({ file: '', text, line: 1, column: 1 }).document.root);
  return text;
}

/** Declares on the record's first tag the namespaces that it uses and had from the reply around it. */
function withNamespaces(record: string, metadata: ReplyElement): string {
  for (let at = record.indexOf('<'); at >= 0; ) {
    const markup = readMarkup(record, at);
    if (!markup) break;
    if (markup.kind === 'start') {
      const declared = new Set(attributesOf(record.slice(at, markup.end)).keys());
      let added = '';
      for (let outer: ReplyElement | undefined = metadata; outer; outer = outer.parent) {
        for (const [name, value] of outer.attributes) {
          const isUsed = name.startsWith('xmlns:') && record.includes(`${name.slice('xmlns:'.length)}:`);
          const isDefault = name === 'xmlns' && value !== PROTOCOL_NAMESPACE;
          if ((isUsed || isDefault) && !declared.has(name)) added += ` ${name}="${value.replaceAll('"', '&quot;')}"`;
          declared.add(name);
        }
      }
      const nameEnd = at + 1 + markup.name.length;
      return record.slice(0, nameEnd) + added + record.slice(nameEnd);
    }
    at = record.indexOf('<', markup.end);
  }
  return record;
}
