import type { Problem } from '../problem.js';
import { resolveCharacters } from '../xml/doctype.js';
import { PREDEFINED_ENTITIES } from '../xml/entities.js';
import type { Place, RecordSource } from '../xml/record-source.js';
import { tidy } from '../xml/tree.js';
import { attributesOf, localName } from './tags.js';

/** What a record inherits from the elements around it. */
export type Context = Pick<RecordSource, 'namespaces' | 'base'>;

/** An open element that is not a record: a list, or part of a harvesting response. */
export interface Wrapper extends Place {
  name: string;
  context: Context;
  /** The protocol of the response that it is part of. */
  protocol: 'OAI-PMH' | 'SRU' | undefined;
  /** `payload` holds one record of a response; `complaint`, the server's word that it has none to give. */
  role: 'payload' | 'complaint' | undefined;
  /** The `code` of a complaint. */
  code?: string;
}

const LONGEST_COMPLAINT = 300;
const PROTOCOLS = new Map<string, Wrapper['protocol']>([
  ['OAI-PMH', 'OAI-PMH'],
  ['searchRetrieveResponse', 'SRU'],
]);
const ROLES = new Map<string, Wrapper['role']>([
  ['OAI-PMH record/metadata', 'payload'],
  ['OAI-PMH OAI-PMH/error', 'complaint'],
  ['SRU record/recordData', 'payload'],
  ['SRU diagnostics/diagnostic', 'complaint'],
  ['SRU recordData/diagnostic', 'complaint'],
]);

/** Reads the start tag of a wrapper. */
export function openWrapper(name: string, tag: string, place: Place, parent: Wrapper | undefined): Wrapper {
  const protocol = PROTOCOLS.get(localName(name)) ?? parent?.protocol;
  const role = protocol && parent && ROLES.get(`${protocol} ${localName(parent.name)}/${localName(name)}`);
  const wrapper: Wrapper = {
    name,
    line: place.line,
    column: place.column,
    context: parent?.context ?? {},
    protocol,
    role,
  };
  if (!role && !tag.includes('xml')) return wrapper;

  const attributes = attributesOf(tag);
  const namespaces = { ...wrapper.context.namespaces };
  let base = wrapper.context.base;
  for (const [key, value] of attributes) {
    if (key === 'xmlns' || key.startsWith('xmlns:'))
      namespaces[key.slice('xmlns:'.length)] = unescapeText(value).trim();
    else if (key === 'xml:base') base = resolveBase(unescapeText(value).trim(), base);
  }
  return { ...wrapper, context: base ? { namespaces, base } : { namespaces }, code: attributes.get('code') };
}

/** What a server said in place of records. That a request matched nothing is no error. */
export function describeComplaint({ protocol, code, line, column }: Wrapper, content: string): Problem {
  const words = tidy(unescapeText(content.replace(/<[^!<>][^<>]*>/g, ' '))).slice(0, LONGEST_COMPLAINT);
  const message = `the ${protocol} server sent no record here, but this: ${[code, words].filter(Boolean).join(': ')}`;
  return { severity: code === 'noRecordsMatch' ? 'warning' : 'error', code: 'harvest-error', message, line, column };
}

/** Whether a start tag in a response says that its record has been deleted. */
export function marksDeletion(tag: string): boolean {
  return attributesOf(tag).get('status') === 'deleted';
}

/** The text that escaped XML stands for, CDATA sections included. */
export function unescapeText(text: string): string {
  return text.replace(/<!\[CDATA\[([\s\S]*?)\]\]>|&(#?\w+);/g, (reference, literal?: string, name = '') => {
    return literal ?? PREDEFINED_ENTITIES.get(name) ?? resolveCharacters(reference);
  });
}

function resolveBase(base: string, outer: string | undefined): string {
  return outer && URL.canParse(base, outer) ? new URL(base, outer).href : base;
}
