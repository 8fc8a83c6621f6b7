import { MEGABYTE } from '../xml/input-limits.js';
import { advance, type Place } from '../xml/record-source.js';
import { RecordEnd } from './record-end.js';
import { Findings } from './scan-results.js';
import { localName, type Markup, readMarkup } from './tags.js';
import { TopLevel } from './top-level.js';
import { type Capture, TextWindow } from './window.js';
import { describeComplaint, marksDeletion, openWrapper, unescapeText, type Wrapper } from './wrapper.js';

const PACKED = /^\s*(&|<!\[CDATA\[)/;
/** The length of a tag is not held against a value by this much, so that the parser gives the exact verdict. */
const TAG_ALLOWANCE = 1000;
/** Each record that lacks its end tag means that the rest of the file is scanned again. */
const MAX_RESUMPTIONS = 20;

/** Cuts the records out of a file's text as it arrives. It throws an `InputError` where it cannot read on. */
export class RecordScanner {
  private readonly window: TextWindow;
  private readonly top: TopLevel;
  private readonly wrappers: Wrapper[] = [];
  private recordEnd: RecordEnd | undefined;
  /** The record that is being read, if it stands in a wrapper, and the length of its start tag. */
  private record: { capture: Capture; tagLength: number } | undefined;
  /** The content of a response's payload or complaint, until a record turns up in it. */
  private content: Capture | undefined;
  /** Whether a response has had a record, or a reason for having none. */
  private isAnswered = false;
  private sinceMarkup = 0;

  /** `roots` are the local names of the elements that are records. */
  constructor(
    private readonly roots: readonly string[],
    private readonly findings: Findings,
    start: Place = { line: 1, column: 1 },
  ) {
    this.window = new TextWindow(start);
    this.top = new TopLevel(this.window, findings);
  }

  write(text: string): void {
    const first = text.indexOf('<');
    const run = this.sinceMarkup + (first < 0 ? text.length : first);
    if (run > this.findings.limits.valueSize + TAG_ALLOWANCE) this.findings.exceed('valueSize', this.flush());
    this.sinceMarkup = first < 0 ? run : text.length - text.lastIndexOf('<');
    if (this.window.offer(text)) this.scan();
  }

  /** Scans all that has been written, and says where it ends. */
  flush(): Place {
    this.scan();
    return this.window.end();
  }

  end(): void {
    this.scan();
    for (let count = 0; count < MAX_RESUMPTIONS && this.resume(); count++) this.scan();
    const { window, top, findings } = this;
    const wrapper = this.wrappers.at(-1);
    const inMarkup = window.at < window.text.length;
    const isDocumentOpen = this.recordEnd || wrapper || (inMarkup && !top.hasElement);
    const unfinished = this.record?.capture ?? (isDocumentOpen ? top.document : undefined);
    if (unfinished) {
      // The parser can say best what is wrong with it.
      findings.record(unfinished, window.take(unfinished, window.text.length), this.record && wrapper?.context);
    } else if (wrapper || inMarkup) {
      const inside = wrapper ? `<${wrapper.name}> of line ${wrapper.line}` : 'a tag or comment';
      top.finish();
      const message = `the file ends inside ${inside}, so records may be missing; fetch or copy it again`;
      findings.fail('cut-short', message, window.end());
    } else if (top.hasElement) top.finish();
    else
      findings.fail(
        'no-record',
        top.hasMarkup ? 'the file ends before any element' : 'the file is empty',
        window.end(),
      );
  }

  private scan(): void {
    const { window, findings } = this;
    window.slide();
    while (this.recordEnd ? this.readRecord(this.recordEnd) : this.readOutside());

    const { valueSize, recordSize, depth } = findings.limits;
    if (window.text.length - window.at > valueSize + TAG_ALLOWANCE)
      findings.exceed('valueSize', window.placeOf(window.at));
    if (this.recordEnd && this.recordEnd.nesting > depth) findings.exceed('depth', window.placeOf(window.at));
    const held = this.record?.capture ?? this.content ?? this.top.document;
    if (!held || window.lengthOf(held, window.at) <= recordSize) return;
    if (this.recordEnd || this.content) findings.exceed('recordSize', held);
    const message = `no record starts in the first ${recordSize / MEGABYTE} MB; to read on, raise --max-record-size`;
    findings.fail('limit-exceeded', message, held);
  }

  private readRecord(recordEnd: RecordEnd): boolean {
    const hasEnded = recordEnd.find(this.window);
    if (hasEnded) this.closeRecord();
    return hasEnded;
  }

  private closeRecord(): void {
    const { window } = this;
    const capture = this.record?.capture;
    if (capture) this.findings.record(capture, window.take(capture, window.at), this.wrappers.at(-1)?.context);
    else this.top.extend();
    this.record = this.recordEnd = undefined;
  }

  /** Reads up to and including the next markup outside a record. False if more text is needed. */
  private readOutside(): boolean {
    const { window } = this;
    const isTopLevel = this.wrappers.length === 0;
    const next = window.text.indexOf('<', window.at);
    const at = next < 0 ? window.text.length : next;
    if (isTopLevel) this.top.skipTo(at);
    const markup = next < 0 ? undefined : readMarkup(window.text, at);
    window.at = markup?.end ?? at;
    if (!markup) return false;
    if (markup.kind === 'unreadable') this.breakOff('a "<" that starts no tag must be written &lt;', at);
    if (markup.kind === 'end') this.close(markup.name, at);
    else if (isTopLevel) this.top.read(markup.kind, at);
    if (markup.kind === 'start') this.open(markup, at);
    return true;
  }

  private open(tag: Markup & { kind: 'start' }, at: number): void {
    const { window, wrappers, findings } = this;
    const parent = wrappers.at(-1);
    if (this.roots.includes(localName(tag.name))) {
      if (parent) {
        this.dropCandidates();
        this.isAnswered = true;
        this.record = { capture: window.capture(at), tagLength: tag.end - at };
      }
      if (tag.isEmpty) this.closeRecord();
      else this.recordEnd = new RecordEnd(tag.name);
      return;
    }
    if (wrappers.length >= findings.limits.depth) findings.exceed('depth', window.placeOf(at));
    const text = window.text.slice(at, tag.end);
    const wrapper = openWrapper(tag.name, text, window.placeOf(at), parent);
    if (wrapper.protocol) this.isAnswered ||= wrapper.role !== undefined || marksDeletion(text);
    if (wrapper.protocol && (this.top.document || wrapper.role)) this.dropCandidates();
    if (wrapper.role) this.content = window.capture(tag.end);
    wrappers.push(wrapper);
    if (tag.isEmpty) this.close(tag.name, tag.end);
  }

  private close(name: string, at: number): void {
    const wrapper = this.wrappers.pop();
    if (!wrapper) this.breakOff(`found </${name}> after the last element has ended; remove it`, at);
    if (wrapper.name !== name) {
      const message = `found </${name}> where <${wrapper.name}> of line ${wrapper.line} should end; add or correct an end tag`;
      this.breakOff(message, at);
    }
    const { content } = this;
    if (content && wrapper.role) {
      this.content = undefined;
      const text = this.window.take(content, at);
      if (wrapper.role === 'complaint')
        this.findings.add({ ...describeComplaint(wrapper, text), file: this.findings.file });
      else if (PACKED.test(text)) this.unpack(text, content);
      else if (text.trim()) this.findings.record(content, text, wrapper.context);
    }
    if (this.wrappers.length > 0) return;
    this.top.extend();
    if (wrapper.protocol && !this.isAnswered) {
      this.findings.report(
        'error',
        'no-record',
        `this ${wrapper.protocol} response holds no record; check the request`,
        wrapper,
      );
    }
  }

  /** Reads a record that a response holds as a string. Its declaration cannot be first in the file, so that is no fault. */
  private unpack(text: string, place: Place): void {
    const packed = new Findings(this.findings.file, this.findings.limits);
    packed.encoding = this.findings.encoding;
    const scanner = new RecordScanner(this.roots, packed, place);
    packed.attempt(() => {
      scanner.write(unescapeText(text));
      scanner.end();
    });
    for (const item of packed.take()) if ('text' in item || item.severity === 'error') this.findings.add(item);
  }

  /**
   * A record in a list that lacks its end tag has swallowed those after it. If the list itself is complete, this
   * reports the record and goes back to the next one.
   */
  private resume(): boolean {
    const { record, recordEnd, window, wrappers } = this;
    if (!record || recordEnd?.firstNamesake === undefined) return false;
    const text = window.peek(record.capture);
    if (!text.trimEnd().endsWith(`</${wrappers[0]?.name}>`)) return false;
    const cut = record.tagLength + recordEnd.firstNamesake;
    const next = advance(record.capture, text.slice(0, cut));
    const message = `this record has no end tag; add </${recordEnd.name}> before the next record, of line ${next.line}`;
    this.findings.report('error', 'not-well-formed', message, record.capture);
    this.record = this.recordEnd = undefined;
    window.restart(text.slice(cut), next);
    return true;
  }

  private dropCandidates(): void {
    this.top.abandon();
    this.window.drop(this.content);
    this.content = undefined;
  }

  private breakOff(message: string, at: number): never {
    this.top.finish();
    this.findings.fail('not-well-formed', message, this.window.placeOf(at));
  }
}
