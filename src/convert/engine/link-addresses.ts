import { isInternal } from '../../mapping/rules/internal-content.js';
import { valueAt } from '../../mapping/rules/place.js';
import { fillTemplate } from '../../mapping/rules/template.js';
import { opened } from '../../xml/folded.js';
import { childElements, type XmlDocument, type XmlElement } from '../../xml/tree.js';
import type { Conversion } from './element-context.js';

/** The addresses that a link can name by a word: those of the record's public components, and of the files in its DOCTYPE. */
export class LinkAddresses {
  private readonly components = new Set<string>();
  private template: string | undefined;

  constructor(private readonly document: XmlDocument) {}

  /** Notes a public component as it is read, since its element is let go afterwards. */
  add(iri: string): void {
    this.components.add(iri);
  }

  ofEntity(name: string): string | undefined {
    return this.document.entities?.get(name);
  }

  ofComponent(elementId: string, { mapping, base, record, id }: Conversion): string | undefined {
    const variables = { base, record, id, parent: '', n: '' };
    if (this.template === undefined) {
      const rule = mapping.componentRule();
      const template = rule?.node?.iri[0] ?? '';
      const visit = (element: XmlElement): void => {
        if (isInternal(element, mapping)) return;
        if (rule?.names.includes(element.name))
          this.add(fillTemplate(template, variables, (place) => valueAt(element, place)) ?? '');
        childElements(opened(element)).forEach(visit);
      };
      visit(this.document.root);
      this.template = template;
    }
    const iri = fillTemplate(this.template, variables, () => elementId);
    return iri && this.components.has(iri) ? iri : undefined;
  }
}
