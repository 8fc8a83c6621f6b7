import { UNDECODABLE } from './record-source.js';
import type { XmlElement } from './tree.js';

/** What is known when saxes gives up. */
export interface FaultContext {
  text: string;
  /** How far in `text` saxes has read. */
  offset: number;
  encoding: string | undefined;
  open: XmlElement | undefined;
  closed: XmlElement | undefined;
}

/** What is wrong and how to mend it, and where in the text it starts. */
export interface Fault {
  code: string;
  message: string;
  offset: number;
}

const LESS_THAN = 'a "<" that starts no tag must be written &lt;';
const ONE_ROOT = "something stands outside the record's first and last tags; move it inside or remove it";
const ADVICE: [RegExp, string][] = [
  [/in tag name/, `a tag's name is mistyped, or this is text: ${LESS_THAN}`],
  [/in attribute name/, 'this tag cannot be read; look for a missing ">" or a quotation mark too many or too few'],
  [
    /without value/,
    `an attribute has no value; write it as name="value" (inside a value, write " as &quot;; in text, write < as &lt;)`,
  ],
  [/unquoted/, 'an attribute\'s value must stand in straight quotation marks, as in name="value"'],
  [/clos(e|ing) tag/, 'this end tag cannot be read; it must have the form </name>'],
  [/forward-slash/, 'a "/" in a tag must be followed by ">"'],
  [/malformed comment/, 'a comment may not hold "--"; put a space between the hyphens'],
  [/"\]\]>"/, '"]]>" may not stand in text; write it ]]&gt;'],
  [/XML declaration/, 'an XML declaration (<?xml …?>) may only stand at the start of a file; remove this one'],
  [/doctype/, 'a DOCTYPE may only stand before the first tag; remove this one'],
  [/incorrect syntax/, '"<!" starts neither a comment (<!--) nor a CDATA section (<![CDATA[)'],
  [/outside of root|only one root/, ONE_ROOT],
  [/must contain a root/, 'there is no XML element here'],
];

/** Puts an error of saxes in an archivist's words. */
export function explainFault(reason: string, context: FaultContext): Fault {
  const { text, offset, open, closed } = context;
  const fault = (message: string, at = offset - 1, code = 'not-well-formed'): Fault => ({ code, message, offset: at });

  if (/entity/.test(reason)) {
    const at = text.lastIndexOf('&', offset - 1);
    const reference = text.slice(at, offset);
    if (reference[1] === '#') return fault(`${reference} is not a character that XML allows; remove or correct it`, at);
    const message = `${reference} is not declared in this file; type the character itself, or declare the entity in the DOCTYPE`;
    return fault(message, at, 'undefined-entity');
  }
  if (reason.startsWith('unexpected close tag') && closed) {
    const at = text.lastIndexOf('</', offset - 1);
    const found = text.slice(at, offset).replace(/\s/g, '');
    return fault(
      `found ${found} where <${closed.name}> of line ${closed.line} should end; add or correct an end tag`,
      at,
    );
  }
  if (/^(unclosed tag|unexpected end)/.test(reason)) {
    const inside = open ? `<${open.name}> of line ${open.line}` : 'a tag or comment';
    const message = `the file ends inside ${inside}; it was cut short, or an end tag is missing`;
    return fault(message, text.trimEnd().length, 'cut-short');
  }
  if (text[offset - 1] === UNDECODABLE) return fault(undecodable(context.encoding), offset - 1, 'wrong-encoding');
  if (reason === 'disallowed character.') {
    if (text[offset - 1] === '<') return fault(`a closing quotation mark is missing before here, or ${LESS_THAN}`);
    const code = text
      .charCodeAt(offset - 1)
      .toString(16)
      .toUpperCase()
      .padStart(4, '0');
    return fault(`the invisible character U+${code} is not allowed in XML; remove it`);
  }
  return fault(ADVICE.find(([pattern]) => pattern.test(reason))?.[1] ?? `this is not well-formed XML: ${reason}`);
}

function undecodable(encoding = 'UTF-8'): string {
  return (
    `the bytes here are not ${encoding}; save the file as UTF-8, or name its true encoding in its first line, ` +
    'as in <?xml version="1.0" encoding="Big5"?>'
  );
}
