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

/** Fixed text, or a placeholder: a variable, the value at a place, or a digest of several. */
type Piece = string | { variable: keyof TemplateVariables } | { places: Place[]; isDigest: boolean };

const piecesOf = memoise((template) =>
  template.split(PLACEHOLDER).map((text, index): Piece => {
    if (index % 2 === 0) return intern(text);
    if (isVariable(text)) return { variable: intern(text) as typeof text };
    const places = text
      .replace(/^digest /, '')
      .trim()
      .split(/\s+/)
      .map(parsePlace);
    return { places, isDigest: text.startsWith('digest ') };
  }),
);

/** Throws a PathError when a placeholder is neither a variable nor a place. */
export function checkTemplate(template: string): void {
  if (template.startsWith('#')) throw new PathError(`"${template}" must come last, as #word-{n} or #word-{content}`);
  piecesOf(template);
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
  for (const piece of piecesOf(template)) {
    if (typeof piece === 'string') filled.push(piece);
    else if ('variable' in piece) filled.push(variables[piece.variable]);
    else {
      const values = piece.places.map((place) => (isVariable(place.text) ? relative(place.text) : read(place)));
      if (!values.some(Boolean)) return undefined;
      filled.push(
        piece.isDigest ? digest(`${salt}${relative('parent')}\n${values.join('\n')}`) : encodeId(values[0] ?? ''),
      );
    }
  }
  return filled.join('');
}
