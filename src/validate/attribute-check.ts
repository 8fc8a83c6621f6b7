import { quoted } from '../export/conform/mending.js';
import type { ContentModel, ElementModel } from '../mapping/content-models/content-model.js';
import { either } from '../values/counts.js';
import { nearMiss } from '../values/near-miss.js';
import { ATTRIBUTE_NAMESPACES, getAttribute, isBlank, tidy, type XmlElement } from '../xml/tree.js';
import { explainValue } from './explain-value.js';
import type { Findings } from './findings.js';
import { attributeName, tag } from './message-words.js';

/** Checks the attributes of a record's elements one by one, and at the end its references to ids. */
export class AttributeCheck {
  private readonly ids = new Map<string, XmlElement>();
  private readonly guesses = new Map<string, string | undefined>();
  private readonly references: { element: XmlElement; name: string; value: string }[] = [];

  constructor(
    private readonly content: ContentModel,
    private readonly doctype: string,
    private readonly findings: Findings,
  ) {}

  check(element: XmlElement, model: ElementModel): void {
    const { findings } = this;
    const here = tag(element.name);
    const meant: string[] = [];
    for (const { name, value } of element.attributes) {
      const type = model.attribute(name);
      if (!type) {
        if (this.content.allowsUndeclared(model, name)) continue;
        const guess = this.guess(name, model);
        if (guess) meant.push(guess);
        const advice = guess ? `; did you mean ${guess}${namespaceOf(guess, name)}?` : this.adviceOn(name);
        findings.error(
          element,
          'unknown-attribute',
          `${here} cannot have the attribute ${attributeName(name)}${advice}`,
        );
      } else if (!type.accepts(value)) {
        const fault = isBlank(value) ? 'is empty' : `cannot be ${quoted(value)}`;
        findings.error(element, 'bad-value', `${name} on ${here} ${fault}: ${explainValue(value, type)}`);
      } else if (type.base === 'ID') this.claim(element, name, tidy(value));
      else if (type.base.startsWith('IDREF')) this.references.push({ element, name, value: tidy(value) });
      else if (type.base === 'ENTITY' && !this.doctype.split(/\s+/).includes(tidy(value))) {
        findings.error(element, 'bad-value', `${name} on ${here} names ${quoted(value)}, which no DOCTYPE declares`);
      }
    }
    for (const { name, values } of model.requiredAttributes) {
      if (getAttribute(element, name) !== undefined || meant.includes(name)) continue;
      const choice = values ? ` (${either(values, 16)})` : '';
      findings.error(element, 'missing-attribute', `${here} lacks the attribute ${name}${choice}`);
    }
  }

  /** A validator of DTDs refuses a reference to no id. Those of XML Schema commonly let it pass. */
  finish(): void {
    const severity = this.content.namespace === '' ? 'error' : 'warning';
    for (const { element, name, value } of this.references) {
      for (const id of value.split(' ').filter((each) => each && !this.ids.has(each))) {
        const guess = this.ids.size * this.references.length < 100_000 && nearMiss(id, this.ids.keys());
        const message = `${name} on ${tag(element.name)} refers to ${quoted(id)}, but no element has that id`;
        this.findings[severity](
          element,
          'dangling-reference',
          guess ? `${message}; did you mean "${guess}"?` : message,
        );
      }
    }
  }

  /** A file that makes a slip tends to make it thousands of times, and the search is slow. */
  private guess(name: string, model: ElementModel): string | undefined {
    const key = `${model.name} ${name}`;
    if (!this.guesses.has(key)) this.guesses.set(key, nearMiss(name, model.attributes.keys()));
    return this.guesses.get(key);
  }

  private claim(element: XmlElement, name: string, id: string): void {
    const first = this.ids.get(id);
    if (!first) this.ids.set(id, element);
    else {
      const message = `${name} ${quoted(id)} on ${tag(element.name)} is already that of ${tag(first.name)} on line ${first.line}`;
      this.findings.error(element, 'repeated-id', message);
    }
  }

  private adviceOn(name: string): string {
    const needsNamespace = this.content.namespace === '' && /^(xsi|xlink):/.test(name);
    return needsNamespace ? '; a record with no namespace is held to the DTD, which does not know it' : '';
  }
}

/** Where the typed name has a namespace, the slip is in that, so the right one must be spelt out. */
function namespaceOf(guess: string, typed: string): string {
  const namespace = typed.startsWith('{') && guess.includes(':') && ATTRIBUTE_NAMESPACES[guess.split(':')[0] ?? ''];
  return namespace ? `, of ${namespace}` : '';
}
