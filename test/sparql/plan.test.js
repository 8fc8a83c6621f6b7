import assert from 'node:assert/strict';
import { checkQuery, planQuery } from '../../dist/sparql/plan.js';
import { AS_DAYS } from '../../dist/sparql/rewriting/date-comparison.js';
import { BASE } from '../support/store.js';

const DIALECT = { dates: AS_DAYS, isDated: (iri) => iri.endsWith('Date') };
const unspaced = (text) => text.replace(/\s/g, '');

/** What the embedded engine is given, after the line with our prefixes. */
function planned(text) {
  const plan = planQuery(checkQuery({ text, resultType: 'text/csv' }, BASE, Infinity), DIALECT, Infinity);
  return unspaced(plan.text.slice(plan.text.indexOf('\n')));
}

describe('the text that the embedded engine is given', () => {
  for (const text of [
    'SELECT * { ?a rdfs:label ?x . ?b rdfs:label ?y FILTER(?x < ?y && ?a != ?b) } ORDER BY DESC(?x)',
    'SELECT (MIN(?x) AS ?m) { ?a rico:birthDate ?d ; rdfs:label ?x FILTER(YEAR(?d) < 1900 || ?d = "x") } ORDER BY ?m',
    'SELECT * { ?a a rico:RecordSet ; rico:directlyIncludes* ?b FILTER(?a != ?b) } ORDER BY ?b',
    'SELECT * { ?s ?p ?o FILTER(?o = rico:Person) FILTER((?o > 1 || ?o < 0) IN (false)) }',
  ]) {
    it(`is the caller's own where no two dates can meet: ${text}`, () => assert.equal(planned(text), unspaced(text)));
  }

  it('has brackets added to a chain of operators, and nothing else', () => {
    assert.equal(planned('ASK { FILTER(1-2-3*4/5 > -1) }'), unspaced('ASK { FILTER((1-2)-(3*4)/5 > -1) }'));
  });

  it('compares by days what a path of no steps may bring from a date', () => {
    assert.match(planned('SELECT * { ?a rico:birthDate ?d . ?d rico:next* ?e } ORDER BY ?e'), /gYear/);
  });
});
