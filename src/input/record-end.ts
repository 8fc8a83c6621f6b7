import { readMarkup } from './markup.js';
import type { TextWindow } from './window.js';

const patterns = new Map<string, RegExp>();
const MAX_PATTERNS = 100;

/**
 * Finds where a record's element ends. It stops only at tags of the record's own name and at the markup that could
 * hide one, which is why cutting records out costs a small part of parsing them.
 */
export class RecordEnd {
  private depth = 1;
  private readonly pattern: RegExp;

  constructor(private readonly name: string) {
    let pattern = patterns.get(name);
    if (!pattern) {
      pattern = new RegExp(`<(?:!--|!\\[CDATA\\[|\\?|/?${name.replace(/[^\w:-]/g, '\\$&')}[\\s/>])`, 'g');
      if (patterns.size < MAX_PATTERNS) patterns.set([...name].join(''), pattern);
    }
    this.pattern = pattern;
  }

  /** Reads on. True once the window stands just after the end tag; false if more text is needed. */
  find(window: TextWindow): boolean {
    const { text } = window;
    for (;;) {
      this.pattern.lastIndex = window.at;
      const match = this.pattern.exec(text);
      if (!match) {
        const longestCutOpener = Math.max('<![CDATA['.length, this.name.length + 3);
        window.at = Math.max(window.at, text.length - longestCutOpener);
        return false;
      }
      const markup = readMarkup(text, match.index);
      window.at = markup?.end ?? match.index;
      if (!markup) return false;
      if (markup.kind === 'start' && !markup.isEmpty) this.depth++;
      else if (markup.kind === 'end' && --this.depth === 0) return true;
    }
  }
}
