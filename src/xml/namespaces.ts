import { intern } from '../values/strings.js';
import type { Place } from './record-source.js';
import type { Reporter } from './reporter.js';
import { ATTRIBUTE_NAMESPACES } from './tree.js';

/** Prefixes that mean the same to everyone, so that a missing declaration can be supplied. */
const WELL_KNOWN = new Map<string, string>([
  ...Object.entries(ATTRIBUTE_NAMESPACES),
  ['dc', 'http://purl.org/dc/elements/1.1/'],
  ['dcterms', 'http://purl.org/dc/terms/'],
  ['foaf', 'http://xmlns.com/foaf/0.1/'],
  ['html', 'http://www.w3.org/1999/xhtml'],
  ['marc', 'http://www.loc.gov/MARC21/slim'],
  ['mets', 'http://www.loc.gov/METS/'],
  ['mods', 'http://www.loc.gov/mods/v3'],
  ['owl', 'http://www.w3.org/2002/07/owl#'],
  ['rdf', 'http://www.w3.org/1999/02/22-rdf-syntax-ns#'],
  ['rdfs', 'http://www.w3.org/2000/01/rdf-schema#'],
  ['skos', 'http://www.w3.org/2004/02/skos/core#'],
  ['tei', 'http://www.tei-c.org/ns/1.0'],
  ['xhtml', 'http://www.w3.org/1999/xhtml'],
]);
const FIXED_PREFIXES = new Map(Object.entries(ATTRIBUTE_NAMESPACES).map(([prefix, namespace]) => [namespace, prefix]));

/** A name as it stands in a tag, taken apart. */
export interface QualifiedName {
  qualified: string;
  prefix: string;
  local: string;
  /** The prefix that an attribute of this name declares; empty for the default namespace. */
  declares: string | undefined;
}

const MAX_KNOWN_NAMES = 10_000;
const knownNames = new Map<string, QualifiedName>();

/** Splits a name at its colon. All elements of one name share the strings. */
export function splitName(name: string): QualifiedName {
  const known = knownNames.get(name);
  if (known) return known;
  const colon = name.indexOf(':');
  const prefix = intern(name.slice(0, Math.max(colon, 0)));
  const local = intern(name.slice(colon + 1));
  const declares = name === 'xmlns' ? '' : prefix === 'xmlns' ? local : undefined;
  const parts = { qualified: intern(name), prefix, local, declares };
  if (knownNames.size >= MAX_KNOWN_NAMES) knownNames.clear();
  knownNames.set(parts.qualified, parts);
  return parts;
}

/** The namespace declarations in force while a record is read. */
export class NamespaceScope {
  /** The first prefix that the record gave each namespace. */
  readonly prefixes = new Map<string, string>();
  private readonly bindings = new Map<string, string>();
  private readonly shadowed: { depth: number; prefix: string; namespace: string | undefined }[] = [];
  private readonly supplied = new Map<string, string>();
  private readonly attributeNames = new Map<QualifiedName, string>();
  private defaultNamespace: string;
  private innermost = -1;

  constructor(
    private readonly inherited: Record<string, string>,
    private readonly reporter: Reporter,
  ) {
    this.defaultNamespace = intern(inherited[''] ?? '');
  }

  /** Binds a prefix until the element at `depth` ends. */
  declare(prefix: string, value: string, depth: number): void {
    const namespace = intern(value.trim());
    this.shadowed.push({ depth, prefix, namespace: prefix ? this.bindings.get(prefix) : this.defaultNamespace });
    this.innermost = depth;
    this.bind(prefix, namespace);
    if (namespace && !this.prefixes.has(namespace)) this.prefixes.set(namespace, prefix);
  }

  /** Ends the declarations of the element at `depth`. */
  leave(depth: number): void {
    while (this.innermost === depth) {
      const outer = this.shadowed.pop();
      if (outer) this.bind(outer.prefix, outer.namespace);
      this.innermost = this.shadowed.at(-1)?.depth ?? -1;
    }
  }

  /** The namespace of an element's name. */
  namespaceOf(name: QualifiedName, place: Place): string {
    if (name.local === name.qualified) return this.defaultNamespace;
    if (!name.prefix || !name.local || name.local.includes(':')) {
      this.reporter.fail(
        'not-well-formed',
        `"${name.qualified}" is not a name that XML allows; mind its colons`,
        place,
      );
    }
    return this.bindings.get(name.prefix) || this.supplied.get(name.prefix) || this.supply(name, place);
  }

  /** An attribute's name as the tree spells it. */
  attributeName(name: QualifiedName, place: Place): string {
    if (name.local === name.qualified) return name.local;
    let spelling = this.attributeNames.get(name);
    if (spelling === undefined) {
      const namespace = this.namespaceOf(name, place);
      const fixed = FIXED_PREFIXES.get(namespace);
      spelling = fixed === name.prefix ? name.qualified : `${fixed ? `${fixed}:` : `{${namespace}}`}${name.local}`;
      this.attributeNames.set(name, spelling);
    }
    return spelling;
  }

  private bind(prefix: string, namespace: string | undefined): void {
    if (!prefix) this.defaultNamespace = namespace ?? '';
    else if (namespace) this.bindings.set(prefix, namespace);
    else this.bindings.delete(prefix);
    if (prefix && this.attributeNames.size > 0) this.attributeNames.clear();
  }

  /** The namespace of a prefix that the record itself does not declare. */
  private supply({ prefix, qualified }: QualifiedName, place: Place): string {
    const inherited = Object.hasOwn(this.inherited, prefix) ? this.inherited[prefix] : undefined;
    const namespace = inherited || WELL_KNOWN.get(prefix);
    const fault = `the prefix of ${qualified} is not declared`;
    if (!namespace) {
      this.reporter.fail('unbound-prefix', `${fault}; add xmlns:${prefix}="…" to the record's first tag`, place);
    }
    if (!inherited && prefix !== 'xml') {
      const message = `${fault}; it was read as if the record's first tag had xmlns:${prefix}="${namespace}"`;
      this.reporter.warn('unbound-prefix', message, place);
    }
    this.supplied.set(prefix, namespace);
    if (prefix !== 'xml' && !this.prefixes.has(namespace)) this.prefixes.set(namespace, prefix);
    return namespace;
  }
}
