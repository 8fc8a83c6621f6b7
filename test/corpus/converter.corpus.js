// How much of what RiC-O Converter made of the `anf` records we state too, with the profile and inference.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import oxigraph from 'oxigraph';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { PREFIXES, TYPE } from '../../dist/rdf/vocabulary.js';
import { Records } from '../support/engine.js';

const CORPUS = new URL('../../../shared/corpus/', import.meta.url);
const filesOf = (folder, pattern = /./) =>
  readdirSync(new URL(folder, CORPUS))
    .filter((file) => pattern.test(file))
    .map((file) => readFileSync(new URL(`${folder}/${file}`, CORPUS), 'utf8'));

/** The letters and digits of a literal, without its markup and the headings that the converter makes up. */
const wordsOf = (text) =>
  text
    .replace(/<(\w+:)?h4\b.*?h4>/gs, '')
    .replace(/<[^>]+>/g, '')
    .replace(/&(amp|lt|gt|quot|apos);/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '');

/**
 * The RiC-O that a graph states, whatever its IRIs are. A literal is its property and its words; the converter joins
 * notes, so each of its divisions counts apart. A class is counted by its members, and a link by its statements.
 */
function census(store) {
  const counts = { literals: new Map(), classes: new Map(), links: new Map() };
  const count = (map, key) => map.set(key, (map.get(key) ?? 0) + 1);
  for (const { predicate, object } of store.match()) {
    const term = predicate.value === TYPE ? object.value : predicate.value;
    if (!term.startsWith(PREFIXES.rico)) continue;
    const name = term.slice(PREFIXES.rico.length);
    if (object.termType !== 'Literal') count(predicate.value === TYPE ? counts.classes : counts.links, name);
    else
      for (const words of object.value.split(/<(?:\w+:)?h4\b/).map((part, i) => wordsOf(i ? `<h4${part}` : part)))
        if (words) counts.literals.set(`${name} ${words}`, 1);
  }
  return counts;
}

for (const [kind, published, sources] of [
  ['finding aids', 'rico/anf-finding-aids', () => filesOf('ead2002/anf', /003500|021972|054639/)],
  ['authority records', 'rico/anf-agents', () => filesOf('eac2010/anf')],
]) {
  describe(`${kind}, beside RiC-O Converter's`, () => {
    let [theirs, ours] = [];

    before(() => {
      const store = new oxigraph.Store();
      for (const text of filesOf(published)) store.load(text, { format: 'application/rdf+xml' });
      const options = { mappings: loadMappings({ profile: 'anf' }), layout: false, infer: true };
      [theirs, ours] = [store, new Records(sources(), options).store].map(census);
    });

    for (const [what, least] of Object.entries({ literals: 0.85, classes: 0.9, links: 0.9 })) {
      it(`have at least ${100 * least}% of its ${what}`, () => {
        let [all, missing] = [0, 0];
        const gaps = {};
        for (const [key, count] of theirs[what]) {
          const lacking = Math.max(0, count - (ours[what].get(key) ?? 0));
          const [name] = key.split(' ');
          [all, missing] = [all + count, missing + lacking];
          if (lacking > 0) gaps[name] = (gaps[name] ?? 0) + lacking;
        }
        console.log(`      ${all - missing} of ${all} ${what}; the rest: ${JSON.stringify(gaps)}`);
        assert.ok(all > 500 && all - missing >= least * all);
      });
    }
  });
}
