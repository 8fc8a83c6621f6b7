import { InputError, type Problem } from '../problem.js';
import { type Limits, limitError } from '../xml/limits.js';
import type { Place, RecordSource } from '../xml/source.js';
import { tidy } from '../xml/tree.js';
import { localName, type Markup, readMarkup } from './markup.js';
import { RecordEnd } from './record-end.js';
import { type Capture, TextWindow } from './window.js';
import { type Context, openWrapper, unescapeText, type Wrapper } from './wrapper.js';

export interface ScanOptions {
  /** The local names of the elements that are records. */
  roots: readonly string[];
  limits: Limits;
}

/** Besides white space: the byte-order mark of a file that was appended, and the padding that old programs leave. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the padding is control characters
const NOT_FILLER = /[^ \t\r\n\ufeff\0\x1a]/;
const EMPTY_ANSWER = 'noRecordsMatch';

/** Cuts the records out of a file's text as it arrives. It throws an {@link InputError} where it cannot read on. */
export class RecordScanner {
  /** Records and problems in the order of the file. The caller empties it. */
  readonly found: (RecordSource | Problem)[] = [];
  private readonly window: TextWindow;
  private readonly wrappers: Wrapper[] = [];
  /** The record that is being read, if it stands in a wrapper. */
  private record: Capture | undefined;
  private recordEnd: RecordEnd | undefined;
  /** The whole document, for as long as it may turn out to be the record. */
  private document: Capture | undefined;
  /** Where the document's element, or the last comment after it, ends in {@link document}. */
  private documentLength: number | undefined;
  /** The content of a response's payload or complaint, until a record turns up in it. */
  private content: Capture | undefined;
  private doctype: string | undefined;
  private hasElement = false;
  private hasMarkup = false;
  private waiting: string[] = [];
  private waitingLength = 0;
  private sinceMarkup = 0;

  constructor(
    private readonly file: string,
    private readonly options: ScanOptions,
    start: Place = { line: 1, column: 1 },
  ) {
    this.window = new TextWindow(start);
    this.document = this.window.capture(0);
  }

  write(text: string): void {
    const { window, options } = this;
    const first = text.indexOf('<');
    if (this.sinceMarkup + (first < 0 ? text.length : first) > options.limits.valueSize)
      this.exceed('valueSize', window.end());
    this.sinceMarkup = first < 0 ? this.sinceMarkup + text.length : text.length - text.lastIndexOf('<');
    this.waiting.push(text);
    this.waitingLength += text.length;
    // Markup that has not ended is read again only when there is twice as much, or a long comment would take for ever.
    if (this.waitingLength >= window.text.length - window.at) this.scan();
  }

  /** Where the text ends that has been written so far. */
  position(): Place {
    this.scan();
    return this.window.end();
  }

  end(): void {
    this.scan();
    const { window } = this;
    const wrapper = this.wrappers.at(-1);
    const unfinished = this.record ?? (this.recordEnd || !this.hasElement || wrapper ? this.document : undefined);
    // The parser can say best what is wrong with a record, and a file may have meant to be one.
    if (unfinished && this.hasMarkup && (this.hasElement || window.at < window.text.length)) {
      this.emit(unfinished, window.take(unfinished, window.text.length), this.record && wrapper?.context);
    } else if (wrapper || window.at < window.text.length) {
      this.endDocument();
      const inside = wrapper ? `<${wrapper.name}> of line ${wrapper.line}` : 'a tag or comment';
      this.fail(
        'cut-short',
        `the file ends inside ${inside}, so records may be missing; fetch or copy it again`,
        window.end(),
      );
    } else if (this.hasElement) this.endDocument();
    else
      this.fail('no-record', this.hasMarkup ? 'the file has no elements, so no record' : 'the file is empty', {
        line: 1,
        column: 1,
      });
  }

  private scan(): void {
    const { window } = this;
    if (this.waiting.length === 0) return;
    window.append(this.waiting.length === 1 ? (this.waiting[0] as string) : this.waiting.join(''));
    this.waiting = [];
    this.waitingLength = 0;
    while (this.recordEnd ? this.readRecord(this.recordEnd) : this.readOutside());

    const { valueSize, recordSize } = this.options.limits;
    if (window.text.length - window.at > valueSize + 100) this.exceed('valueSize', window.placeOf(window.at));
    for (const capture of [this.record, this.content, this.document]) {
      if (!capture || window.lengthOf(capture, window.at) <= recordSize) continue;
      if (capture !== this.document || this.wrappers.length === 0) this.exceed('recordSize', capture);
      this.fail(
        'no-record',
        `no record starts in the first ${recordSize / 1e6} MB of this file; to read on, raise --max-record-size`,
        capture,
      );
    }
  }

  private readRecord(recordEnd: RecordEnd): boolean {
    if (!recordEnd.find(this.window)) return false;
    this.closeRecord();
    return true;
  }

  private closeRecord(): void {
    const { record, window } = this;
    if (record) this.emit(record, window.take(record, window.at), this.wrappers.at(-1)?.context);
    else this.extendDocument();
    this.record = this.recordEnd = undefined;
  }

  /** Reads up to and including the next markup outside a record. False if more text is needed. */
  private readOutside(): boolean {
    const { window } = this;
    const next = window.text.indexOf('<', window.at);
    const at = next < 0 ? window.text.length : next;
    if (this.wrappers.length === 0) this.refuseText(at);
    window.at = at;
    if (next < 0) return false;
    const markup = readMarkup(window.text, at);
    if (!markup) return false;
    window.at = markup.end;
    if (markup.kind === 'start') this.open(markup, at);
    else if (markup.kind === 'end') this.close(markup.name, at);
    else if (markup.kind === 'unreadable') this.breakOff('a "<" that starts no tag must be written &lt;', at);
    else if (this.wrappers.length === 0) this.readProlog(markup.kind, at);
    this.hasMarkup = true;
    return true;
  }

