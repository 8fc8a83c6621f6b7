import type { Graph, Literal, Term } from '../graph.js';
import { PREFIXES, TYPE } from '../vocabulary.js';
import { nTriplesTerm, quote } from './term-syntax.js';
import { byPredicate, CHUNK_LENGTH, prefixedName, type RdfWriter, spelledOnce } from './writer.js';

const HEADER = Object.entries(PREFIXES)
  .map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`)
  .join('');

const READS_BETTER_LONG = /["\n]/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to escape
const UNFIT_FOR_LONG = /[\0-\x08\x0b-\x1f\x85\u2028\u2029]/;
const ESCAPED_IN_LONG = /\\|"(?="|$)/g;

function spellNode(node: string): string {
  return prefixedName(node) ?? nTriplesTerm(node);
}

const spellTerm = spelledOnce(spellNode);

/** Prose and markup stand between triple quotes, where line breaks and quotes need no escape. */
function spellLiteral({ text, language, datatype }: Literal): string {
  const long = READS_BETTER_LONG.test(text) && !UNFIT_FOR_LONG.test(text);
  const quoted = long ? `"""${text.replace(ESCAPED_IN_LONG, '\\$&')}"""` : quote(text);
  if (language) return `${quoted}@${language}`;
  return datatype ? `${quoted}^^${spellTerm(datatype)}` : quoted;
}

function* blocks(graph: Graph, graphName: string | undefined, base: string): Generator<string> {
  const margin = graphName ? '  ' : '';
  const [nextPredicate, nextObject] = [` ;\n${margin}  `, `,\n${margin}    `];
  const node = (iri: string): string => (iri.startsWith(base) ? `<${iri}>` : spellNode(iri));
  let chunk = graphName ? `\n${node(graphName)} {` : '';
  for (const resource of graph.resources()) {
    if (resource.predicates.length === 0) continue;
    const { predicates, objects } = byPredicate(resource);
    chunk += `\n${margin}${node(resource.iri)}`;
    for (let i = 0; i < predicates.length; i++) {
      const isType = predicates[i] === TYPE;
      const group = objects[i] as Term[];
      if (isType) chunk += ' a ';
      else chunk += `${i === 0 ? `\n${margin}  ` : nextPredicate}${spellTerm(predicates[i] as string)} `;
      for (let j = 0; j < group.length; j++) {
        const object = group[j] as Term;
        if (j > 0) chunk += isType ? ', ' : nextObject;
        if (typeof object !== 'string') chunk += spellLiteral(object);
        else chunk += isType ? spellTerm(object) : node(object);
        if (chunk.length >= CHUNK_LENGTH) {
          yield chunk;
          chunk = '';
        }
      }
    }
    chunk += ' .\n';
  }
  if (graphName) chunk += '}\n';
  if (chunk) yield chunk;
}

/** Writes TriG or, without named graphs, Turtle. */
export function turtleWriter(named: boolean, base: string): RdfWriter {
  return {
    header: HEADER,
    separator: '',
    footer: '',
    write: (graph, name) => blocks(graph, named ? name : undefined, base),
  };
}
