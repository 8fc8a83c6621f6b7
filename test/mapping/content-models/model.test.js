import assert from 'node:assert/strict';
import { loadModel } from '../../../dist/mapping/content-models/content-model.js';
import { compileType } from '../../../dist/mapping/content-models/simple-type.js';
import { createElement } from '../../../dist/xml/tree.js';

const at = (dialect, root, ...path) => path.reduce((model, name) => model.child(name), loadModel(dialect).root(root));

describe('a content model', () => {
  const identity = at('eac2010', 'eac-cpf', 'cpfDescription', 'identity');

  it('accepts only the sequences of children that the schema does', () => {
    assert.ok(identity.accepts(['entityId', 'entityType', 'nameEntry', 'nameEntryParallel']));
    assert.ok(!identity.accepts(['nameEntry', 'entityType']));
    assert.ok(!identity.accepts(['entityType']));
  });

  it('finds the last place for a new child', () => {
    assert.equal(identity.insertionPoint(['entityType', 'nameEntry', 'descriptiveNote'], 'nameEntry'), 2);
    assert.equal(identity.insertionPoint(['entityType', 'nameEntry'], 'entityId'), 0);
  });

  it('finds a place among siblings that are missing, unknown or out of order', () => {
    assert.equal(identity.insertionPoint(['stray', 'descriptiveNote'], 'nameEntry'), 1);
    assert.equal(identity.insertionPoint(['nameEntry', 'entityType'], 'descriptiveNote'), 2);
  });

  it('has no place for a second of a single child, or for an unknown one', () => {
    assert.equal(identity.insertionPoint(['entityType', 'nameEntry'], 'entityType'), undefined);
    assert.equal(identity.insertionPoint(['nameEntry', 'entityType'], 'entityType'), undefined);
    assert.equal(identity.insertionPoint([], 'constructor'), undefined);
  });

  it('knows required attributes and their values', () => {
    const level = at('ead3', 'ead', 'archdesc').attribute('level');
    assert.deepEqual([level.required, level.accepts(' fonds '), level.accepts('Fonds')], [true, true, false]);
  });

  it('gives EAD 2002 without a namespace the attributes of the DTD', () => {
    const model = loadModel('ead2002');
    const link = (namespace) => model.root('ead', namespace).child('archdesc').child('dao');
    assert.ok(link().attribute('xlink:href') && !link().attribute('href'));
    assert.ok(link('').attribute('href') && !link('').attribute('xlink:href'));
    assert.ok(model.root('eadgrp').child('archdescgrp'));
  });

  it('tells elements that hold only elements from those with text and from unknown ones', () => {
    const { isElementOnly, namespace } = loadModel('eac2');
    const elements = [
      [namespace, 'control'],
      ['', 'control'],
      [namespace, 'p'],
      [namespace, 'stray'],
      ['urn:other', 'control'],
    ];
    assert.deepEqual(
      elements.map((each) => isElementOnly(createElement(...each))),
      [true, true, false, false, false],
    );
  });

  it('names a dialect that it does not know', () => {
    assert.throws(() => loadModel('../marc'), /no content model for the dialect "..\/marc"/);
  });
});

describe('a simple type', () => {
  const cases = {
    date: { good: ['2000-02-29', '-0044-03-15', '1999-12-31Z'], bad: ['1900-02-29', '1999-13-01', '0000-01-01', ''] },
    anyURI: { good: ['', 'two words', 'http://é.example/a b?c#d', 'urn:a:b'], bad: ['100%', 'a b:c', 'a#b#c', 'a[1]'] },
    ID: { good: ['a.1', '林'], bad: ['1a', 'a b', 'a:b', ''] },
    NMTOKEN: { good: ['1a', 'a:b'], bad: ['a b', 'a/b', ''] },
  };
  for (const [name, { good, bad }] of Object.entries(cases)) {
    it(`of ${name} takes its own values and no others`, () => {
      assert.deepEqual([...good, ...bad].filter(compileType(name).accepts), good);
    });
  }
});
