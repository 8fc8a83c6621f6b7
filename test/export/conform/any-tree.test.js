import assert from 'node:assert/strict';
import fc from 'fast-check';
import { conform } from '../../../dist/export/conform/conform.js';
import { loadModel } from '../../../dist/mapping/content-models/content-model.js';
import { checkStructure } from '../../../dist/validate/structure.js';
import { createElement, getAttribute } from '../../../dist/xml/tree.js';
import { writeFragment } from '../../../dist/xml/write-xml.js';
import { seeded } from '../../support/official-schemas.js';

const ODD_VALUES = ['', '1999-02-30', '100%', 'two words', '1', 'a', 'Internal'];

/**
 * A tree that mostly follows the model and sometimes does anything. Each text is a marker of its own:
 * `secret1x` inside an internal element, else `open1x`.
 */
function grow(content, random) {
  const pick = (items) => items[random(items.length)];
  const chance = (percent) => random(100) < percent;
  const all = content.elements();
  const markers = [];
  const build = (model, depth, inherited) => {
    const element = createElement(content.namespace, chance(2) && depth ? 'unknown' : model.name);
    const marked = depth > 0 && model.attribute('audience') && chance(10);
    if (marked) element.attributes.push({ name: 'audience', value: 'internal' });
    const internal = inherited || marked;
    const marker = () => markers[markers.push(`${internal ? 'secret' : 'open'}${markers.length}x`) - 1];
    const attribute = pick([...(chance(80) ? model : pick(all)).attributes.keys(), 'odd']);
    if (attribute !== 'audience' && chance(40)) element.attributes.push({ name: attribute, value: pick(ODD_VALUES) });
    for (let count = depth < 3 ? 2 + random(2) : depth < 7 ? random(4) : 0; count > 0; count--) {
      if (chance(model.allowsText ? 60 : 8)) element.children.push(marker(), createElement(content.namespace, 'break'));
      else
        element.children.push(
          build(pick(model.children.size && chance(85) ? [...model.children.values()] : all), depth + 1, internal),
        );
    }
    return element;
  };
  return { root: build(content.root(content.roots[0]), 0, false), markers };
}

function publicText(node) {
  if (typeof node === 'string') return node;
  if (getAttribute(node, 'audience') === 'internal') return '';
  return [...node.attributes.map(({ value }) => value), ...node.children.map(publicText)].join(' ');
}

describe('conform, given any tree', () => {
  for (const dialect of ['eac2010', 'eac2', 'ead2002', 'ead3']) {
    it(`makes it valid ${dialect}, keeps all its text, and makes nothing internal public`, () => {
      const content = loadModel(dialect);
      const property = fc.property(fc.nat(), (seed) => {
        const { root, markers } = grow(content, seeded(seed));
        conform(root, content.root(root.name), { dialect });
        assert.deepEqual(checkStructure({ root, prefixes: {} }, dialect), []);
        const xml = writeFragment([root]);
        assert.deepEqual(
          markers.filter((marker) => !xml.includes(marker)),
          [],
        );
        assert.doesNotMatch(publicText(root), /secret/);
      });
      fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 200), endOnFailure: true, unbiased: true });
    });
  }
});
