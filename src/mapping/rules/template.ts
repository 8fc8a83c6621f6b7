import { digest } from '../../model/digest.js';
import { encodeId } from '../../values/iri.js';
import { memoise } from '../../values/memo.js';
import { intern } from '../../values/strings.js';
import { PathError, type Place, parsePlace } from './path.js';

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

/** Fixed text and placeholders, in turn. */
const piecesOf = memoise((template) => template.split(PLACEHOLDER).map(intern));

/** Throws a PathError when a placeholder is neither a variable nor a place. */
export function checkTemplate(template: string): void {
  if (template.startsWith('#')) throw new PathError(`"${template}" must come last, as #word-{n} or #word-{content}`);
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
  const relative = (name: keyof TemplateVariables): string => variables[name].replace(variables.base, '');
  const filled: string[] = [];
  for (const [index, piece] of piecesOf(template).entries()) {
    if (index % 2 === 0) filled.push(piece);
    else if (isVariable(piece)) filled.push(variables[piece]);
    else {
      const values = placesIn(piece).map((place) => (isVariable(place.text) ? relative(place.text) : read(place)));
      if (!values.some(Boolean)) return undefined;
      filled.push(
        piece.startsWith('digest ')
          ? digest([salt + relative('parent'), ...values].join('\n'))
          : encodeId(values[0] ?? ''),
      );
    }
  }
  return filled.join('');
}
