import { MEGABYTE } from '../xml/input-limits.js';
import { readMarkup } from './tags.js';
import type { TextWindow } from './window.js';

const MAX_PATTERNS = 100;
const patterns = new Map<string, RegExp>();
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const SLASH = 0x2f;
/** Up to this size a record is cheap to hand on, and the parser can be left to find that it is nested too deep. */
const LARGE_RECORD = 4 * MEGABYTE;

/**
 * Finds where a record's element ends. It stops only at tags of the record's own name and at the markup that could
 * hide one, which is why cutting records out costs a small part of parsing them.
 */
export class RecordEnd {
  /** In a large record, elements are nested at least this deep where the window stands. */
  nesting = 0;
  /** How far after the record's start tag the next start tag of the same name stands, if there is one. */
  firstNamesake: number | undefined;
  private namesakesOpen = 1;
  private length = 0;
  private readonly pattern: RegExp;

  constructor(readonly name: string) {
    this.pattern = patternFor(name);
  }

  /** Reads on. True once the window stands just after the end tag; false if more text is needed. */
  find(window: TextWindow): boolean {
    const { text } = window;
    for (;;) {
      this.pattern.lastIndex = window.at;
      const match = this.pattern.exec(text);
      const longestCutOpener = Math.max('<![CDATA['.length, this.name.length + 3);
      this.pass(window, match ? match.index : Math.max(window.at, text.length - longestCutOpener));
      const markup = match && readMarkup(text, window.at);
      if (!markup) return false;
      if (markup.kind === 'start') this.firstNamesake ??= this.length;
      this.length += markup.end - window.at;
      window.at = markup.end;
      if (markup.kind === 'start' && !markup.isEmpty) this.namesakesOpen++;
      else if (markup.kind === 'end' && --this.namesakesOpen === 0) return true;
    }
  }

  /** Moves the window over text and plain tags. */
  private pass(window: TextWindow, to: number): void {
    const { text, at } = window;
    if (this.length > LARGE_RECORD) {
      for (let index = at; index < to; index++) {
        const code = text.charCodeAt(index);
        if (code === LESS_THAN) this.nesting += text.charCodeAt(index + 1) === SLASH ? -1 : 1;
        else if (code === SLASH && text.charCodeAt(index + 1) === GREATER_THAN) this.nesting--;
      }
    }
    this.length += to - at;
    window.at = to;
  }
}

function patternFor(name: string): RegExp {
  let pattern = patterns.get(name);
  if (!pattern) {
    pattern = new RegExp(`<(?:!--|!\\[CDATA\\[|\\?|/?${name.replace(/[^\w:-]/g, '\\$&')}[\\s/>])`, 'g');
    if (patterns.size < MAX_PATTERNS) patterns.set(name, pattern);
  }
  return pattern;
}
