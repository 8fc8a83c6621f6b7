import { encodeId } from '../values/iri.js';
import { memoise } from '../values/memo.js';
import { digest } from './digest.js';
import { type Place, parsePlace } from './path.js';

const PLACEHOLDER = /\{([^{}]+)\}/g;
const VARIABLES = ['base', 'id', 'record', 'parent', 'n'] as const;

/** The base, the record's identifier as an IRI segment, its IRI, the subject's IRI, and the node's number. */
export type TemplateVariables = Record<(typeof VARIABLES)[number], string>;

function isVariable(name: string): name is keyof TemplateVariables {
  return (VARIABLES as readonly string[]).includes(name);
}

const placesIn = memoise((placeholder): Place[] =>
  placeholder
    .replace(/^digest /, '')
    .trim()
    .split(/\s+/)
    .map(parsePlace),
);

/** Throws a PathError when a placeholder is neither a variable nor a place. */
export function checkTemplate(template: string): void {
  for (const [, name = ''] of template.matchAll(PLACEHOLDER)) if (!isVariable(name)) placesIn(name);
}

/**
 * Fills an IRI template. `{a/@b}` is the value at that place, and `{digest a b}` a digest of the subject and of the
 * values at those places or of those variables. Gives undefined when a value that it needs is empty.
 */
export function fillTemplate(
  template: string,
  variables: TemplateVariables,
  read: (place: Place) => string,
  salt = '',
): string | undefined {
  let complete = true;
  const relative = (name: keyof TemplateVariables): string => variables[name].replace(variables.base, '');
  const iri = template.replace(PLACEHOLDER, (_all, name: string) => {
    if (isVariable(name)) return variables[name];
    const values = placesIn(name).map((place) => (isVariable(place.text) ? relative(place.text) : read(place)));
    complete &&= values.some(Boolean);
    if (!name.startsWith('digest ')) return encodeId(values[0] ?? '');
    return digest([salt + relative('parent'), ...values].join('\n'));
  });
  return complete ? iri : undefined;
}
