import { texts } from '../../model/labels.js';
import { isMaintenanceEvent } from '../../model/node-kinds.js';
import { TERMS } from '../../model/page-terms.js';
import { DESCRIBES } from '../../model/record-terms.js';
import type { Resource } from '../../rdf/graph.js';
import { type Content, html, joined } from '../markup/html.js';
import { phrase } from '../markup/text.js';
import { PRESENTATION } from '../reading/presentation.js';
import type { Subject } from '../reading/subject.js';
import { inWords } from '../reading/wording.js';
import { factList, factsOf } from './facts.js';
import { section } from './sections.js';
import { particulars, value } from './values.js';

const LEFT_OUT = [DESCRIBES, TERMS.documentaryForm];

/** An event in the record's own history, as a sentence: who did what, and when. */
function change(subject: Subject, event: Resource): Content {
  const { words } = subject.site;
  const [[kind], agents] = [texts(event, PRESENTATION.kindOfChange), texts(event, TERMS.changedBy)];
  const said = [kind?.text ?? '', ...agents.map(({ text }) => text)];
  const done = words.say(inWords(kind?.text ?? 'changed'));
  return [
    agents.length ? words.fill('{done} by {agent}', { done, agent: joined(agents.map(phrase), ', ') }) : done,
    particulars(subject, [event], said),
  ];
}

/** Where a description comes from: its sources, the rules it follows, and who changed it when. */
export function recordDetails(subject: Subject, record: string | undefined): Content {
  if (!record) return undefined;
  const { site, description } = subject;
  const facts = factsOf(subject, description.of(record), (predicate) => LEFT_OUT.includes(predicate));
  const list = factList(site.words, facts, (term) => {
    const node = typeof term === 'string' && description.of(term);
    return node && isMaintenanceEvent(node) ? change(subject, node) : value(subject, term, [record]);
  });
  const summary = site.words.say('Its sources, rules and history');
  return section(
    site.words,
    'About this record',
    list && html`<details><summary>${summary}</summary>${list}</details>`,
  );
}
