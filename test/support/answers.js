// Inputs that engines and parsers get wrong, each with its right answer. Every engine is asked them.
import { BASE } from './store.js';

export const year = (text) => `"${text}"^^xsd:gYear`;
export const month = (text) => `"${text}"^^xsd:gYearMonth`;
export const day = (text) => `"${text}"^^xsd:date`;

export const BIRTHS = `
  <record/R1> { <record/R1> rico:identifier "R1" ; rico:describesOrDescribed <agent/R1> . <agent/R1> rdfs:label "One" . }
  <graph/births> {
    <p/caesar> rico:birthDate ${month('-0100-07')} . <p/augustus> rico:birthDate ${day('-0063-09-23')} .
    <p/late> rico:birthDate ${year('-0044')} . <p/alcuin> rico:birthDate ${year('0735')} .
    <p/year> rico:birthDate ${year('1801')} . <p/month> rico:birthDate ${month('1801-01')} .
    <p/day> rico:birthDate ${day('1801-01-01')} ; rico:deathDate ${year('1800')} .
    <p/june> rico:birthDate ${day('1820-06-01')} ; rico:deathDate ${year('1890')} .
    <p/next> rico:birthDate ${year('1900')} . <p/words> rico:date "about 1805" , ${year('1805')} . }`;

const value = (expression) => `SELECT (${expression} AS ?x) {}`;
const born = (filter) => `SELECT ?p { ?p rico:birthDate ?d FILTER(${filter}) } ORDER BY STR(?p)`;

/** Each query with its values in order. An IRI is given without the base, and without `p/`. */
export const ARITHMETIC = {
  [value('10-3-2')]: '5',
  [value('10 -3 -2')]: '5',
  [value('7-2+1')]: '6',
  [value('2/4*100')]: '50',
  [value('100/10/5 - 2*3/4*2 - -1')]: '0',
  'SELECT (SUM(?n-1-1) AS ?x) { VALUES ?n { 5 6 } FILTER(?n-3-2 >= 0) BIND(1 AS ?k) } GROUP BY ?k HAVING (SUM(?n)-10-1 = 0)':
    '7',
  'SELECT ?x { VALUES ?x { 1 2 3 } } ORDER BY (0-?x-?x)': '3 2 1',
};

export const DATES = {
  [value(`IF(${year(1801)} < ${day('1820-06-01')}, "yes", "no")`)]: 'yes',
  [value(`IF(${month('1801-02')} < ${day('1820-06-01')}, "yes", "no")`)]: 'yes',
  [born(`?d < ${day('1820-06-01')}`)]: 'alcuin augustus caesar day late month year',
  [born(`${year(1801)}<=?d && ?d < ${month('1900-02')}`)]: 'day june month next year',
  [born(`!(?d >= ${year('-0050')})`)]: 'augustus caesar',
  [born(`?d = ${day('1801-01-01')}`)]: 'day month year',
  [born(`?d != ${year(1801)} && YEAR(?d) > 0`)]: 'alcuin june next',
  [born(`?d IN (${year(1801)}, ${month('1820-06')}, 7)`)]: 'day june month year',
  [born(`?d NOT IN (${year(1801)}, ${month('1820-06')})`)]: 'alcuin augustus caesar late next',
  [born(`COALESCE(?none, ?d) > xsd:date("1820-01-01")`)]: 'june next',
  [born('YEAR(?d) < 0')]: 'augustus caesar late',
  [born(`EXISTS { ?p rico:deathDate ?e FILTER(?e > ${day('1850-01-01')}) }`)]: 'june',
  'SELECT ?p { ?p rico:birthDate ?b ; rico:deathDate ?e FILTER(?e < ?b) }': 'day',
  [`SELECT ?d { ?p rico:date ?d FILTER(?d > ${day('1700-01-01')}) }`]: '1805',
  [`SELECT ?d { ?p rico:date ?d FILTER(?d != ${day('1805-01-01')}) }`]: 'about 1805',
  [`SELECT ?d { ?p ?q ?e BIND(?e AS ?d) FILTER(?d > ${day('1899-12-31')}) }`]: '1900',
  'SELECT ?p { ?p rico:birthDate ?d } ORDER BY ?d DESC(STR(?p))':
    'caesar augustus late alcuin year month day june next',
  'SELECT ?d { ?p rico:birthDate ?d } ORDER BY DESC(?d) LIMIT 2': '1900 1820-06-01',
  [`SELECT ?d { VALUES ?d { ${year('-0044')} ${day('-0063-09-23')} } } ORDER BY ?d`]: '-0063-09-23 -0044',
  'SELECT (COUNT(*) AS ?x) { ?p rico:birthDate ?d FILTER(YEAR(?d) > 1800) } GROUP BY (YEAR(?d) AS ?y) HAVING (?y < 1900) ORDER BY ?y':
    '3 1',
  'SELECT (COUNT(*) AS ?x) { ?p rico:birthDate ?d } GROUP BY YEAR(?d) HAVING (COUNT(*) > 1)': '3',
  [`SELECT (IF(?d < ${day('1850-01-01')}, "early", "late") AS ?x) { ?p rico:deathDate ?d } GROUP BY ?d ORDER BY ?d`]:
    'early late',
  'SELECT (MIN(?d) AS ?x) { ?p rico:birthDate|rico:deathDate ?d ; rico:deathDate [] } GROUP BY ?p ORDER BY ?x':
    '1800 1820-06-01',
  'SELECT (MIN(?d) AS ?x) { ?p rico:birthDate ?d }': '-0100-07',
  'SELECT (MAX(?d) AS ?x) { ?p rico:birthDate ?d FILTER(YEAR(?d) < 0) }': '-0044',
};

/** The values of the first column of some rows, in the form that the tables above have. */
export function shown(rows) {
  const texts = rows.map((row) => Object.values(row)[0]).map((term) => term?.text ?? term);
  return texts.map((text) => text?.replace(BASE, '').replace(/^p\//, '')).join(' ');
}
