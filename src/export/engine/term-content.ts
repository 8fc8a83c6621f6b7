import type { ElementModel } from '../../mapping/content-models/content-model.js';
import { type Codec, HTML, XML_LITERAL } from '../../mapping/rules/codecs.js';
import { wholeText } from '../../mapping/rules/element-text.js';
import { plainText, readPassage } from '../../mapping/rules/passage.js';
import type { Literal, Term } from '../../rdf/graph.js';
import { parseXml } from '../../xml/parse.js';
import { childElements, isElement, type XmlElement, type XmlNode } from '../../xml/tree.js';
import { writeBlock } from './prose-writer.js';
import type { Writing } from './writing.js';

/** A term as the text of an element or attribute, if the codec can write it. Markup in it is taken out. */
export function textOfTerm(term: Term, codec: Codec | undefined, writing: Writing): string | undefined {
  const marked = typeof term !== 'string' && (term.datatype === HTML || term.datatype === XML_LITERAL);
  return codec?.write(marked ? plainText({ ...term, datatype: HTML }) : term, writing);
}

/** The nodes of an XML literal; its text, if it is not XML. */
export function fragmentOf({ text }: Literal): XmlNode[] {
  try {
    return parseXml(`<fragment>${text}</fragment>`).root.children;
  } catch {
    return [text];
  }
}

/** Writes a value as an element's content, after and around the children that it has. */
export function writeContent(
  writing: Writing,
  element: XmlElement,
  model: ElementModel | undefined,
  term: Term,
  codec: Codec,
): void {
  if (codec.content === 'xml') element.children.push(...fragmentOf(term as Literal));
  else if (codec.content === 'prose') {
    const { blocks, language } = readPassage(term as Literal);
    const from = element.children.length;
    for (const block of blocks) writeBlock(writing, element, model, block);
    if (writing.mode === 'live')
      for (const node of element.children.slice(from)) if (isElement(node)) writing.fresh.add(node);
    if (language) writing.languages.set(element, { tag: language, codec });
  } else {
    weave(writing, element, textOfTerm(term, codec, writing) ?? '');
    writing.noteLanguage(element, term, codec);
  }
}

/** Puts each child where its own text stands in the whole text, or else after it. */
function weave({ mapping }: Writing, element: XmlElement, text: string): void {
  const pieces: XmlNode[] = [text];
  for (const child of childElements(element)) {
    const own = mapping.standsApart(child, element) ? '' : wholeText(child, mapping);
    const index = own ? pieces.findIndex((piece) => typeof piece === 'string' && piece.includes(own)) : -1;
    const piece = pieces[index];
    if (typeof piece !== 'string') pieces.push(' ', child);
    else
      pieces.splice(index, 1, piece.slice(0, piece.indexOf(own)), child, piece.slice(piece.indexOf(own) + own.length));
  }
  element.children = pieces.filter((piece) => piece !== '');
}
