import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertRecord } from '../../../dist/convert/engine/convert-record.js';
import { VERY_LONG } from '../../../dist/convert/job.js';
import { writeGraph } from '../../../dist/rdf/write-rdf.js';
import { parseRecord } from '../../../dist/xml/parse.js';
import { folderWith, run } from '../../support/cli.js';
import { assertSameXml, BASE, convertXml, MAPPINGS } from '../../support/engine.js';
import { ead2002 } from '../../support/finding-aids.js';

const unit = (did, inside = '', attributes = '') => `<c ${attributes}><did>${did}</did>${inside}</c>`;
const titled = (title, ...rest) => unit(`<unittitle>${title}</unittitle>`, ...rest);
const several = (make, count = 5) => Array.from({ length: count }, (_, n) => make(n)).join('');
const FILLERS = several((n) => titled(`Filler ${n}`));
const box = (number, attributes = '') => `<container type="box" ${attributes}>${number}</container>`;

const CASES = {
  'series of files': several((n) => titled(`Series ${n}`, FILLERS, 'level="series"')),
  'namesakes, and repeated identifiers': several(() => titled('Same') + titled('Other', '', 'id="twice"')),
  'components with no name, one in another': FILLERS + several(() => titled('Named', unit(box(1), unit(box(2))))),
  'shared boxes and folders': several((n) =>
    unit(`<unitid>${n}</unitid>${box(1)}<container type="folder">${n % 2}</container>`),
  ),
  'a folder in the box of a series': unit(
    `<unitid>s</unitid>${box(1, 'id="b"')}`,
    FILLERS + unit('<unitid>f</unitid><container type="folder" parent="b">3</container>'),
  ),
  'shared subjects, creators, languages and vague dates': several((n) =>
    unit(
      `<unitid>${n}</unitid><unitdate>circa 1900</unitdate><origination><persname>Quill, Ida</persname></origination>
       <langmaterial><language langcode="fre">French</language></langmaterial>`,
      '<controlaccess><subject source="lcsh">Harbours</subject></controlaccess>',
    ),
  ),
  'references forwards and backwards':
    titled('First', '<odd><p><ref target="last">See</ref></p></odd>', 'id="first"') +
    FILLERS +
    titled('Last', '<odd><p><ref target="first">See</ref></p></odd>', 'id="last"'),
  'an index': `${titled('Listed', '', 'id="listed"')}${FILLERS}${titled(
    'Indexes',
    '<index><indexentry><persname>Quill, Ida</persname><ref target="listed">1</ref></indexentry></index>',
  )}`,
  'internal components and notes':
    titled('Secret', FILLERS, 'audience="internal"') +
    several((n) => titled(`Open ${n}`, titled('Deep', '<odd audience="internal"><p>Secret</p></odd>'))),
};

/** The layout lists the digests of derived statements in the order in which they were made. */
const inAnyOrder = (line) =>
  line.replace(/(?<=\\"derived\\":\\")\w+/, (digests) => digests.match(/.{8}/g).sort().join(''));
const linesOf = (graph) => writeGraph(graph, 'nt').split('\n').filter(Boolean).map(inAnyOrder);

function inInstalments(text, options) {
  const { document } = parseRecord({ file: '', text, line: 1, column: 1 }, undefined, MAPPINGS.componentNames());
  const delivered = [];
  const delivery = { size: 2, take: (graph) => delivered.push(...linesOf(graph)) };
  const rest = convertRecord(document, MAPPINGS.dialectOf(document.root), { ...options, delivery });
  return { ...rest, delivered };
}

describe('a finding aid in instalments', () => {
  const VARIANTS = [{}, { includeInternal: true }, { layout: false }, { vocabularies: ['schema'] }];
  for (const [name, components] of Object.entries(CASES)) {
    it(`gives each statement once, as it does in one piece: ${name}`, () => {
      const xml = ead2002({ components }).replace('<dsc>', '<dsc type="combined">');
      for (const variant of VARIANTS) {
        const defaults = {
          base: BASE,
          id: 'F1',
          layout: true,
          includeInternal: false,
          vocabularies: ['rico', 'schema'],
        };
        const whole = convertXml(xml, { ...defaults, ...variant });
        const { delivered, graph, withheld, warnings } = inInstalments(xml, { ...defaults, ...variant });
        assert.ok(delivered.length > 0);
        assert.deepEqual([...delivered, ...linesOf(graph)].sort(), linesOf(whole.graph).sort());
        assert.deepEqual([withheld, warnings], [whole.withheld, whole.warnings]);
      }
    });
  }

  const long = (title) =>
    ead2002({ components: several((n) => titled(`${title} ${n}`, ' '.repeat(VERY_LONG / 400)), 450) });

  for (const format of ['nq', 'jsonld']) {
    it(`comes back the same from ${format}, when it is very long`, async () => {
      const cwd = folderWith({ 'long.xml': long('Menu ’') });
      assert.equal((await run(['convert', 'long.xml', '-o', `all.${format}`], { cwd })).status, 0);
      assert.equal((await run(['export', `all.${format}`, '-o', 'back'], { cwd })).status, 0);
      assertSameXml(readFileSync(join(cwd, 'back/F1.xml'), 'utf8'), long('Menu ’'));
    }).timeout(30_000);
  }

  it('keeps two very long ones of one identifier apart', async () => {
    const cwd = folderWith({ 'a.xml': long('Menu'), 'b.xml': long('Letter') });
    const { stdout, stderr } = await run(['convert', '.', '--format', 'nq'], { cwd });
    assert.match(stderr, /also has the identifier/);
    const graphOf = (title) => new RegExp(`#title> "${title} 449" (\\S+)`).exec(stdout)[1];
    assert.notEqual(graphOf('Menu'), graphOf('Letter'));
  }).timeout(30_000);
});
