import type { Problem } from '../problem.js';
import { decodeId } from '../values/iri.js';
import { wordsIri } from './heading.js';
import type { Link } from './review.js';

/** What to say about each item. */
export interface Offer {
  /** The archive's own identifier property, such as `P3599`. */
  idProperty?: string;
  /** The archive's own item, for "archives at". */
  archive?: string;
}

const ARCHIVES_AT = 'P485';
const REFERENCE_URL = 'S854';
/** The format has no escapes, and takes `|` for a tab and `/*` for the start of a comment. */
const UNWRITABLE = /["|\p{Cc}\u2028\u2029]|\/\*/u;
const PUBLIC_ADDRESS = /^https?:\/\/(?!(?:localhost|127\.[\d.]+|\[::1\])[:/])\S+$/;

/** Commands in QuickStatements' first format that offer accepted links back to Wikidata. A heading has nothing to offer. */
export function quickStatements(
  links: Link[],
  { idProperty, archive }: Offer,
): { commands: string[]; problems: Problem[] } {
  const commands = new Set<string>();
  const problems: Problem[] = [];
  for (const { agent, item, file, line } of links.filter((link) => !wordsIri(link.agent))) {
    if (idProperty) {
      const id = recordIdOf(agent);
      if (id && !UNWRITABLE.test(id)) commands.add([item, idProperty, `"${id}"`].join('\t'));
      else {
        const message = `QuickStatements cannot hold the identifier of ${agent}; add it to ${item} by hand`;
        problems.push({ severity: 'warning', code: 'unwritable-identifier', message, file, line });
      }
    }
    const reference = PUBLIC_ADDRESS.test(agent) && !UNWRITABLE.test(agent) ? [REFERENCE_URL, `"${agent}"`] : [];
    if (archive) commands.add([item, ARCHIVES_AT, archive, ...reference].join('\t'));
  }
  return { commands: [...commands], problems };
}

/** The `~2` of a repeated identifier is ours, and no part of the archive's. */
function recordIdOf(agent: string): string {
  return decodeId(agent.slice(agent.lastIndexOf('/') + 1).replace(/~\d+$/, ''));
}
