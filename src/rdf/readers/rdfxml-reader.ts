import type * as RDF from '@rdfjs/types';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { PREFIXES } from '../vocabulary.js';
import { emit, RdfSyntaxError, type Reader } from './reader.js';
import { type Tag, XmlLiteral } from './xml-literal.js';

type ParserTag = Parameters<RdfXmlParser['onTag']>[0];

function opensLiteral({ attributes }: Tag): boolean {
  return Object.values(attributes).some(
    ({ uri, local, value }) => uri === PREFIXES.rdf && local === 'parseType' && value === 'Literal',
  );
}

/**
 * The library's parser, driven without its stream and mended in three places. Left alone, it does not escape an XML
 * literal, keeps only the last piece of a text that a comment or CDATA divides, and takes a file that was cut short.
 */
class Parser extends RdfXmlParser {
  readonly quads: RDF.Quad[] = [];
  private literal: XmlLiteral | undefined;
  private text = '';

  override push(quad: RDF.Quad): boolean {
    this.quads.push(quad);
    return true;
  }

  /** Parses a chunk or, with none, the end of the document. */
  feed(chunk: string | null): void {
    const xml: { write(chunk: string | null): void; line: number } = Reflect.get(this, 'saxParser');
    try {
      xml.write(chunk);
    } catch (error) {
      const message = (error as Error).message.replace(/^(?:Line \d+ column \d+|\d+:\d+): /, '');
      throw new RdfSyntaxError(message, xml.line);
    }
  }

  protected override onTag(tag: ParserTag): void {
    if (this.literal) this.literal.start(tag);
    else {
      this.text = '';
      super.onTag(tag);
      if (opensLiteral(tag)) this.literal = new XmlLiteral();
    }
  }

  protected override onText(text: string): void {
    if (this.literal) this.literal.text(text);
    else this.text += text;
  }

  protected override onCloseTag(): void {
    if (this.literal?.end()) return;
    super.onText(this.literal?.markup ?? this.text);
    super.onCloseTag();
    this.literal = undefined;
    this.text = '';
  }
}

/** Reads RDF/XML. */
export const readRdfXml: Reader = async (text, base, onQuad) => {
  const parser = new Parser({ baseIRI: base, trackPosition: true });
  const feed = (chunk: string | null): void => {
    parser.feed(chunk);
    for (const quad of parser.quads.splice(0)) emit(quad, onQuad);
  };
  for await (const chunk of text) feed(chunk);
  feed(null);
};
