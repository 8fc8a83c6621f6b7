import { quoted } from '../export/conform/mending.js';
import { type ContentModel, type ElementModel, loadModel } from '../mapping/content-models/content-model.js';
import type { Problem } from '../problem.js';
import { childElements, isBlank, textOf, tidy, type XmlDocument, type XmlElement } from '../xml/tree.js';
import { AttributeCheck } from './attribute-check.js';
import { checkSequence } from './child-sequence.js';
import { explainValue } from './explain-value.js';
import { Findings } from './findings.js';
import { tag } from './message-words.js';
import { explainStray, type Stray } from './strays.js';

/** All that a dialect's official schema would refuse in a record. `doctype` is its file's declaration, if any. */
export function checkStructure(document: XmlDocument, dialect: string, doctype = ''): Problem[] {
  return new StructureCheck(document, loadModel(dialect).of(document.root), doctype).run();
}

class StructureCheck {
  private readonly findings = new Findings();
  private readonly attributes: AttributeCheck;
  private readonly strays = new Map<string, Stray>();

  constructor(
    private readonly document: XmlDocument,
    private readonly content: ContentModel,
    doctype: string,
  ) {
    this.attributes = new AttributeCheck(content, doctype, this.findings);
  }

  run(): Problem[] {
    const { content, findings } = this;
    const { root, prefixes } = this.document;
    const model = (content.root(root.name) ?? content.root(content.roots[0] ?? '')) as ElementModel;
    if (model.name !== root.name) {
      findings.error(
        root,
        'wrong-root',
        `a record of ${content.title} begins with ${tag(model.name)}, not ${tag(root.name)}`,
      );
    }
    if (root.namespace !== content.namespace) {
      const has = root.namespace ? `is in the namespace ${root.namespace}` : 'has no namespace';
      const needs = content.namespace ? `needs xmlns="${content.namespace}"` : 'has it only in its DTD, with none';
      findings.error(root, 'wrong-namespace', `${tag(root.name)} ${has}; ${content.title} ${needs}`);
    } else if (!content.namespace) {
      for (const prefix of Object.values(prefixes).filter((each) => each && each !== 'xml')) {
        const message = `${tag(root.name)} has no namespace, so it is held to the DTD, which does not allow xmlns:${prefix}`;
        findings.error(root, 'unknown-attribute', message);
      }
    }
    this.check(root, model);
    this.attributes.finish();
    return findings.problems;
  }

  private check(element: XmlElement, model: ElementModel): void {
    this.attributes.check(element, model);
    this.checkText(element, model);
    if (model.wrapsForeign) {
      this.checkWrapped(element, model);
      return;
    }
    const placed: XmlElement[] = [];
    for (const child of childElements(element)) {
      let inner = child.namespace === this.document.root.namespace ? model.child(child.name) : undefined;
      if (inner) placed.push(child);
      else {
        const { code, message, meant } = this.strayOf(child, model);
        this.findings.error(child, code, message);
        // Reading a slip as what was meant keeps one mistake from giving several messages.
        if (meant) placed.push({ ...child, name: meant });
        if (code !== 'wrong-namespace') inner = meant ? model.child(meant) : this.content.element(child.name);
      }
      if (inner) this.check(child, inner);
    }
    checkSequence(element, placed, model, this.findings);
  }

  private checkText(element: XmlElement, { text: type, children, wrapsForeign }: ElementModel): void {
    const here = tag(element.name);
    if (type) {
      const text = type.isFree ? '' : textOf(element);
      if (type.accepts(text)) return;
      const fault = isBlank(text) ? 'is empty' : `cannot be ${quoted(tidy(text))}`;
      this.findings.error(element, 'bad-value', `${here} ${fault}: ${explainValue(text, type)}`);
      return;
    }
    const texts = element.children.filter((child) => typeof child === 'string');
    const words = texts.find((text) => !isBlank(text));
    if (!children.size && !wrapsForeign && texts.length) {
      this.findings.error(element, 'stray-text', `${here} must be empty, with not even a space in it`);
    } else if (words) {
      this.findings.error(
        element,
        'stray-text',
        `${here} holds only elements; put the text ${quoted(tidy(words))} inside one`,
      );
    }
  }

  private checkWrapped(element: XmlElement, model: ElementModel): void {
    const [first, second] = childElements(element);
    const message = `${tag(element.name)} must hold exactly one element, of another vocabulary`;
    if (!first) this.findings.error(element, 'missing-element', message);
    else if (second) this.findings.error(second, 'surplus-element', message);
    else if (!this.content.allowsWrapped(model, first)) {
      this.findings.error(first, 'wrong-namespace', `${message}; give ${tag(first.name)} that vocabulary's namespace`);
    }
  }

  /** A file that makes a mistake tends to make it thousands of times, and the search for advice is slow. */
  private strayOf(child: XmlElement, parent: ElementModel): Stray {
    const key = `${parent.name} ${parent.children.size} ${child.name} ${child.namespace}`;
    const stray = this.strays.get(key) ?? explainStray(child, parent, this.content, this.document.root.namespace);
    this.strays.set(key, stray);
    return stray;
  }
}
