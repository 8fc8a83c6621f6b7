import type { Mapping } from '../../mapping/mapping.js';
import type { ValueContext } from '../../mapping/rules/codecs.js';
import { isInternal } from '../../mapping/rules/internal-content.js';
import type { Language } from '../../mapping/rules/language-in-force.js';
import type { ElementRule } from '../../mapping/rules/rule-set.js';
import type { Graph } from '../../rdf/graph.js';
import { linkIri } from '../../values/iri.js';
import { getAttribute, type XmlElement } from '../../xml/tree.js';
import type { Instalments } from './instalments.js';
import type { LayoutWriter } from './layout-writer.js';
import type { LinkAddresses } from './link-addresses.js';
import type { Trace } from './trace.js';

/** What holds for the whole of one record's conversion. */
export interface Conversion {
  mapping: Mapping;
  graph: Graph;
  trace: Trace | undefined;
  layout: LayoutWriter;
  base: string;
  /** The record's IRI, and its last segment. */
  record: string;
  id: string;
  /** The namespace of the record's root element. */
  namespace: string;
  /** The IRIs that nodes are to keep, by element. */
  names?: { of: ReadonlyMap<XmlElement, string>; all: ReadonlySet<string> } | undefined;
  addresses?: LinkAddresses;
  instalments?: Instalments | undefined;
  warn(element: XmlElement, code: string, message: string): void;
}

/** What an element inherits from those around it. */
export interface Context extends ValueContext {
  language: Language;
  internal: boolean;
  /** Whether it is internal by the word of an element that export will not write around it. */
  unmarked?: boolean;
}

/** The context inside an element that has attributes: its language, its base for links, and whether it is internal. */
export function contextAt(
  element: XmlElement,
  rule: ElementRule,
  around: Context,
  { mapping, warn }: Conversion,
): Context {
  const language = around.language.within(element, !rule.rules.attributes.has(mapping.language.script ?? ''));
  if (language.unknownCode && language.unknownCode !== around.language.unknownCode)
    warn(element, 'unknown-language', `"${language.unknownCode}" is no language code; the text gets no language tag`);
  const base = getAttribute(element, mapping.baseAttribute ?? '') ?? getAttribute(element, 'xml:base');
  const internal = around.internal || isInternal(element, mapping);
  if (language === around.language && internal === around.internal && !base) return around;
  return { ...around, language, internal, linkBase: (base && linkIri(base, around.linkBase)) || around.linkBase };
}

/** What another standard adds is expected, and worth a warning only when there is no layout to keep it. */
export function warnUnmapped({ layout, warn }: Conversion, element: XmlElement, what: string, foreign: boolean): void {
  if (foreign && layout.enabled) return;
  warn(element, 'unmapped', `no rule reads ${what}; ${layout.enabled ? 'only the layout keeps it' : 'it is left out'}`);
}