  private readProlog(kind: Markup['kind'], at: number): void {
    const { window } = this;
    if (kind === 'declaration') {
      const place = window.placeOf(at);
      if (!this.hasElement && (place.line > 1 || place.column > 1)) {
        const message = 'the XML declaration must be the very first thing in a file; what stands before it was skipped';
        this.found.push({ severity: 'warning', code: 'late-declaration', message, file: this.file, ...place });
      }
      this.nextDocument(window.at);
    } else if (kind === 'doctype') {
      if (this.hasElement) this.nextDocument(at);
      this.doctype = window.text.slice(at, window.at);
    } else if (this.hasElement) this.extendDocument();
  }

  private open(tag: Markup & { kind: 'start' }, at: number): void {
    const { window, wrappers } = this;
    const parent = wrappers.at(-1);
    if (!parent && this.hasElement) this.nextDocument(at, this.doctype);
    this.hasElement = true;
    if (this.options.roots.includes(localName(tag.name))) {
      if (parent) {
        this.dropCandidates();
        this.record = window.capture(at);
      }
      if (tag.isEmpty) this.closeRecord();
      else this.recordEnd = new RecordEnd(tag.name);
      return;
    }
    if (wrappers.length >= this.options.limits.depth) this.exceed('depth', window.placeOf(at));
    const wrapper = openWrapper(tag.name, window.text.slice(at, tag.end), window.placeOf(at), parent);
    if (wrapper.protocol && (this.document || wrapper.role)) this.dropCandidates();
    if (wrapper.role) this.content = window.capture(tag.end);
    wrappers.push(wrapper);
    if (tag.isEmpty) this.close(tag.name, tag.end);
  }

  private close(name: string, at: number): void {
    const wrapper = this.wrappers.at(-1);
    if (wrapper?.name !== name) {
      const fault = wrapper
        ? `where <${wrapper.name}> of line ${wrapper.line} should end`
        : 'after the last element has ended';
      this.breakOff(`found </${name}> ${fault}; add or correct an end tag`, at);
      return;
    }
    const { content } = this;
    this.wrappers.pop();
    if (content && wrapper.role) {
      this.content = undefined;
      const text = this.window.take(content, at);
      if (wrapper.role === 'complaint') this.complain(wrapper, text);
      else this.unpack(content, text, wrapper.context);
    }
    if (this.wrappers.length === 0) this.extendDocument();
  }

  /** A payload with no element that is known as a record is a record packed as a string, or one under another name. */
  private unpack(place: Place, text: string, context: Context): void {
    if (/^\s*(&|<!\[CDATA\[)/.test(text)) {
      const packed = new RecordScanner(this.file, this.options, place);
      let failure: Problem[] = [];
      try {
        packed.write(unescapeText(text));
        packed.end();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        failure = [error.problem];
      }
      for (const item of [...packed.found, ...failure])
        if (!('code' in item) || item.severity === 'error') this.found.push(item);
    } else if (text.trim()) this.emit(place, text, context);
  }

  private complain({ protocol, code, line, column }: Wrapper, content: string): void {
    const words = tidy(unescapeText(content.replace(/<[^!<>][^<>]*>/g, ' '))).slice(0, 300);
    const message = `the ${protocol} server sent no record here, but this: ${[code, words].filter(Boolean).join(': ')}`;
    const severity = code === EMPTY_ANSWER ? 'warning' : 'error';
    this.found.push({ severity, code: 'harvest-error', message, file: this.file, line, column });
  }

  private breakOff(message: string, at: number): void {
    this.endDocument();
    this.fail('not-well-formed', message, this.window.placeOf(at));
  }

  private refuseText(to: number): void {
    const { window } = this;
    const offset = window.text.slice(window.at, to).search(NOT_FILLER);
    if (offset < 0) return;
    const at = window.at + offset;
    const excerpt = JSON.stringify(tidy(window.text.slice(at, Math.min(to, at + 30))));
    if (this.hasMarkup) this.breakOff(`the text ${excerpt} stands outside the first and last tags; remove it`, at);
    this.fail('not-xml', `this is not XML: it starts with ${excerpt}, not with a tag`, window.placeOf(at));
  }

  private extendDocument(): void {
    if (this.document) this.documentLength = this.window.lengthOf(this.document, this.window.at);
  }

  /** Files that were joined end to end are read one after the other. */
  private nextDocument(at: number, doctype?: string): void {
    this.endDocument();
    this.document = this.window.capture(at);
    this.doctype = doctype;
    this.hasElement = false;
  }

  private endDocument(): void {
    const { document, documentLength, window } = this;
    if (document && documentLength) this.emit(document, window.take(document, window.at).slice(0, documentLength));
    window.drop(document);
    this.document = this.documentLength = undefined;
  }

  private dropCandidates(): void {
    this.window.drop(this.document);
    this.window.drop(this.content);
    this.document = this.content = undefined;
  }

  private emit(place: Place, text: string, context?: Context): void {
    if (text.length > this.options.limits.recordSize) this.exceed('recordSize', place);
    const source: RecordSource = { file: this.file, text, line: place.line, column: place.column, ...context };
    if (this.doctype) source.doctype = this.doctype;
    this.found.push(source);
  }

  private exceed(limit: keyof Limits, { line, column }: Place): never {
    throw limitError(limit, this.options.limits, { file: this.file, line, column });
  }

  private fail(code: string, message: string, { line, column }: Place): never {
    throw new InputError({ code, message, file: this.file, line, column });
  }
}
