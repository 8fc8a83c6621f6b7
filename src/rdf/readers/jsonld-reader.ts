import { constants } from 'node:buffer';
import jsonld from 'jsonld';
import { countLines } from './decode.js';
import { type ExpandedNode, ExpandedReader } from './jsonld-expanded.js';
import { RdfSyntaxError, type Reader } from './reader.js';

/** How many members of a document's `@graph` are expanded at once. The expanded form is several times the size. */
const BATCH = 50;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [, message = '', position] = /^(.*?)(?: in JSON at position (\d+).*)?$/s.exec((error as Error).message) ?? [];
    const before = position ? text.slice(0, Number(position)) : /end of JSON/.test(message) && text;
    throw new RdfSyntaxError(message.replace(/\s+/g, ' '), before === false ? undefined : countLines(before) + 1);
  }
}

function* batches(document: unknown): Generator<object> {
  if (typeof document !== 'object' || !document) throw new RdfSyntaxError('it is neither an object nor an array', 1);
  const { '@context': context = {}, '@graph': members, ...rest } = document as Record<string, unknown>;
  if (!Array.isArray(members) || Object.keys(rest).length > 0) yield document;
  else {
    for (let at = 0; at < members.length; at += BATCH)
      yield { '@context': context, '@graph': members.slice(at, at + BATCH) };
  }
}

async function expand(document: object, base: string): Promise<ExpandedNode[]> {
  let remote: string | undefined;
  const documentLoader = (url: string): Promise<never> => {
    remote = url;
    return Promise.reject(new Error('not fetched'));
  };
  let unknownKey: string | undefined;
  const eventHandler = ({
    event,
  }: {
    event: { code: string; details: { property: string; expandedProperty: unknown } };
  }): void => {
    // A key that its context maps to null is meant to be dropped; one that it does not know is a mistake.
    if (event.code === 'invalid property' && event.details.expandedProperty !== null)
      unknownKey ??= event.details.property;
  };
  const options = { base, documentLoader, eventHandler };
  try {
    const nodes = await jsonld.expand(document, options);
    if (unknownKey !== undefined) throw new Error(`the key "${unknownKey}" is not in its context; define it there`);
    return nodes as unknown as ExpandedNode[];
  } catch (error) {
    if (remote === undefined) throw new RdfSyntaxError((error as Error).message);
    throw new RdfSyntaxError(
      `its context ${remote} is in another document, and none is ever fetched; put the context in the file`,
    );
  }
}

/** Reads JSON-LD whose contexts are in the document. */
export const readJsonLd: Reader = async (text, base, onQuad) => {
  let whole = '';
  for await (const chunk of text) {
    if (whole.length + chunk.length > constants.MAX_STRING_LENGTH) {
      throw new RdfSyntaxError('it is too large to be read whole, as JSON must be; use N-Quads');
    }
    whole += chunk;
  }
  const document = parse(whole);
  whole = '';
  const reader = new ExpandedReader(onQuad);
  for (const batch of batches(document)) {
    for (const node of await expand(batch, base)) reader.readNode(node, '');
  }
};
