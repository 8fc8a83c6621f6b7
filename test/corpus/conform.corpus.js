import assert from 'node:assert/strict';
import { conform } from '../../dist/export/conform/conform.js';
import { loadModel } from '../../dist/mapping/content-models/content-model.js';
import { LEFT_OUT } from '../support/large-folders.js';
import { corpusRecords, descendants, seeded, XSD, xmllint } from '../support/official-schemas.js';

/** Ways to spoil a record. Each takes its root, its dialect's model and a source of random numbers. */
const SPOILERS = {
  'as it is': () => {},
  'with its children shuffled': (root, model, random) => {
    for (const element of [root, ...descendants(root).map((each) => each.element)].filter(model.isElementOnly)) {
      const keyed = element.children.map((child) => [random(1e9), child]);
      element.children = keyed.sort(([a], [b]) => a - b).map(([, child]) => child);
    }
  },
  'with elements moved, doubled and removed at random': (root, _, random) => {
    for (let round = 0; round < 12; round++) {
      const all = descendants(root);
      if (!all.length) return;
      const { element, parent } = all[random(all.length)];
      if (round % 3 === 0) parent.children.push(structuredClone(element));
      else parent.children.splice(parent.children.indexOf(element), 1);
      const rest = [{ element: root }, ...descendants(root)];
      if (round % 3 === 1) rest[random(rest.length)].element.children.push(element);
    }
  },
};

function textsOf(element, withAttributes, texts = []) {
  if (withAttributes) texts.push(...element.attributes.map(({ value }) => value));
  for (const child of element.children) {
    if (typeof child === 'string') texts.push(child);
    else if (child.kind === 'element') textsOf(child, withAttributes, texts);
  }
  return texts;
}

/** Conforms each document, and gives what xmllint refuses and the texts that are no longer there. */
function faultsAfterConforming(records, dialect) {
  const fold = (text) => text.replace(/\s+/g, ' ').trim().toLowerCase();
  const faults = [];
  for (const { file, document } of records) {
    const before = new Set(textsOf(document.root).map(fold));
    const model = loadModel(dialect);
    conform(document.root, model.root(document.root.name) ?? model.root(model.roots[0]), { dialect });
    const after = textsOf(document.root, true).map(fold);
    for (const text of after) before.delete(text);
    const whole = after.join(' ');
    for (const text of before) if (!whole.includes(text)) faults.push(`${file}: lost "${text.slice(0, 80)}"`);
  }
  const refusals = xmllint(
    dialect,
    records.map(({ document }) => document),
  );
  return faults.concat(refusals.flatMap(([first], i) => (first ? `${records[i].file}: ${first.slice(0, 300)}` : [])));
}

describe('conform, on the corpus', () => {
  for (const dialect of Object.keys(XSD)) {
    for (const [how, spoil] of Object.entries(SPOILERS)) {
      it(`makes each ${dialect} record valid ${how}, and keeps its text`, async () => {
        const records = (await corpusRecords(dialect)).filter(
          ({ file }) => !LEFT_OUT.some((each) => file.includes(each)),
        );
        const random = seeded(Number(process.env.SEED ?? 1));
        for (const { document } of records) spoil(document.root, loadModel(dialect), random);
        assert.ok(records.length > 10);
        assert.deepEqual(faultsAfterConforming(records, dialect), []);
      });
    }

    it(`leaves each valid ${dialect} record as it is`, async () => {
      const documents = (await corpusRecords(dialect)).map(({ document }) => document);
      const refusals = xmllint(dialect, documents);
      const valid = documents.filter((_, i) => !refusals[i].length);
      assert.ok(valid.length > 5);
      for (const { root } of valid) {
        const before = JSON.stringify(root);
        const problems = conform(root, loadModel(dialect).root(root.name), { dialect });
        // xmllint lets a reference to no id pass, which XML Schema does not.
        if (problems.some(({ message }) => /(Reference|target|parent) "/.test(message))) continue;
        assert.deepEqual(problems, []);
        assert.ok(JSON.stringify(root) === before);
      }
    });
  }
});
