/** A name as an XML parser that resolves namespaces reports it. */
interface QualifiedName {
  name: string;
  prefix: string;
  uri: string;
}

/** A start tag. */
export interface Tag extends QualifiedName {
  attributes: Record<string, QualifiedName & { local: string; value: string }>;
}

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

function reference(character: string): string {
  return REFERENCES[character] ?? character;
}

function attribute(name: string, value: string): string {
  return ` ${name}="${value.replace(/[&<"\t\n\r]/g, reference)}"`;
}

/** Collects the content of `rdf:parseType="Literal"` as XML that stands alone: each namespace is declared where it is first used. */
export class XmlLiteral {
  markup = '';
  private readonly open: { name: string; namespaces: Map<string, string> }[] = [];

  start(tag: Tag): void {
    const namespaces = new Map(this.open.at(-1)?.namespaces);
    const attributes = Object.values(tag.attributes).filter(({ name }) => !/^xmlns(?::|$)/.test(name));
    this.markup += `<${tag.name}`;
    for (const { prefix, uri } of [tag, ...attributes.filter((each) => each.prefix)]) {
      if (prefix === 'xml' || (namespaces.get(prefix) ?? '') === uri) continue;
      namespaces.set(prefix, uri);
      this.markup += attribute(prefix ? `xmlns:${prefix}` : 'xmlns', uri);
    }
    this.markup += `${attributes.map(({ name, value }) => attribute(name, value)).join('')}>`;
    this.open.push({ name: tag.name, namespaces });
  }

  text(text: string): void {
    this.markup += text.replace(/[&<>\r]/g, reference);
  }

  /** Ends the innermost element, and tells whether there was one. */
  end(): boolean {
    const element = this.open.pop();
    if (element) this.markup += `</${element.name}>`;
    return element !== undefined;
  }
}
