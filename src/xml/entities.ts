import { createRequire } from 'node:module';
import { type Doctype, readDoctype, resolveCharacters } from './doctype.js';
import type { Limits } from './input-limits.js';
import type { Reporter } from './reporter.js';

/** The entities that XML itself defines. */
export const PREDEFINED_ENTITIES: ReadonlyMap<string, string> = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

const REFERENCE = /&([^\s&;<>"']+);/g;
const REFERENCE_OR_LITERAL = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)|&([^\s&;<>"'#]+);/g;
const MAX_NESTING = 40;
/** An element takes far more memory than its tags do as text, so each tag counts as this many characters more. */
const TAG_WEIGHT = 20;

/** Resolves the entity references of one record. */
export class Entities {
  private readonly doctype: Doctype;
  private readonly expansions = new Map<string, string>();
  private readonly used = new Set<string>();
  private size = 0;

  constructor(
    doctype: string | undefined,
    private readonly limits: Limits,
    private readonly reporter: Reporter,
  ) {
    this.doctype = readDoctype(doctype ?? '');
  }

  /** The addresses of the files that are only named, and that no reference can bring in. */
  get unparsed(): ReadonlyMap<string, string> {
    return this.doctype.unparsed;
  }

  /** What a reference stands for: text, or XML that is still to be parsed. Undefined if the name is unknown. */
  resolve(name: string): string | { markup: string } | undefined {
    if (!this.doctype.internal.has(name)) return this.undeclared(name);
    const expansion = this.expand(name, []);
    this.size += expansion.length;
    for (let at = expansion.indexOf('<'); at >= 0; at = expansion.indexOf('<', at + 1)) this.size += TAG_WEIGHT;
    if (this.size > this.limits.entityExpansion) this.reporter.exceed('entityExpansion');
    if (expansion.includes('<')) return { markup: expansion };
    return expansion.replace(REFERENCE, (reference, inner: string) => {
      const text = inner.startsWith('#') ? resolveCharacters(reference) : this.undeclared(inner);
      return (
        text ?? this.reporter.fail('undefined-entity', `&${name}; uses ${reference}, which is not declared; declare it`)
      );
    });
  }

  /** Warns of the files that the declaration points to and that no reference has led to a warning about. */
  reportUnread(place: { line: number; column: number }): void {
    for (const [name, address] of this.doctype.external) {
      if (this.used.has(name)) continue;
      const message = `the DOCTYPE declares ${name} as the outside file "${address}", which is not read`;
      this.reporter.warn('external-entity', message, place);
    }
  }

  /** The replacement text with all declared entities in it replaced. Each is worked out once. */
  private expand(name: string, within: string[]): string {
    const known = this.expansions.get(name);
    if (known !== undefined) return known;
    if (within.includes(name) || within.length > MAX_NESTING) {
      const fault = within.includes(name) ? 'refers to itself' : `is nested in more than ${MAX_NESTING} others`;
      this.reporter.fail('entity-loop', `the entity &${name}; ${fault}; mend its declaration in the DOCTYPE`);
    }
    const replacement = this.doctype.internal.get(name) ?? '';
    let expansion = '';
    let done = 0;
    for (const { 0: reference, 1: inner, index } of replacement.matchAll(REFERENCE_OR_LITERAL)) {
      if (!inner || PREDEFINED_ENTITIES.has(inner) || !this.doctype.internal.has(inner)) continue;
      expansion += replacement.slice(done, index) + this.expand(inner, [...within, name]);
      done = index + reference.length;
      if (expansion.length > this.limits.entityExpansion) this.reporter.exceed('entityExpansion');
    }
    expansion += replacement.slice(done);
    this.expansions.set(name, expansion);
    return expansion;
  }

  private undeclared(name: string): string | undefined {
    const predefined = PREDEFINED_ENTITIES.get(name);
    if (predefined) return predefined;
    const address = this.doctype.external.get(name) ?? this.unparsed.get(name);
    const text = address === undefined ? htmlEntity(name) : '';
    if (text === undefined || this.used.has(name)) return text;
    this.used.add(name);
    if (address === undefined) {
      const numeric = [...text].map((character) => `&#${character.codePointAt(0)};`).join('');
      const message = `&${name}; belongs to HTML, not XML; it was read as "${text}" throughout (XML writes it ${numeric})`;
      this.reporter.warn('html-entity', message);
    } else {
      const message = `&${name}; stands for the outside file "${address}", which is never read; it was left out (paste its text in to keep it)`;
      this.reporter.warn('external-entity', message);
    }
    return text;
  }
}

let html: typeof import('entities/decode') | undefined;

function htmlEntity(name: string): string | undefined {
  if (!/^[A-Za-z0-9]+$/.test(name)) return undefined;
  html ??= createRequire(import.meta.url)('entities/decode') as typeof import('entities/decode');
  const text = html.decodeHTMLStrict(`&${name};`);
  return text === `&${name};` ? undefined : text;
}
