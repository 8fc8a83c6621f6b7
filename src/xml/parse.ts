import { InputError, type Problem } from '../problem.js';
import { bareAmpersands, escapeAmpersands } from './ampersands.js';
import { TreeBuilder } from './builder.js';
import { Entities, PREDEFINED_ENTITIES } from './entities.js';
import { explainFault } from './faults.js';
import { DEFAULT_LIMITS, type Limits } from './input-limits.js';
import { advance, type Place, type RecordSource } from './record-source.js';
import { Reporter } from './reporter.js';
import { createSaxes, type Saxes } from './saxes.js';
import type { XmlDocument } from './tree.js';

export type { RecordSource } from './record-source.js';

/** Holds the place, in a text, of an entity that has elements in it. XML allows this character nowhere. */
const MARKUP = '\0';

/**
 * Parses one record, mending what can be mended without a guess. Throws an {@link InputError} at anything else.
 * Elements with a name in `folding` take less memory until they are read.
 */
export function parseRecord(
  source: RecordSource,
  limits: Limits = DEFAULT_LIMITS,
  folding?: ReadonlySet<string>,
): { document: XmlDocument; warnings: Problem[] } {
  const parser = new RecordParser(source, limits, folding);
  try {
    return parser.parse();
  } catch (error) {
    // saxes reads from an ampersand to the next semicolon, however far, so any fault may come from a bare one.
    const bare = error instanceof InputError ? bareAmpersands(source.text, parser.doctype?.end ?? 0) : [];
    if (bare.length === 0) throw error;
    const parsed = new RecordParser({ ...source, text: escapeAmpersands(source.text, bare) }, limits, folding).parse();
    const others = bare.length > 1 ? `, here and in ${bare.length - 1} more places` : '';
    const message = `an "&" that starts no entity must be written &amp;; it was read as if it were${others}`;
    const place = advance(source, source.text.slice(0, bare[0]));
    parsed.warnings.unshift({ severity: 'warning', code: 'bare-ampersand', message, file: source.file, ...place });
    return parsed;
  }
}

/** Parses a whole document that is in hand. Whatever {@link parseRecord} would mend is an error here. */
export function parseXml(text: string): XmlDocument {
  const { document, warnings } = parseRecord({ file: '', text, line: 1, column: 1 });
  if (warnings[0]) throw new InputError(warnings[0]);
  return document;
}

class RecordParser {
  private readonly saxes = createSaxes(false);
  private readonly reporter: Reporter;
  private readonly builder: TreeBuilder;
  private entities: Entities | undefined;
  doctype: { place: Place; end: number } | undefined;
  private readonly markup: string[] = [];
  private referenceLength = 0;

  constructor(
    private readonly source: RecordSource,
    private readonly limits: Limits,
    folding: ReadonlySet<string> | undefined,
  ) {
    this.reporter = new Reporter(source.file, limits, () => ({
      line: this.saxes.line,
      column: Math.max(1, this.saxes.column + 1 - this.referenceLength),
    }));
    this.builder = new TreeBuilder(source.namespaces ?? {}, limits, this.reporter, folding);
  }

  parse(): { document: XmlDocument; warnings: Problem[] } {
    const { saxes, source, builder } = this;
    let line = 0;
    let column = 0;
    this.listen(saxes, source.text);
    saxes.on('opentagstart', ({ name }) => {
      line = saxes.line;
      column = saxes.column - name.length - 1;
      if (saxes.column === 0) {
        line--;
        column = this.columnOf(source.text.lastIndexOf('<', saxes.position - 1));
      }
    });
    saxes.on('opentag', ({ name }) => builder.open(name, line, column));
    saxes.on('doctype', (text) => {
      const start = Math.max(0, source.text.indexOf('<!DOCTYPE'));
      this.doctype = { place: advance(source, source.text.slice(0, start)), end: saxes.position };
      this.entities = new Entities(text, this.limits, this.reporter);
    });
    saxes.line = source.line;
    saxes.column = source.column - 1;
    saxes.write(source.text).close();

    if (this.doctype) this.entities?.reportUnread(this.doctype.place);
    const document = builder.finish();
    if (source.base) document.base = source.base;
    const { unparsed } = this.entities ?? new Entities(source.doctype, this.limits, this.reporter);
    if (unparsed.size > 0) document.entities = unparsed;
    return { document, warnings: this.reporter.warnings };
  }

  private listen(saxes: Saxes, text: string): void {
    const { builder } = this;
    saxes.ENTITIES = new Proxy({}, { get: (_, name: string) => PREDEFINED_ENTITIES.get(name) ?? this.entity(name) });
    saxes.on('attribute', ({ name, value }) => {
      if (this.markup.length > 0)
        this.reporter.fail('not-well-formed', `the value of ${name} uses an entity with tags in it`);
      builder.attribute(name, value);
    });
    saxes.on('closetag', () => builder.close());
    saxes.on('text', (content) => (this.markup.length > 0 ? this.textWithMarkup(content) : builder.text(content)));
    saxes.on('cdata', (content) => builder.text(content));
    saxes.on('comment', (content) => builder.aside({ kind: 'comment', text: content }));
    saxes.on('processinginstruction', ({ target, body }) => builder.aside({ kind: 'instruction', target, text: body }));
    saxes.on('error', ({ message }) => this.fail(message.replace(/^\d+:\d+: /, ''), text, saxes));
  }

  private entity(name: string): string | undefined {
    this.entities ??= new Entities(this.source.doctype, this.limits, this.reporter);
    this.referenceLength = name.length + 2;
    const replacement = this.entities.resolve(name);
    this.referenceLength = 0;
    if (typeof replacement !== 'object') return replacement;
    this.markup.push(replacement.markup);
    return MARKUP;
  }

  /** The elements that an entity brings are placed where the text with the reference ends. */
  private textWithMarkup(content: string): void {
    const fragments = this.markup.splice(0);
    for (const [index, text] of content.split(MARKUP).entries()) {
      this.builder.text(text);
      const fragment = fragments[index];
      if (fragment === undefined) continue;
      const saxes = createSaxes(true);
      this.listen(saxes, fragment);
      saxes.on('opentag', ({ name }) => this.builder.open(name, this.saxes.line, this.saxes.column));
      saxes.write(fragment).close();
    }
  }

  private columnOf(offset: number): number {
    const { text, column } = this.source;
    let start = offset;
    while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
    return offset - start + (start === 0 ? column : 1);
  }

  private fail(reason: string, text: string, saxes: Saxes): void {
    // The builder mends this one, and also sees the repeats that hide behind two prefixes.
    if (reason.startsWith('duplicate attribute')) return;
    if (reason.startsWith('no whitespace between attributes')) {
      const place = { line: this.saxes.line, column: this.saxes.column };
      this.reporter.warn(
        'missing-space',
        'a space is missing before this attribute; it was read as if it were there',
        place,
      );
      return;
    }
    const inEntity = saxes !== this.saxes;
    const { code, message, offset } = explainFault(reason, {
      text,
      offset: Math.min(saxes.position, text.length),
      encoding: this.source.encoding,
      open: this.builder.current,
      closed: this.builder.closed,
    });
    if (inEntity)
      this.reporter.fail(
        'not-well-formed',
        `an entity used here is not well-formed XML (${reason}); mend it in the DOCTYPE`,
      );
    this.reporter.fail(code, message, advance(this.source, text.slice(0, Math.max(0, offset))));
  }
}
