import type { InputFile } from '../input/list-inputs.js';
import { peek } from '../input/peek.js';

const HEAD_LENGTH = 4096;
const FIRST_TAG = /<[^?!][^\s>]*/;

/** Knows JSON-LD that is named `.json`, and RDF/XML that is named `.xml`, as RDF. The file given can be read once. */
export async function recogniseRdf(file: InputFile): Promise<InputFile> {
  if (file.kind === 'rdf') return file;
  if (/\.json$/i.test(file.contentName)) return { ...file, kind: 'rdf', contentName: `${file.contentName}ld` };
  const { head, chunks } = await peek(file.chunks(), HEAD_LENGTH);
  const start = head.toString('latin1', 0, HEAD_LENGTH).replace(/<!--.*?-->/gs, '');
  const isRdf = FIRST_TAG.exec(start)?.[0] === '<rdf:RDF';
  return { ...file, chunks: () => chunks, ...(isRdf && { kind: 'rdf', contentName: `${file.contentName}.rdf` }) };
}
