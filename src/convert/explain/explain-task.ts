import type { GroupSource } from '../../mapping/files/mapping-source.js';
import type { Mapping } from '../../mapping/mapping.js';
import { isEmpty } from '../../mapping/rules/element-text.js';
import { isInternal } from '../../mapping/rules/internal-content.js';
import type { Problem } from '../../problem.js';
import type { Statement } from '../../rdf/graph.js';
import { childElements, type XmlElement } from '../../xml/tree.js';
import { convertRecord } from '../engine/convert-record.js';
import { Trace } from '../engine/trace.js';
import { type ParsedRecord, recordTask } from '../record-task.js';
import type { Settings } from '../worker-settings.js';
import { type Extent, originsOf } from './origins.js';

/** What became of one element. */
export interface ExplainedElement<Stated = Statement> {
  line: number;
  column: number;
  /** Its name after those of the elements around it, as `a/b/c`. */
  path: string;
  /**
   * `read` by a rule; `inside` a value that an element around it holds whole; `empty`; `withheld` as internal; or
   * `unread`, so that only the layout keeps it.
   */
  fate: 'read' | 'inside' | 'empty' | 'withheld' | 'unread';
  /** The rule that took it: its `file:line`, the group that it stands in, and the groups that apply inside it. */
  rule?: { place: string; group?: string; inside: string[] };
  /** Each with the `file:line` of its own rule, if it has one. A `derived` one follows from other statements. */
  statements: { statement: Stated; rule?: string; derived: boolean }[];
  /** What no rule reads of it, or could not be read. */
  warnings: string[];
}

/** Converts a record, and tells of each of its elements in order. */
export const task = recordTask<Settings, { elements: ExplainedElement[] }>(
  import.meta.url,
  async (settings) => (record) => ({ elements: explain(record, settings) }),
);

function explain(record: ParsedRecord, { base, includeInternal, vocabularies }: Settings): ExplainedElement[] {
  const { id, mapping } = record;
  const document = record.document();
  const explained = new Map<XmlElement, ExplainedElement>();
  const [extents, parents] = [new Map<XmlElement, Extent>(), new Map<XmlElement, XmlElement | undefined>()];
  // Conversion takes the tree apart, so it is listed first.
  const list = (element: XmlElement, parent?: XmlElement): void => {
    const { line, column, name } = element;
    const withheld = !includeInternal && isInternal(element, mapping, parent);
    const fate = withheld ? 'withheld' : isEmpty(element, mapping) ? 'empty' : 'inside';
    const path = parent ? `${explained.get(parent)?.path}/${name}` : name;
    const extent: Extent = [extents.size, extents.size];
    explained.set(element, { line, column, path, fate, statements: [], warnings: [] });
    extents.set(element, extent);
    parents.set(element, parent);
    for (const child of withheld ? [] : childElements(element)) list(child, element);
    extent[1] = extents.size - 1;
  };
  list(document.root);

  const trace = new Trace();
  // With no layout, even what another standard adds is warned of.
  const options = { base, id, layout: false, includeInternal, vocabularies, trace };
  const warningsAt = byPlace(convertRecord(document, mapping, options).warnings);
  for (const { element, ...origin } of originsOf(trace, extents, mapping, base))
    explained.get(element)?.statements.push(origin);

  const groups = groupsOfRules(mapping);
  for (const [element, each] of explained) {
    const { source } = trace.rules.get(element) ?? {};
    const warnings = warningsAt.get(`${each.line}:${each.column}`) ?? [];
    const around = explained.get(parents.get(element) as XmlElement);
    each.statements.sort((a, b) => Number(a.derived) - Number(b.derived));
    if (source)
      Object.assign(each, {
        fate: 'read',
        rule: { place: source.where, group: groups.get(source.where), inside: source.rules?.use ?? [] },
      });
    else if (each.fate === 'inside' && (around?.fate === 'unread' || warnings.some(isUnmapped))) each.fate = 'unread';
    for (const warning of warnings)
      if (source || !isUnmapped(warning)) each.warnings.push(warning.message.replace(/; it is left out$/, ''));
  }
  return [...explained.values()];
}

const isUnmapped = ({ code }: Problem): boolean => code === 'unmapped';

function byPlace(problems: Problem[]): Map<string, Problem[]> {
  const found = new Map<string, Problem[]>();
  for (const problem of problems) {
    const place = `${problem.line}:${problem.column}`;
    found.set(place, [...(found.get(place) ?? []), problem]);
  }
  return found;
}

/** By the `file:line` of each rule, its group. */
function groupsOfRules({ source }: Mapping): Map<string, string> {
  const groups = new Map<string, string>();
  const visit = (group: GroupSource | undefined, name: string): void => {
    for (const rule of Object.values(group?.paths ?? {}).flat()) {
      groups.set(rule.where, name);
      for (const inner of [rule.rules, rule.annotation]) visit(inner, name);
    }
  };
  for (const [name, group] of Object.entries(source.groups ?? {})) visit(group, name);
  return groups;
}
