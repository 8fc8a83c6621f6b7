import { ParsedRecord } from '../../convert/record-task.js';
import type { Settings } from '../../convert/worker-settings.js';
import { RecordScanner } from '../../input/record-scanner.js';
import { Findings } from '../../input/scan-results.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import type { Mapping } from '../../mapping/mapping.js';
import { isInternal } from '../../mapping/rules/internal-content.js';
import { InputError } from '../../problem.js';
import { type Resource, statementKey, type Term } from '../../rdf/graph.js';
import { rdf } from '../../rdf/vocabulary.js';
import { hasText } from '../../xml/compare.js';
import type { RecordSource } from '../../xml/record-source.js';
import { childElements, type XmlElement } from '../../xml/tree.js';
import { type Change, EditList } from './edit-list.js';
import { EncodedText } from './encoded-text.js';
import { RecordPatch } from './record-patch.js';
import { applyEdits, type TextEdit } from './source-spans.js';
import { TreeKeys } from './tree-keys.js';

/** One of the archive's own files, in which records are revised with no change to any other byte. */
export class MasterFile {
  /** In the order of the file. */
  readonly records: RecordSource[];
  private readonly content: EncodedText;
  private readonly edits = new Map<RecordSource, TextEdit[]>();
  private lineStarts: number[] | undefined;

  constructor(
    readonly name: string,
    readonly bytes: Buffer,
    private readonly settings: Settings,
    private readonly mappings: Mappings,
  ) {
    this.content = new EncodedText(bytes, name);
    const results = new Findings(name, settings.limits);
    const scanner = new RecordScanner(mappings.roots, results);
    results.attempt(() => {
      scanner.write(this.content.text);
      scanner.end();
    });
    this.records = results.take().filter((found) => 'text' in found);
  }

  /** The text of the file as it was read. */
  get text(): string {
    return this.content.text;
  }

  /** Parses one of its records or, given `text`, another that is read as if it stood in that one's place. */
  parse(
    source: RecordSource,
    { text = source.text, id, profile }: { text?: string; id?: string; profile?: string } = {},
  ): ParsedRecord {
    return new ParsedRecord({ source: { ...source, text }, id }, this.settings, this.mappings.withProfile(profile));
  }

  /**
   * Makes a record the same as `xml`, and checks that it then converts to the same statements. With `isPublic`, `xml`
   * lacks the record's internal content, which stays. Throws an {@link InputError} if that cannot be done.
   */
  revise(
    source: RecordSource,
    xml: string,
    { isPublic = false, profile }: { isPublic?: boolean; profile?: string } = {},
  ): { changes: Change[]; record: ParsedRecord } {
    const original = this.parse(source, { profile });
    const { mapping, id } = original;
    const revised = this.parse(source, { text: xml, id, profile });
    const { root } = original.document();
    const keys = new TreeKeys(mapping.model.isElementOnly, isPublic ? internalElements(root, mapping) : undefined);
    const list = new EditList(source, root, keys, this.content.spell);
    const patch = new RecordPatch(list, keys, (element, parent) => isInternal(element, mapping, parent));
    const model = mapping.model.root(root.name, root.namespace);
    patch.element(root, revised.document().root, { scope: source.namespaces ?? {}, model, inline: false });
    const { edits, changes } = list.finish();
    const record = this.parse(source, { text: applyEdits(source.text, edits), id, profile });
    if (!statesTheSame(record, revised, isPublic))
      this.fail(source, 'the result would not convert to the edited statements');
    const offset = edits.length > 0 ? this.offsetOf(source) : 0;
    this.edits.set(
      source,
      edits.map(({ start, end, text }) => ({ start: start + offset, end: end + offset, text })),
    );
    return { changes, record };
  }

  /** The file with its revisions. Throws an {@link InputError} if its bytes would not be read as the text. */
  revised(): { bytes: Buffer; text: string } {
    const edits = this.records.flatMap((source) => this.edits.get(source) ?? []);
    if (edits.length === 0) return { bytes: this.content.bytes, text: this.text };
    const [bytes, text] = [this.content.edited(edits), applyEdits(this.text, edits)];
    if (new EncodedText(bytes, this.name).text !== text) this.fail(undefined, 'its encoding would not hold them');
    return { bytes, text };
  }

  private offsetOf(source: RecordSource): number {
    const { text } = this;
    this.lineStarts ??= [0, ...[...text.matchAll(/\r\n?|\n/g)].map(({ 0: end, index }) => index + end.length)];
    const offset = (this.lineStarts[source.line - 1] ?? 0) + source.column - 1;
    return text.startsWith(source.text, offset) ? offset : this.fail(source, 'the record is packed as text in a reply');
  }

  private fail(source: RecordSource | undefined, reason: string): never {
    const message = `the edits cannot be made in place: ${reason}; use export -o for this record`;
    throw new InputError({ code: 'not-in-place', file: this.name, line: source?.line, message });
  }
}

/** The elements that a conversion withholds, without those inside them. */
export function internalElements(parent: XmlElement, mapping: Mapping, found = new Set<XmlElement>()): Set<XmlElement> {
  if (mapping.internal === undefined) return found;
  for (const child of childElements(parent)) {
    if (isInternal(child, mapping, parent)) found.add(child);
    else internalElements(child, mapping, found);
  }
  return found;
}

/** The same tree gives the same statements. Where indentation was added among text elements, only a conversion can tell. */
function statesTheSame(patched: ParsedRecord, revised: ParsedRecord, isPublic: boolean): boolean {
  const { mapping } = patched;
  const [ours, theirs] = [patched.document().root, revised.document().root];
  const hidden = isPublic ? internalElements(theirs, mapping, internalElements(ours, mapping)) : undefined;
  const isSame = (keys: TreeKeys): boolean => keys.of(ours) === keys.of(theirs);
  if (isSame(new TreeKeys(mapping.model.isElementOnly, hidden))) return true;
  if (!isSame(new TreeKeys((element) => !hasText(element), hidden))) return false;
  return statementsOf(patched, isPublic) === statementsOf(revised, isPublic);
}

function statementsOf(record: ParsedRecord, isPublic: boolean): string {
  const { graph } = record.convert({ layout: false, includeInternal: !isPublic, vocabularies: ['rico'] });
  const keysOf = (resource: Resource): string[] =>
    [...resource.statements()].map(
      ([predicate, object]) => `${resource.iri} ${statementKey(predicate, unindented(object))}`,
    );
  return [...graph.resources()].flatMap(keysOf).join('\n');
}

/** Wrapped XML is stated with its indentation, which an export sets anew. */
function unindented(term: Term): Term {
  const isXml = typeof term !== 'string' && term.datatype === rdf('XMLLiteral');
  return isXml ? { ...term, text: term.text.replace(/\s+/g, '') } : term;
}
