import type { Graph } from '../rdf/graph.js';
import { eac, rdf, TYPE } from '../rdf/vocabulary.js';
import { isElement, tidy, type XmlElement } from '../xml/tree.js';
import { TextIndex } from './text-index.js';

/** A text of the source, and where it first stands. */
export interface TextValue {
  line: number;
  path: string;
  text: string;
}

/** How much of a record's text its statements hold, the layout aside. */
export interface Coverage {
  /** The number of distinct text values. */
  values: number;
  onlyInLayout: TextValue[];
}

const LAYOUT = eac('layout');
const HTML = rdf('HTML');
const HTML_ESCAPES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };
/** Punctuation between two elements is no value. */
const MEANINGFUL = /[\p{L}\p{N}]/u;

/**
 * Looks for each text of the source in the graph. Where `someWithheld`, the graph must have its layout: a text that
 * is not there either is internal, and is neither counted nor listed.
 */
export function measureCoverage(root: XmlElement, graph: Graph, someWithheld: boolean): Coverage {
  const stated: string[] = [];
  const laidOut: string[] = [];
  const classes = new Set<string>();
  for (const resource of graph.resources()) {
    for (const type of resource.links(TYPE)) classes.add(type.replace(/^.*[#/]/, '').toLowerCase());
    for (const [predicate, object] of resource.statements()) {
      if (typeof object === 'string') stated.push(object);
      else if (predicate !== LAYOUT) stated.push(object.datatype === HTML ? withoutMarkup(object.text) : object.text);
      else if (someWithheld) gatherStrings(JSON.parse(object.text), laidOut);
    }
  }
  const [statements, layout] = [new TextIndex(stated), new TextIndex(laidOut)];
  const values = [...gatherValues(root, '', new Map()).values()];
  const missing = values.filter(({ text }) => !statements.holds(text) && !classes.has(text.toLowerCase()));
  const onlyInLayout = someWithheld ? missing.filter(({ text }) => layout.holds(text)) : missing;
  return { values: values.length - missing.length + onlyInLayout.length, onlyInLayout };
}

function gatherValues(element: XmlElement, above: string, values: Map<string, TextValue>): Map<string, TextValue> {
  const path = `${above}/${element.name}`;
  for (const child of element.children) {
    if (isElement(child)) gatherValues(child, path, values);
    const text = typeof child === 'string' ? tidy(child) : '';
    if (MEANINGFUL.test(text) && !values.has(text)) values.set(text, { line: element.line, path, text });
  }
  return values;
}

function gatherStrings(json: unknown, strings: string[]): void {
  if (typeof json === 'string') strings.push(json);
  else for (const member of Object.values(json ?? {})) gatherStrings(member, strings);
}

function withoutMarkup(html: string): string {
  return html.replace(/<[^>]*>/g, ' ').replace(/&\w+;/g, (entity) => HTML_ESCAPES[entity] ?? entity);
}
