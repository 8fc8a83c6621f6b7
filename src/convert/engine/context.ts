import type { ValueContext } from '../../mapping/codecs.js';
import type { Language } from '../../mapping/language.js';
import type { Mapping } from '../../mapping/mapping.js';
import type { Graph } from '../../rdf/graph.js';
import type { XmlElement } from '../../xml/tree.js';
import type { LayoutWriter } from './layout-writer.js';

/** What holds for the whole of one record's conversion. */
export interface Conversion {
  mapping: Mapping;
  graph: Graph;
  layout: LayoutWriter;
  base: string;
  /** The record's IRI, and its last segment. */
  record: string;
  id: string;
  /** The namespace of the record's root element. */
  namespace: string;
  warn(element: XmlElement, code: string, message: string): void;
}

/** What an element inherits from those around it. */
export interface Context extends ValueContext {
  language: Language;
  internal: boolean;
  /** Whether it is internal by the word of an element that export will not write around it. */
  unmarked?: boolean;
}
