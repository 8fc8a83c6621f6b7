import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { UsageError } from '../../problem.js';
import { intern } from '../../values/strings.js';
import type { XmlElement } from '../../xml/tree.js';
import { type Declarations, type ElementData, ElementModel } from './element-model.js';
import { compileType, type TypeData } from './simple-type.js';

export type { AttributeModel, ElementModel } from './element-model.js';

/** The folder of the content models, and of the data that goes with them. */
export const MODELS_FOLDER = new URL('../../../mappings/models/', import.meta.url);

/** A file of mappings/models. */
interface ModelData {
  title: string;
  namespace: string;
  /** The model that holds for records of this dialect that have no namespace. */
  withoutNamespace?: string;
  roots: string[];
  elements: Record<string, ElementData>;
  attributes: Record<string, TypeData>;
}

/** What a dialect's official schema allows. */
export class ContentModel {
  /** The name of the standard and its version, for messages. */
  readonly title: string;
  /** Empty for the model of a DTD. */
  readonly namespace: string;
  private readonly declared: Map<string, ElementData>;
  private readonly compiled = new Map<string, ElementModel>();
  private readonly declarations: Declarations;
  private elementOnly: Set<string> | undefined;

  constructor(private readonly data: ModelData) {
    this.title = data.title;
    this.namespace = intern(data.namespace);
    this.declared = new Map(Object.entries(data.elements));
    this.declarations = {
      element: (key) => this.element(key),
      attributeType: (key) => compileType(data.attributes[key] ?? 'string'),
    };
  }

  /** The local names that a record's root can have. */
  get roots(): readonly string[] {
    return this.data.roots;
  }

  /** The model that holds for a record in this namespace: that of the DTD for one with none, where there is a DTD. */
  variant(namespace: string): ContentModel {
    return namespace === '' && this.data.withoutNamespace ? loadModel(this.data.withoutNamespace) : this;
  }

  /** The model that holds for a record. A root that only the DTD knows is held to that in any namespace. */
  of({ name, namespace }: XmlElement): ContentModel {
    return this.variant(!this.roots.includes(name) && this.variant('').roots.includes(name) ? '' : namespace);
  }

  /** The model of a record's root. A root that only the DTD knows is found whatever the namespace. */
  root(name: string, namespace = this.namespace): ElementModel | undefined {
    return [this.variant(namespace), this.variant('')].find((model) => model.roots.includes(name))?.element(name);
  }

  /** The first declaration of a name, whatever its parent. */
  element(name: string): ElementModel | undefined {
    let model = this.compiled.get(name);
    const data = model ? undefined : this.declared.get(name);
    if (data) {
      model = new ElementModel(name, data, this.declarations);
      this.compiled.set(name, model);
    }
    return model;
  }

  /** Every declaration, by name. A name that differs from parent to parent has several. */
  elements(): ElementModel[] {
    return [...this.declared.keys()].flatMap((key) => this.element(key) ?? []);
  }

  /** Whether an element may have an attribute that it does not declare. */
  allowsUndeclared(model: ElementModel, attribute: string): boolean {
    if (/^xsi:(schemaLocation|noNamespaceSchemaLocation)$/.test(attribute)) return this.namespace !== '';
    return model.allowsForeignAttributes && attribute.includes(':') && !attribute.startsWith(`{${this.namespace}}`);
  }

  /** Whether an element that wraps other vocabularies may hold this one. */
  allowsWrapped(model: ElementModel, { namespace }: XmlElement): boolean {
    const wildcard = namespace === '' ? '#local' : namespace === this.namespace ? '#any' : '#other';
    return model.accepts(['#any']) || model.accepts([wildcard]);
  }

  /** Whether white space between an element's children is mere indentation. False for an unknown element. */
  readonly isElementOnly = (element: XmlElement): boolean => {
    if (element.namespace !== this.namespace && element.namespace !== '') return false;
    this.elementOnly ??= this.elementOnlyNames();
    return this.elementOnly.has(element.name);
  };

  private elementOnlyNames(): Set<string> {
    const entries = [...this.declared, ...this.variant('').declared];
    const withText = new Set(entries.filter(([, data]) => data.text).map(([key]) => key.split('~')[0]));
    return new Set(entries.map(([key]) => key).filter((key) => !withText.has(key)));
  }
}

const models = new Map<string, ContentModel>();

/** The content model of a dialect, such as `eac2010`. It is read once. */
export function loadModel(dialect: string): ContentModel {
  let model = models.get(dialect);
  if (!model) {
    model = new ContentModel(readModel(dialect));
    models.set(dialect, model);
  }
  return model;
}

/** The content models of all dialects. */
export function loadModels(): ContentModel[] {
  const names = readdirSync(MODELS_FOLDER).flatMap((file) => /^(\w+)\.json$/.exec(file)?.[1] ?? []);
  return names.sort().map(loadModel);
}

function readModel(dialect: string): ModelData {
  const file = /^[\w-]+$/.test(dialect) && new URL(`${dialect}.json`, MODELS_FOLDER);
  if (!file || !existsSync(file)) throw new UsageError(`there is no content model for the dialect "${dialect}"`);
  return JSON.parse(readFileSync(file, 'utf8'));
}
