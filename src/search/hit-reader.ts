import { UNTITLED } from '../model/entries.js';
import { notesOf, plainText } from '../model/entry-text.js';
import { IDENTIFIER, labelOf, summaryOf, texts } from '../model/labels.js';
import { ONLINE, shelfMarkOf } from '../model/units.js';
import { NodeReader } from '../store/node-reader.js';
import type { Store } from '../store/store.js';
import type { StoredEntry } from '../store/tables/entry-index.js';
import type { Hit, Named } from './search-index.js';

const SUMMARY = 400;

/** Reads what a list of results shows of entries. It remembers what it has read, so it serves for one list. */
export class HitReader {
  private readonly readers = new Map<string, NodeReader>();

  constructor(private readonly store: Store) {}

  named(entry: StoredEntry): Named {
    // A part with no title goes by its reference or its date.
    const standIn = entry.parent && entry.label.text === UNTITLED && labelOf(this.nodesOf(entry).of(entry.iri));
    return { iri: entry.iri, label: plainText(standIn && standIn.text !== entry.iri ? standIn : entry.label) };
  }

  /** With the texts that it can be found by. */
  hit(entry: StoredEntry): Hit {
    const notes = notesOf(this.nodesOf(entry), entry);
    return { ...this.listed(entry), names: entry.names.slice(1).map(plainText), notes };
  }

  listed(entry: StoredEntry): Hit {
    const { type, begin, end, label } = entry;
    const nodes = this.nodesOf(entry);
    const resource = nodes.of(entry.iri);
    const above = nodes.above(entry);
    const isUnit = type === 'collection' || type === 'component';
    const summary = type === 'component' ? undefined : summaryOf(resource);
    const line = [...above.map(({ iri }) => iri), entry.iri];
    return {
      ...this.named(entry),
      type,
      language: label.language || undefined,
      begin,
      end,
      path: above.map((unit) => this.named(unit)),
      reference: isUnit ? texts(resource, IDENTIFIER)[0]?.text : undefined,
      containers: isUnit ? shelfMarkOf(nodes, line) : undefined,
      isOnline: resource.first(ONLINE) !== undefined || undefined,
      names: [],
      notes: [],
      summary: summary && plainText(summary).slice(0, SUMMARY),
    };
  }

  nodesOf({ graph }: StoredEntry): NodeReader {
    const reader = this.readers.get(graph) ?? new NodeReader(this.store, graph);
    this.readers.set(graph, reader);
    return reader;
  }
}
