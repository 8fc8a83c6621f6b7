import assert from 'node:assert/strict';
import { readHoldings, readXmlInto } from '../../dist/library/read-holdings.js';
import { Holdings } from '../../dist/reconcile/holdings.js';
import { RecordFinder } from '../../dist/reconcile/link/record-finder.js';
import { bareName, nameKey } from '../../dist/values/name-matching.js';
import { findingAid, heading } from '../support/headings.js';

const QUIET = { onProblem() {}, jobs: 1 };
/** One record is a sample of the schema, in which each element holds its own path. */
const PLACEHOLDER = /-relationEntry\d$/;
const ELEMENTS = { person: 'persname', corporateBody: 'corpname', family: 'famname', agent: 'name' };

/** Each name by which a record links to another agent, with the agents that it is given to. */
function referencesAmong(agents, base) {
  const byLink = new Map(agents.flatMap((agent) => [...agent.sameAs, agent.iri].map((iri) => [iri, agent])));
  const references = new Map();
  for (const agent of agents) {
    for (const { name, link } of agent.relations) {
      const meant = byLink.get(link) ?? (link?.startsWith(`${base}agent/`) && { iri: link, kind: 'agent' });
      if (name && !PLACEHOLDER.test(name) && meant && meant !== agent)
        references.set(name, new Set(references.get(name)).add(meant));
    }
  }
  return references;
}

/** Links those names against the records that are `kept`, and counts the outcomes. */
async function trial(all, kept, base, counts) {
  const references = referencesAmong(all, base);
  const holdings = new Holdings(base);
  for (const agent of kept) holdings.set({ record: agent.record, agents: [agent] });
  const subjects = [...references].map(([name, [meant]]) => heading(ELEMENTS[meant.kind], name)).join('');
  await readXmlInto(holdings, { xml: findingAid('names', { subjects }) }, QUIET, { headings: true });
  const finder = new RecordFinder(holdings);
  const keyOf = ({ label }) => nameKey(bareName(label));
  const byIri = new Map(kept.map((agent) => [agent.iri, agent]));
  for (const each of finder.headings.values()) {
    const { name, item, status } = finder.finding(each);
    const meant = [...references.get(name)];
    const isRight = meant.some(({ iri }) => iri === item);
    counts.names++;
    // The corpus holds some records twice, from two sources.
    const isTwin = item && meant.some(({ label }) => label === byIri.get(item).label);
    if (status === 'match' && !isRight && !isTwin) counts.wrong.push(`${name} → ${byIri.get(item).label}`);
    const record = meant.length === 1 && byIri.get(meant[0].iri);
    if (!record || kept.some((other) => other !== record && keyOf(other) === keyOf(record))) continue;
    counts.findable++;
    if (isRight) counts.first++;
    if (isRight && status === 'match') counts.matched++;
  }
}

describe("linking the names by which the corpus's authority records refer to each other", () => {
  let agents;
  let base;
  before(async () => {
    const holdings = await readHoldings(['../shared/corpus/eac2010', '../shared/corpus/eac2'], QUIET, {});
    [agents, base] = [holdings.agents(), holdings.base];
  });

  for (const [how, prepare] of [
    ['as they are', (agent) => agent],
    ['without their relations, which hold those very names', (agent) => ({ ...agent, relations: [] })],
  ]) {
    it(`gives no false match with each quarter taken away in turn, and the records ${how}`, async () => {
      const counts = { names: 0, findable: 0, first: 0, matched: 0, wrong: [] };
      for (const quarter of [0, 1, 2, 3]) {
        await trial(agents, agents.filter((_, i) => i % 4 !== quarter).map(prepare), base, counts);
      }
      const { names, findable, first, matched, wrong } = counts;
      console.log(
        `      ${names} names, ${findable} with a record and no namesake: ${first} first, ${matched} matched`,
      );
      assert.deepEqual(wrong, []);
      assert.ok(findable > 200 && first >= 0.97 * findable && matched >= 0.8 * findable);
    });
  }
});
