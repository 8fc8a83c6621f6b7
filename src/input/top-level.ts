import { tidy } from '../xml/tree.js';
import type { Findings } from './scan-results.js';
import type { Markup } from './tags.js';
import type { Capture, TextWindow } from './window.js';

/** Besides white space: the byte-order mark of a file that was appended, and the padding that old programs leave. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the padding is control characters
const NOT_FILLER = /[^ \t\r\n\ufeff\0\x1a]/;
const EXCERPT_LENGTH = 30;

/**
 * What stands outside all elements of a file. It keeps the whole document for as long as that may be the record, and
 * reads documents that were joined end to end one after the other.
 */
export class TopLevel {
  document: Capture | undefined;
  hasElement = false;
  hasMarkup = false;
  /** Where in the document its element, or the last comment after that, ends. */
  private length: number | undefined;

  constructor(
    private readonly window: TextWindow,
    private readonly findings: Findings,
  ) {
    this.document = window.capture(0);
  }

  /** Checks that there is no text from where the window stands up to `to`. */
  skipTo(to: number): void {
    const { window, findings } = this;
    const offset = window.text.slice(window.at, to).search(NOT_FILLER);
    if (offset < 0) return;
    const at = window.at + offset;
    const excerpt = JSON.stringify(tidy(window.text.slice(at, Math.min(to, at + EXCERPT_LENGTH))));
    const place = window.placeOf(at);
    if (!this.hasMarkup) findings.fail('not-xml', `this is not XML: it starts with ${excerpt}, not with a tag`, place);
    this.finish();
    findings.fail('not-well-formed', `the text ${excerpt} stands outside the first and last tags; remove it`, place);
  }

  /** Takes note of the markup from `at` to where the window stands. */
  read(kind: Markup['kind'], at: number): void {
    const { window, findings } = this;
    if (kind === 'declaration') {
      const place = window.placeOf(at);
      if (!this.hasElement && (place.line > 1 || place.column > 1)) {
        const message = 'the XML declaration must be the very first thing in a file; what stands before it was skipped';
        findings.report('warning', 'late-declaration', message, place);
      }
      this.restart(window.at);
      findings.doctype = undefined;
    } else if (kind === 'doctype' || kind === 'start') {
      if (this.hasElement) this.restart(at);
      if (kind === 'start') this.hasElement = true;
      else findings.doctype = window.text.slice(at, window.at);
    } else if (this.hasElement) this.extend();
    this.hasMarkup = true;
  }

  /** Makes the document reach to where the window stands. */
  extend(): void {
    if (this.document) this.length = this.window.lengthOf(this.document, this.window.at);
  }

  /** Hands on the document if its element is complete. */
  finish(): void {
    const { document, length, window } = this;
    if (document && length) this.findings.record(document, window.take(document, window.at).slice(0, length));
    this.abandon();
  }

  /** The document has turned out to be a wrapper. */
  abandon(): void {
    this.window.drop(this.document);
    this.document = this.length = undefined;
  }

  private restart(at: number): void {
    this.finish();
    this.document = this.window.capture(at);
    this.hasElement = false;
  }
}
