import fc from 'fast-check';
import { writeGraph } from '../../../dist/rdf/write-rdf.js';
import { parseXml } from '../../../dist/xml/parse.js';
import { writeXml } from '../../../dist/xml/write-xml.js';
import { assertSameXml, convertXml, exportGraph, graphOf, MAPPINGS } from '../../support/engine.js';

const VALUES = [
  '',
  ' ',
  'x',
  ' a  b ',
  'Quill, Ida',
  '林',
  '& < " ]]>',
  '1900',
  '1950',
  'ca. 1920',
  '1900/1910',
  'present',
  '1999-02-30',
  'fre',
  'Hant',
  'R1',
  'R2',
  '#s1',
  's1',
  'http://viaf.org/viaf/5/',
  'person',
  'family',
  'identity',
  'parent',
  'creatorOf',
  'temporal-later',
  'resource',
  'internal',
  'item',
  'italic',
];

const escaped = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

/** A record that follows the content model's names, but not its order, counts or values, with strays and comments. */
function generate(mapping, next) {
  const pick = (items) => items[next() % items.length];
  const everything = mapping.model.elements();
  let budget = 150;
  const element = (model, depth, extra = '') => {
    const names = [...model.attributes.keys()].filter(
      (name) => !name.startsWith('{') && next() % (3 + model.attributes.size / 4) < 1,
    );
    const attributes = names
      .map((name) => ` ${name}="${escaped(pick([...VALUES, ...(model.attribute(name).values ?? [])]))}"`)
      .join('');
    const allowed = [...model.children.keys()].flatMap((name) => model.child(name) ?? []);
    let content = '';
    for (let count = (depth < 3 ? 3 : 1) + (next() % 3); count > 0; count--) {
      const roll = next() % 40;
      if (roll === 0) content += '<!-- c -->';
      else if (roll === 1) content += '<odd a="1"> y<o:x xmlns:o="urn:o" o:b="2"/></odd>';
      else if (roll === 2 && budget-- > 0) content += element(pick(everything), depth + 1);
      else if (roll === 3 || (model.allowsText && roll < 30) || allowed.length === 0) content += escaped(pick(VALUES));
      else if (budget-- > 0 && depth < 9) content += element(pick(allowed), depth + 1);
    }
    return `<${model.name}${extra}${attributes}>${content}</${model.name}>`;
  };
  return element(
    mapping.model.root(mapping.record.names[0]),
    0,
    ` xmlns="${mapping.namespace}" xmlns:xlink="http://www.w3.org/1999/xlink"`,
  );
}

describe('A generated record, valid or not,', () => {
  for (const name of MAPPINGS.names) {
    it(`survives the round trip in ${name}`, () => {
      const mapping = MAPPINGS.dialect(name);
      const mappings = Object.assign(Object.create(MAPPINGS), { dialectOf: () => mapping });
      const property = fc.property(fc.noBias(fc.noShrink(fc.nat())), (seed) => {
        let state = seed;
        const xml = generate(mapping, () => {
          state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
          return state >>> 8;
        });
        const { graph } = convertXml(xml, { mappings });
        const [written] = Object.values(exportGraph(graphOf(writeGraph(graph, 'nt'))).xml);
        assertSameXml(written, writeXml(parseXml(xml), mapping.model), mapping);
      });
      fc.assert(property, { seed: 7, numRuns: Number(process.env.RUNS ?? 200), includeErrorInReport: true });
    });
  }
});
