import type { Resource } from '../../rdf/graph.js';
import { eac, rico } from '../../rdf/vocabulary.js';
import type { Content } from '../markup/html.js';
import { phrase } from '../markup/text.js';
import { PRESENTATION } from '../reading/presentation.js';
import type { Subject } from '../reading/subject.js';
import { texts } from '../reading/terms.js';
import { inWords } from '../reading/wording.js';
import { factList, factsOf } from './facts.js';
import { section } from './lists.js';
import { particulars, value } from './values.js';

const LEFT_OUT = ['describesOrDescribed', 'hasDocumentaryFormType'].map(rico);

/** An event in the record's own history, as a sentence: who did what, and when. */
function change(subject: Subject, event: Resource): Content {
  const [[kind], agents] = [texts(event, PRESENTATION.kindOfChange), texts(event, eac('agentName'))];
  const said = [kind?.text ?? '', ...agents.map(({ text }) => text)];
  return [
    inWords(kind?.text ?? 'changed'),
    agents.map((agent) => [' by ', phrase(agent)]),
    particulars(subject, [event], said),
  ];
}

/** Where a description comes from: its sources, the rules it follows, and who changed it when. */
export async function recordDetails(subject: Subject, record: Resource | undefined): Promise<Content> {
  if (!record) return undefined;
  await subject.description.read([record.iri]);
  const facts = factsOf(subject, record, (predicate) => LEFT_OUT.includes(predicate));
  const list = factList(facts, (term) => {
    const node = subject.description.graph.get(term);
    return node?.is(eac('MaintenanceEvent')) ? change(subject, node) : value(subject, term, [record.iri]);
  });
  return section('About this record', list);
}
