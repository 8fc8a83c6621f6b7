/** The numbers under which the index knows IRIs. They are part of the store's format. */
import { stemOf } from '../../model/iris.js';
import type { Resource } from '../../rdf/graph.js';

/** How a node stands in a block. A greater number is the role of a subject in a block of bulk: see {@link bulkRole}. */
export const ROLE = { object: 0, subject: 1 } as const;

const FOLDERS = 2 ** 22;
const NAMES = 2 ** 31;

/** FNV-1a of a part of a text, with its high bits folded into the low ones. */
export function hashOf(text: string, start = 0, end = text.length): number {
  let hash = 0x811c9dc5;
  for (let i = Math.max(start, 0); i < end; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

/**
 * IRIs that differ only after their last slash get neighbouring keys, so one record's keys share a few pages of the
 * index. Two IRIs can have one key, so whoever looks a key up checks what it finds.
 */
export function keyOf(iri: string): number {
  const slash = iri.lastIndexOf('/');
  return (hashOf(iri, 0, slash) % FOLDERS) * NAMES + (hashOf(iri, slash) % NAMES);
}

export function bulkRole(predicate: string): number {
  return 2 + hashOf(predicate);
}

/** The rows of the index for a block, as JSON. A detail is found by its stem, and a link within the block needs no row. */
export function nodeRows(resources: Resource[], bulk: string | undefined): string {
  const subjects = new Set(resources.map(({ iri }) => iri));
  const known = new Set(bulk ? [] : subjects);
  const rows: [key: number, role: number][] = [];
  for (const { iri, objects } of resources) {
    if (bulk) rows.push([keyOf(iri), bulkRole(bulk)]);
    else if (!iri.includes('#') || !subjects.has(stemOf(iri))) rows.push([keyOf(iri), ROLE.subject]);
    for (const object of objects) {
      if (typeof object !== 'string' || known.has(object)) continue;
      known.add(object);
      rows.push([keyOf(object), ROLE.object]);
    }
  }
  return JSON.stringify(rows);
}
