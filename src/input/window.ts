import { advance, type Place } from '../xml/source.js';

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
  private readonly captures = new Set<Capture>();
  private counted = 0;
  private place: Place;

  constructor(start: Place) {
    this.place = start;
  }

  /** Lets go of the text that has been read, and adds more. */
  append(more: string): void {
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

  /** Where the text ends that has been appended so far. */
  end(): Place {
    return advance(this.place, this.text.slice(this.counted));
  }

  capture(from: number): Capture {
    const capture = { ...this.placeOf(from), parts: [], length: 0, from };
    this.captures.add(capture);
    return capture;
  }

  /** How long a capture is if it ends at `to`. */
  lengthOf(capture: Capture, to: number): number {
    return capture.length + to - capture.from;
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
    this.captures.delete(capture);
    capture.parts = [];
  }
}
