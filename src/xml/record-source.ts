/** One record as text, with all that is needed to parse it away from its file. It can be posted to a worker. */
export interface RecordSource {
  file: string;
  /** The record's element. If that is the whole file, also what stands around it, but for the XML declaration. */
  text: string;
  /** Where `text` starts in the file. */
  line: number;
  column: number;
  /** The namespaces that enclosing elements declare, by prefix. The default namespace has the empty prefix. */
  namespaces?: Record<string, string>;
  /** The `xml:base` of the enclosing elements. */
  base?: string;
  /** The file's document type declaration. */
  doctype?: string;
  /** The encoding that the file was read in. */
  encoding?: string;
}

/** Stands for bytes that mean nothing in their file's encoding. XML forbids it, so only the record that has it fails. */
export const UNDECODABLE = '\uffff';

/** A line and a column, both counted from 1. */
export interface Place {
  line: number;
  column: number;
}

/** The place that is reached by reading `text` from `start`. */
export function advance(start: Place, text: string): Place {
  const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  let line = start.line;
  let last = -1;
  for (let at = lines.indexOf('\n'); at >= 0; at = lines.indexOf('\n', at + 1)) {
    line++;
    last = at;
  }
  return { line, column: last < 0 ? start.column + lines.length : lines.length - last };
}
