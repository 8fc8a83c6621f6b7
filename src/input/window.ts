import { advance, type Place } from '../xml/record-source.js';

/** A stretch of a file that is being set aside as it goes by. */
export interface Capture extends Place {
  parts: string[];
  /** The length of the parts together. */
  length: number;
  /** Where in the window the text starts that is not yet among the parts. */
  from: number;
}

/** The part of a file's text that is being looked at. What has been passed is let go, unless a capture wants it. */
export class TextWindow {
  text = '';
  /** How far `text` has been read. */
  at = 0;
  private offered = '';
  private captures: Capture[] = [];
  private counted = 0;
  private place: Place;

  constructor(start: Place) {
    this.place = start;
  }

  /**
   * Adds text for the next {@link slide}, and says whether that is due. Markup that has not ended is read again only
   * when there is twice as much text, or a long comment would be read over and over.
   */
  offer(text: string): boolean {
    this.offered += text;
    return this.offered.length >= this.text.length - this.at;
  }

  /** Forgets everything, and goes on with `text`, which stands at `place`. */
  restart(text: string, place: Place): void {
    this.captures = [];
    this.text = '';
    this.at = this.counted = 0;
    this.offered = text;
    this.place = place;
  }

  /** Lets go of the text that has been read, and takes in what was offered. */
  slide(): void {
    const more = this.offered;
    if (more === '') return;
    this.offered = '';
    // A carriage return stays with the line feed that may follow, or the two would count as two lines.
    const cut = this.text[this.at - 1] === '\r' ? this.at - 1 : this.at;
    if (cut > 0) {
      this.placeOf(cut);
      for (const capture of this.captures) {
        const part = this.text.slice(capture.from, cut);
        capture.parts.push(part);
        capture.length += part.length;
        capture.from = Math.max(0, capture.from - cut);
      }
    }
    const rest = this.text.slice(cut);
    this.text = rest ? [rest, more].join('') : more;
    this.at -= cut;
    this.counted = Math.max(0, this.counted - cut);
  }

  /** Where an offset stands in the file. Lines are counted only when asked for, so offsets may not go back. */
  placeOf(offset: number): Place {
    if (offset > this.counted) {
      this.place = advance(this.place, this.text.slice(this.counted, offset));
      this.counted = offset;
    }
    return this.place;
  }

  /** Where the text ends that is in the window. */
  end(): Place {
    return advance(this.place, this.text.slice(this.counted));
  }

  capture(from: number): Capture {
    const { line, column } = this.placeOf(from);
    const capture = { line, column, parts: [], length: 0, from };
    this.captures.push(capture);
    return capture;
  }

  /** How long a capture is if it ends at `to`. */
  lengthOf(capture: Capture, to: number): number {
    return capture.length + to - capture.from;
  }

  /** A capture's text up to the end of the window. */
  peek(capture: Capture): string {
    return [...capture.parts, this.text.slice(capture.from)].join('');
  }

  /** Ends a capture and gives its text. */
  take(capture: Capture, to: number): string {
    const last = this.text.slice(capture.from, to);
    const { parts } = capture;
    this.drop(capture);
    if (capture.length > 0) return [...parts, last].join('');
    // A slice keeps the whole window alive. Joining two halves makes a copy.
    return last.length * 2 > this.text.length ? last : [last.slice(0, 1), last.slice(1)].join('');
  }

  drop(capture: Capture | undefined): void {
    if (!capture) return;
    this.captures = this.captures.filter((other) => other !== capture);
    capture.parts = [];
  }
}
