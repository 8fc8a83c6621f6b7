import { intern } from '../../values/strings.js';

/** A path in a mapping file that cannot be read. Whoever knows the file and line adds them. */
export class PathError extends Error {}

/** A spot at or below an element: the text of the elements that `steps` lead to, or an attribute of theirs. */
export interface Place {
  text: string;
  /** Each step is the names that its element may have. */
  steps: string[][];
  attribute?: string;
}

export interface Condition {
  place: Place;
  test: 'exists' | 'absent' | 'equals' | 'contains';
  /** Alternatives, as written. They are compared without regard to letter case. */
  values: string[];
}

export interface Step {
  text: string;
  kind: 'element' | 'attribute' | 'text';
  names: string[];
  conditions: Condition[];
}

const NAME = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;
const ATTRIBUTE = /^(?:(?:xml|xlink|xsi):|\{[^{}]+\})?[\p{L}_][\p{L}\p{N}_.-]*$/u;

/** Splits at a character, but not inside brackets or braces. */
export function splitOutside(text: string, separator: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const character of text) {
    if (character === '[' || character === '{') depth++;
    if (character === ']' || character === '}') depth--;
    if (depth < 0) break;
    if (depth === 0 && character === separator) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  if (depth !== 0) throw new PathError(`the brackets in "${text}" do not pair up`);
  return pieces;
}

/** Splits `head[a][b]` into its head and what stands in each pair of brackets. */
export function splitBrackets(text: string): [head: string, bracketed: string[]] {
  const start = text.indexOf('[');
  if (start < 0) return [text.trim(), []];
  if (!text.endsWith(']')) throw new PathError(`nothing may follow the brackets in "${text}"`);
  const bracketed: string[] = [];
  for (let [i, from, depth] = [start, start, 0]; i < text.length; i++) {
    if (text[i] === '[' && depth++ === 0) from = i + 1;
    else if (text[i] === ']' && --depth === 0) bracketed.push(text.slice(from, i));
    else if (depth === 0) throw new PathError(`nothing may stand between the brackets in "${text}"`);
  }
  return [text.slice(0, start).trim(), bracketed];
}

/** Splits a condition, `x`, `not(x)`, `x=a|b` or `x~=a|b`, into its subject, test and values. */
export function splitCondition(text: string): [subject: string, test: Condition['test'], values: string[]] {
  if (text.startsWith('not(') && text.endsWith(')')) return [text.slice(4, -1).trim(), 'absent', []];
  const equals = text.endsWith(']') ? -1 : text.indexOf('=');
  if (equals < 0) return [text.trim(), 'exists', []];
  const contains = text[equals - 1] === '~';
  const values = text
    .slice(equals + 1)
    .split('|')
    .map((value) => value.trim().replace(/^(["'])(.*)\1$/, '$2'));
  return [text.slice(0, contains ? equals - 1 : equals).trim(), contains ? 'contains' : 'equals', values];
}

function parseStep(text: string): Step {
  if (text === 'text()') return { text, kind: 'text', names: [], conditions: [] };
  const [head, bracketed] = splitBrackets(text);
  const kind = head.startsWith('@') ? 'attribute' : 'element';
  const names = splitOutside(head, '|').map((name) =>
    intern(kind === 'attribute' ? name.trim().replace(/^@/, '') : name.trim()),
  );
  const wrong = names.find((name) => !(kind === 'attribute' ? ATTRIBUTE : NAME).test(name));
  if (wrong !== undefined) throw new PathError(`"${wrong}" is not the name of an ${kind}`);
  if (kind === 'attribute' && bracketed.length > 0)
    throw new PathError(`put the condition in "${text}" on its element`);
  const conditions = bracketed.map((condition): Condition => {
    const [subject, test, values] = splitCondition(condition);
    return { place: parsePlace(subject), test, values };
  });
  return { text, kind, names, conditions };
}

/** Reads a rule's path, such as `a/b|c[@d=e]/@f`. */
export function parsePath(text: string): Step[] {
  const steps = splitOutside(text, '/').map((step) => parseStep(step.trim()));
  if (steps.slice(0, -1).some((step) => step.kind !== 'element')) {
    throw new PathError(`in "${text}", an attribute or text() can only come last`);
  }
  return steps;
}

/** What a rule's `replace` does to a text. */
export function replacer([pattern, replacement]: [string, string]): (text: string) => string {
  try {
    const expression = new RegExp(pattern, 'u');
    return (text) => text.replace(expression, replacement);
  } catch (error) {
    throw new PathError((error as Error).message);
  }
}

const places = new Map<string, Place>();

/** Reads a place: a path with no conditions. */
export function parsePlace(text: string): Place {
  let place = places.get(text);
  if (!place) {
    const steps = parsePath(text);
    if (steps.some((step) => step.conditions.length > 0)) throw new PathError(`"${text}" cannot have a condition here`);
    place = {
      text,
      steps: steps.filter((step) => step.kind === 'element').map((step) => step.names),
      attribute: steps.find((step) => step.kind === 'attribute')?.names[0],
    };
    places.set(text, place);
  }
  return place;
}
