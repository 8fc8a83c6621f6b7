import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scaled, scratch } from './support/inputs.js';
import { command, measureInTurn } from './support/measure.js';
import { cells, table } from './support/table.js';

export const description = 'link from 2,000 names and records to 20,000 of each';

const FORENAMES = 'Ada Ann Bo Carl Edith Hugh Ivo Jane John Lin Mary Nora Omar Paul Rose Tom'.split(' ');
const SYLLABLES = 'al bar cot den el far gil ham ing ley mar nor ock pen rid sel ton vey wick ast'.split(' ');
const NAMES_IN_A_FINDING_AID = 50;

/**
 * The nth invented agent. A fifth of the people share one surname and bodies share their departments' names,
 * so namesakes multiply as the archive grows.
 */
function agent(n) {
  const word = [...n.toString(SYLLABLES.length)].map((digit) => SYLLABLES[Number.parseInt(digit, SYLLABLES.length)]);
  const own = word.join('').replace(/^./, (letter) => letter.toUpperCase());
  const from = 1600 + ((n * 37) % 331);
  const years = [from, from + 30 + (n % 53)];
  if (n % 3 === 0) return { kind: 'corporateBody', element: 'corpname', name: `${own} College. Library`, years };
  const name = `${n % 5 === 0 ? 'Smith' : own}, ${FORENAMES[n % FORENAMES.length]}`;
  return { kind: 'person', element: 'persname', name, years };
}

function record(n) {
  const { kind, name, years } = agent(n);
  return `<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control><recordId>a${n}</recordId></control>
  <cpfDescription>
    <identity><entityType>${kind}</entityType><nameEntry><part>${name}, ${years.join('-')}</part></nameEntry></identity>
    <description><existDates><dateRange><fromDate>${years[0]}</fromDate><toDate>${years[1]}</toDate></dateRange></existDates></description>
    <relations><cpfRelation xlink:href="a${n >> 1}"><relationEntry>${agent(n >> 1).name}</relationEntry></cpfRelation></relations>
  </cpfDescription>
</eac-cpf>\n`;
}

/** A quarter of the headings have no dates, and every tenth names someone who has no record. */
function findingAid(first, count) {
  const headings = Array.from({ length: NAMES_IN_A_FINDING_AID }, (_, i) => {
    const { element, name, years } = agent(first + i + (i % 10 === 9 ? count : 0));
    return `<${element}>${name}${i % 4 === 3 ? '' : `, ${years.join('-')}`}</${element}>`;
  });
  return `<ead xmlns="urn:isbn:1-931666-22-9"><eadheader><eadid>f${first}</eadid></eadheader><archdesc level="fonds">
  <did><origination>${headings[0]}</origination></did><controlaccess>${headings.slice(1).join('\n')}</controlaccess>
</archdesc></ead>\n`;
}

function archive(count) {
  const folder = scratch(`link-${count}`);
  mkdirSync(folder);
  for (let n = 0; n < count; n++) {
    writeFileSync(join(folder, `a${n}.xml`), record(n));
    if (n % NAMES_IN_A_FINDING_AID === 0) writeFileSync(join(folder, `f${n}.xml`), findingAid(n, count));
  }
  return folder;
}

export default async function ({ scale, runs }) {
  const calls = [1, 10].map((factor) => {
    const count = factor * scaled(2000, scale);
    const sheet = scratch(`names-${count}.csv`);
    return { count, args: command('link', archive(count), '-o', sheet), clears: sheet };
  });
  const results = await measureInTurn(calls, runs);
  const row = table('names and records', 'seconds', '× the smaller', 'peak MB', 'matches');
  for (const [index, { count, clears }] of calls.entries()) {
    const matches = readFileSync(clears, 'utf8').split(',match,').length - 1;
    row(`${count} of each`, ...cells(results[index], results[index - 1]), String(matches));
  }
}
