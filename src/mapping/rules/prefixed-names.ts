import { UsageError } from '../../problem.js';
import { literal, type Term } from '../../rdf/graph.js';
import { expand, PREFIXES } from '../../rdf/vocabulary.js';
import { intern } from '../../values/strings.js';
import type { Located } from '../files/mapping-source.js';
import { PathError } from './path.js';

/** Turns the names in a mapping file into RDF terms. */
export class Terms {
  private readonly prefixes: Record<string, string>;

  constructor(declared: Record<string, string> = {}) {
    this.prefixes = { ...PREFIXES, ...declared };
  }

  /** The IRI of `prefix:name` or `<iri>`. */
  iri(name: string): string {
    const iri = this.lookUp(name);
    if (iri === undefined) throw new PathError(`the prefix of "${name}" is not known; declare it under "prefixes"`);
    return iri;
  }

  optional(name: string | undefined): string | undefined {
    return name === undefined ? undefined : this.iri(name);
  }

  /** An IRI where the text is one, else a literal: plain, or with a language when written as `"text"@fr`. */
  term(text: string): Term {
    const [, words, language] = /^"(.*)"@([a-z]+(?:-[a-z\d]+)*)$/.exec(text) ?? [];
    return this.lookUp(text) ?? literal(words ?? text, language);
  }

  /** Parts a node's `states` into its fixed statements, and the property that each of some variables stands under. */
  states<Variable extends string>(
    states: Record<string, string> = {},
    ...variables: Variable[]
  ): [fixed: [string, Term][], Partial<Record<Variable, string>>] {
    const fixed: [string, Term][] = [];
    const properties: Partial<Record<Variable, string>> = {};
    for (const [name, value] of Object.entries(states)) {
      const variable = variables.find((each) => each === value);
      if (variable && !properties[variable]) properties[variable] = this.iri(name);
      else if (!/^\$(?:value|position|subject)$/.test(value)) fixed.push([this.iri(name), this.term(value)]);
      else throw new PathError(`"states" can have ${variables.join(' and ')} here, once each`);
    }
    return [fixed, properties];
  }

  private lookUp(name: string): string | undefined {
    return /^<.+>$/.test(name) ? intern(name.slice(1, -1)) : expand(name, this.prefixes);
  }
}

/** Runs a step of compilation, and names the file and line of a mistake that it finds. */
export function located<T>({ where }: Located, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof PathError ? new UsageError(`${where}: ${error.message}`) : error;
  }
}
