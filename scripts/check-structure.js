// Checks that imports run one way, that no two files share a name, that the code names no element or attribute of the
// standards, and that only the model names terms of RiC-O.
// usage: node scripts/check-structure.js [FOLDER]
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A folder may import from its own row and the rows below. */
const ROWS = [
  ['cli'],
  ['index.ts', 'library'],
  ['server'],
  ['site', 'reconcile', 'harvest'],
  ['search', 'sparql', 'validate'],
  ['store'],
  ['exchange'],
  ['convert', 'export'],
  ['mapping'],
  ['model'],
  ['input', 'files', 'threads', 'xml', 'rdf', 'values'],
  ['problem.ts'],
];

const KNOW_THE_GRAPH = ['model', 'rdf'];

/** The two directions know nothing of each other. */
const APART = ['convert', 'export'];

/** Names in the standards that are also English words, HTML or the common stock of programming. */
const ORDINARY = new Set(
  `abbr abbreviation abstract accruals accuracy add address agent align altitude appraisal approximate arc arrangement
  audience author base bibliography blockquote c calendar certainty change char citation colspec cols contact container
  continuation control coverage creation date description did dimensions div eac eac-cpf ead edition entry era event
  extent footnote foreign frame from function functions head href id identifier identity imprint index item label lang
  language latitude level list longitude mandate mandates mark name normal note num numeration occupation occupations odd
  organization origination outline p parallel parent part place placement places publisher quantity quote ref reference
  relation relations relator render repository representation resource role row rules runner script show source sources
  span sponsor status style subject subtitle table target tbody term thead title to transliteration type unit url urn
  value languageCode`.split(/\s+/),
);

const root = fileURLToPath(new URL('..', import.meta.url));
const folder = process.argv[2] ?? join(root, 'src');
const files = readdirSync(folder, { recursive: true })
  .filter((file) => /\.c?ts$/.test(file))
  .map((file) => ({ file: file.replaceAll(sep, '/'), text: readFileSync(join(folder, file), 'utf8') }));

const areaOf = (file) => file.split('/')[0].replace(/\.js$/, '.ts');
const rowOf = (area) => ROWS.findIndex((row) => row.includes(area));
const placeOf = ({ file, text }, index) => `${file}:${text.slice(0, index).split('\n').length}`;

function* importFaults() {
  const sideways = new Map();
  for (const source of files) {
    const from = areaOf(source.file);
    if (rowOf(from) < 0) yield `${source.file}: ${from} has no row in scripts/check-structure.js`;
    for (const { 1: path, index } of source.text.matchAll(/\b(?:from|import)\s*\(?'(\.[^']*)'/g)) {
      const to = areaOf(posix.join(posix.dirname(source.file), path));
      const place = placeOf(source, index);
      if (rowOf(to) < rowOf(from)) yield `${place}: ${from} imports ${to}, which stands above it`;
      else if (APART.includes(from) && APART.includes(to) && to !== from)
        yield `${place}: ${from} imports ${to}; what needs both belongs in exchange`;
      else if (to !== from && rowOf(to) === rowOf(from)) sideways.set(`${from} ${to}`, { from, to, place });
    }
  }
  const edges = [...sideways.values()];
  for (const { from, to, place } of edges) {
    const reached = new Set([to]);
    for (const area of reached) for (const edge of edges) if (edge.from === area) reached.add(edge.to);
    if (reached.has(from)) yield `${place}: ${from} imports ${to}, which leads back to ${from}`;
  }
}

/** A command is named after the function of the library that it calls: the two have one job. */
function* namesakeFaults() {
  const first = new Map();
  for (const { file } of files.filter(({ file }) => !file.startsWith('cli/commands/'))) {
    const name = posix.basename(file);
    if (first.has(name)) yield `${file}: ${first.get(name)} has the same name; give each one that says its job`;
    else first.set(name, file);
  }
}

function namesOfTheStandards() {
  const models = join(root, 'mappings/models');
  return readdirSync(models)
    .filter((file) => file.endsWith('.json'))
    .flatMap((file) => Object.entries(JSON.parse(readFileSync(join(models, file), 'utf8')).elements ?? {}))
    .flatMap(([name, { attributes = '' }]) => [name, ...attributes.split(' ')])
    .map((name) => name.replace(/[~!].*/, ''));
}

function* nameFaults() {
  const names = new Set(namesOfTheStandards().filter((name) => !ORDINARY.has(name)));
  for (const source of files) {
    for (const { 0: word, index } of source.text.matchAll(/(?:eac:|eac\(')?\w+/g)) {
      if (names.has(word)) yield `${placeOf(source, index)}: "${word}" belongs in mappings/, not in the code`;
    }
  }
}

function* termFaults() {
  for (const source of files.filter(({ file }) => !KNOW_THE_GRAPH.includes(areaOf(file)))) {
    const code = source.text.replace(/\/\*.*?\*\/|(?<!:)\/\/[^\n]*/gs, (comment) => comment.replace(/[^\n]/g, ' '));
    for (const { 0: term, index } of code.matchAll(
      /\brico\(|\(rico\)|\brico:[a-zA-Z]\w*|RiC\/ontology#\w*|rico\}\w+/g,
    )) {
      yield `${placeOf(source, index)}: "${term}" is a term of RiC-O; ask src/model`;
    }
  }
}

const faults = [...importFaults(), ...namesakeFaults(), ...nameFaults(), ...termFaults()];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
