import { lastInsertion, type Place, placesOf, State } from './automaton.js';
import { parseParticle } from './particle.js';
import { compileType, type SimpleType, type TypeData } from './simple-type.js';

/** An element's line in a file of mappings/models. */
export interface ElementData {
  children?: string;
  text?: TypeData;
  attributes?: string;
  deprecated?: boolean;
}

/** An attribute as one element has it. */
export interface AttributeModel extends SimpleType {
  readonly name: string;
  readonly required: boolean;
}

/** Resolves the keys that an element's line refers to. */
export interface Declarations {
  element(key: string): ElementModel | undefined;
  attributeType(key: string): SimpleType;
}

/** `name~2` is the key of a name's second declaration, which holds in other parents than the first. */
const nameOf = (key: string): string => key.replace(/~\d+$/, '');

/** What one element may hold, in one context. Each part is compiled when it is first asked for. */
export class ElementModel {
  readonly name: string;
  readonly allowsText: boolean;
  /** The type of its text, where it allows any. */
  readonly text: SimpleType | undefined;
  /** Whether the standard has withdrawn it, so that it has a place nowhere. */
  readonly deprecated: boolean;
  private childTable: Map<string, ElementModel> | undefined;
  private attributeTable: Map<string, AttributeModel> | undefined;
  private required: AttributeModel[] | undefined;
  private automata: { places: Place[]; strict: State; lenient: State } | undefined;

  constructor(
    key: string,
    private readonly data: ElementData,
    private readonly declarations: Declarations,
  ) {
    this.name = nameOf(key);
    this.allowsText = data.text !== undefined;
    this.text = data.text === undefined ? undefined : compileType(data.text);
    this.deprecated = data.deprecated ?? false;
  }

  /** Its possible children by name, in the order of the model. */
  get children(): ReadonlyMap<string, ElementModel> {
    this.childTable ??= new Map(
      (this.data.children?.match(/[^\s(),|?*+]+/g) ?? []).flatMap((key) => {
        const child = this.declarations.element(key);
        return child ? [[child.name, child] as const] : [];
      }),
    );
    return this.childTable;
  }

  /** Its declared attributes by name. */
  get attributes(): ReadonlyMap<string, AttributeModel> {
    this.attributeTable ??= new Map(
      (this.data.attributes?.split(' ') ?? [])
        .filter((entry) => !entry.startsWith('#'))
        .map((entry) => {
          const key = entry.replace('!', '');
          const name = nameOf(key);
          return [name, { ...this.declarations.attributeType(key), name, required: key !== entry }];
        }),
    );
    return this.attributeTable;
  }

  get requiredAttributes(): readonly AttributeModel[] {
    this.required ??= [...this.attributes.values()].filter((attribute) => attribute.required);
    return this.required;
  }

  /** Whether it holds elements of other vocabularies. Its model names them `#any`, `#other` or `#local`. */
  get wrapsForeign(): boolean {
    return this.data.children?.includes('#') ?? false;
  }

  /** Whether it takes any attribute of another namespace. */
  get allowsForeignAttributes(): boolean {
    return this.data.attributes?.includes('#') ?? false;
  }

  /** The automaton that accepts exactly the valid sequences of children. */
  get strict(): State {
    return this.compiled().strict;
  }

  /** The automaton that also accepts a sequence from which required children are missing. */
  get lenient(): State {
    return this.compiled().lenient;
  }

  /** Each mention of a child in its content model, after the start. */
  get places(): readonly Place[] {
    return this.compiled().places;
  }

  child(name: string): ElementModel | undefined {
    return this.children.get(name);
  }

  attribute(name: string): AttributeModel | undefined {
    return this.attributes.get(name);
  }

  accepts(childNames: readonly string[]): boolean {
    return this.strict.run(childNames)?.final ?? false;
  }

  /**
   * The last index at which a child may be put among its siblings, or undefined if there can be no (more) such child.
   * Siblings that are missing, unknown or out of place do not stand in the way.
   */
  insertionPoint(childNames: readonly string[], name: string): number | undefined {
    if (!this.child(name)) return undefined;
    const exact = lastInsertion(this.strict, childNames, name);
    if (exact !== undefined) return exact;
    const fitting: string[] = [];
    const indexes: number[] = [];
    let state = this.lenient;
    for (const [index, sibling] of childNames.entries()) {
      const next = state.step(sibling);
      if (next) {
        state = next;
        fitting.push(sibling);
        indexes.push(index);
      } else if (sibling === name && !this.repeats(name)) return undefined;
    }
    const found = lastInsertion(this.lenient, fitting, name);
    return found === undefined ? undefined : (indexes[found] ?? childNames.length);
  }

  /** Whether it can hold more than one child of this name. */
  repeats(name: string): boolean {
    return this.lenient.step(name)?.step(name) !== undefined;
  }

  private compiled(): { places: Place[]; strict: State; lenient: State } {
    if (!this.automata) {
      const [start, ...places] = placesOf(parseParticle(this.data.children ?? ''), nameOf);
      this.automata = { places, strict: new State([start], false), lenient: new State([start], true) };
    }
    return this.automata;
  }
}
