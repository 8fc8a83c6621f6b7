// How V8 holds a string decides much of the speed and memory here. Each of these gives an equal string, held otherwise.

const MOST_INTERNED = 10_000;
const interned = new Map<string, string>();

/** A substring keeps the whole of the text that it was cut from alive, and a copy does not. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/**
 * A copy with one byte for each character, if they fit. One curly quote in a file gives all its substrings two, and all
 * that is joined to them, which are then slower to look up and to write. It costs more than {@link detached}.
 */
export function narrowed(text: string): string {
  return Buffer.from(text, 'utf16le').toString('utf16le');
}

/** The one shared copy of a name or an IRI. Comparing two shared copies does not read their characters. */
export function intern(text: string): string {
  let shared = interned.get(text);
  if (shared === undefined) {
    // A property key is the engine's own flat, unique copy of a string.
    shared = Object.keys({ [narrowed(text)]: true })[0] ?? text;
    if (interned.size >= MOST_INTERNED) interned.clear();
    interned.set(shared, shared);
  }
  return shared;
}
