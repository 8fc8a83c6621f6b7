import { lexical, type Resource } from '../../rdf/graph.js';
import { eac, rico } from '../../rdf/vocabulary.js';
import { counted } from '../../values/counts.js';
import { integerParameter } from '../context.js';
import { type Content, html, joined } from '../markup/html.js';
import { excerpt, periodInWords, phrase, plain } from '../markup/text.js';
import { factList, factsOf, qualifiedValue, takeNarrative } from '../parts/facts.js';
import { aside, pager, section } from '../parts/lists.js';
import { mentions } from '../parts/mentions.js';
import { recordDetails } from '../parts/record-details.js';
import { spread } from '../parts/spread.js';
import { value } from '../parts/values.js';
import { ancestorsOf, childIris, childrenOf } from '../reading/hierarchy.js';
import { PRESENTATION } from '../reading/presentation.js';
import type { Subject } from '../reading/subject.js';
import { CHILD_PROPERTIES, LABEL_PROPERTIES, labelOf, periodOf, texts } from '../reading/terms.js';
import { headingOf, inWords, kindOf } from '../reading/wording.js';
import type { Page } from './frame.js';

const PAGE_SIZE = 50;
const LEVELS = [eac('otherLevel'), eac('level'), rico('hasRecordSetType')];
const INHERITED = ['hasOrganicProvenance', 'hasOrHadHolder', 'conditionsOfAccess', 'conditionsOfUse'].map(rico);
const IN_OWN_PLACE = new Set([
  ...CHILD_PROPERTIES,

  ...LEVELS,
  eac('abstract'),
  ...`isDirectlyIncludedIn isOrWasIncludedIn includesOrIncluded isDirectPartOf isOrWasPartOf isDirectConstituentOf
    directlyPrecedesInSequence directlyFollowsInSequence`
    .split(/\s+/)
    .map(rico),
]);

function levelOf(unit: Resource): string | undefined {
  const [level] = LEVELS.flatMap((property) => unit.all(property));
  return level && (PRESENTATION.levels.get(lexical(level)) ?? inWords(lexical(level)));
}

/** The dates in the archivist's words, where there are any, but not those that the title has. */
function datesOf(unit: Resource): Content {
  const written = texts(unit, rico('date')).filter(({ datatype }) => !datatype);
  if (!written.length) return periodInWords(periodOf(unit), 'days');
  const news = written.filter(({ text }) => !labelOf(unit).text.includes(text));
  return news.length > 0 && joined(news.map(phrase), ', ');
}

function breadcrumb({ site }: Subject, ancestors: Resource[]): Content {
  const step = (unit: Resource) => {
    const label = labelOf(unit);
    return html`<li><a href="${site.addresses.page(unit.iri)}">${phrase({ ...label, datatype: '', text: excerpt(plain(label), 80) })}</a></li>`;
  };
  return html`<nav class="breadcrumb" aria-label="Breadcrumb"><ol>
    <li><a href="${site.addresses.route('browse', { type: 'collection' })}">Collections</a></li>${ancestors.map(step)}
  </ol></nav>`;
}

/** What a part does not state itself, from the nearest unit above it that does. */
async function inherited(subject: Subject, ancestors: Resource[]): Promise<Content> {
  const { description, resource } = subject;
  const wanted = INHERITED.filter((property) => !resource.first(property));
  if (wanted.length)
    await description.fetch(
      ancestors.map(({ iri }) => iri),
      wanted,
    );
  const found = wanted.map(
    (property) =>
      [headingOf(property), ancestors.findLast((unit) => unit.first(property))?.all(property) ?? []] as const,
  );
  await description.outline(found.flatMap(([, terms]) => terms.filter((term) => typeof term === 'string')));
  const facts = new Map(found.filter(([, terms]) => terms.length).map(([heading, terms]) => [heading, [...terms]]));
  return section(
    'From the levels above',
    factList(facts, (term) => value(subject, term)),
  );
}

async function contents({ site, description, resource }: Subject, current: number): Promise<Content> {
  const children = await childrenOf(description, resource);
  const shown = children.slice((current - 1) * PAGE_SIZE, current * PAGE_SIZE);
  const pages = pager(
    children.length,
    PAGE_SIZE,
    current,
    (page) => `${site.addresses.page(resource.iri, { page })}#contents`,
  );
  const iris = shown.map(({ iri }) => iri);
  await Promise.all([description.outline(iris), description.fetch(iris, [...LEVELS, ...CHILD_PROPERTIES])]);
  const item = (unit: Resource) => {
    const parts = childIris(unit).length;
    const references = texts(unit, rico('identifier')).slice(0, 2).map(phrase);
    return html`<li><a href="${site.addresses.page(unit.iri)}">${phrase(labelOf(unit))}</a>${aside(...references, levelOf(unit), datesOf(unit), parts > 0 && counted(parts, 'part'))}</li>`;
  };
  const first = (current - 1) * PAGE_SIZE + 1;
  return (
    shown.length > 0 && [
      pages && html`<p class="meta">${first} to ${first + shown.length - 1} of ${counted(children.length, 'part')}</p>`,
      html`<ol class="entries" start="${first}">${shown.map(item)}</ol>`,
      pages,
    ]
  );
}

/** The page of a collection or of any part of one. */
export async function unitPage(subject: Subject, parameters: URLSearchParams): Promise<Page> {
  const { description, resource, records } = subject;
  const ancestors = await ancestorsOf(description, resource.iri);
  const [record] = await description.pointingAt([(ancestors[0] ?? resource).iri], [rico('describesOrDescribed')]);
  const title = labelOf(resource);
  const facts = factsOf(
    subject,
    resource,
    (predicate, object) =>
      IN_OWN_PLACE.has(predicate) || (LABEL_PROPERTIES.includes(predicate) && lexical(object) === title.text),
  );
  const narrative = takeNarrative(subject, facts, { History: 'Custodial history' });
  const parts = section('Contents', await contents(subject, integerParameter(parameters, 'page', 1) ?? 1));
  const described = record !== undefined || ancestors.length > 0 || Boolean(parts);
  const notice = html`<p class="notice">This material has no finding aid in the catalogue.</p>`;
  return spread(subject, {
    above: described && breadcrumb(subject, ancestors),
    kind: levelOf(resource) ?? kindOf(resource),
    lead: datesOf(resource),
    introduction: texts(resource, eac('abstract')),
    opening: [!described && [notice, section('Mentioned by', await mentions(subject))], narrative[0]],
    summary: section(
      'At a glance',
      factList(facts, (term) => qualifiedValue(subject, term)),
    ),
    rest: [parts, narrative.slice(1), await inherited(subject, ancestors), await recordDetails(subject, records[0])],
    record,
  });
}
