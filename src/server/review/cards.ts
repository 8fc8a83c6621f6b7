import type { DescribedAgent } from '../../model/described-agents.js';
import type { Choice } from '../../reconcile/desk/pile.js';
import { KIND_WORDS, years } from '../../reconcile/evidence.js';
import type { Heading } from '../../reconcile/heading.js';
import { type Content, type Html, html, isEmpty, joined } from '../../site/markup/html.js';
import { plain } from '../../site/markup/text.js';
import { excerpt } from '../../site/markup/text-excerpt.js';
import { authorityOf } from '../../values/authority-iris.js';
import { counted } from '../../values/counts.js';
import type { View } from './piles-page.js';

const LISTED = 5;
const ACCOUNT_LENGTH = 320;

/** An authority record in brief. */
export async function agentCard({ addresses, desk }: View, agent: DescribedAgent): Promise<Html> {
  const account = await desk.accountOf(agent);
  const variants = new Set(agent.names.map(({ text }) => text).filter((text) => text !== agent.label));
  return html`<h3>${outward(addresses.page(agent.iri), agent.label || agent.iri)}</h3>
    ${facts({
      Kind: KIND_WORDS[agent.kind],
      Dates: years(agent),
      'Also called': some([...variants]),
      Identifiers: some([agent.codes[0] ?? [], agent.sameAs.map(identifier)].flat()),
      'Related to': some(agent.relations.map(({ name }) => name).filter(Boolean)),
    })}
    ${account && html`<p dir="auto">${excerpt(plain(account), ACCOUNT_LENGTH)}</p>`}`;
}

/** A heading, and where it is used. */
export function headingCard({ addresses }: View, heading: Heading): Html {
  const { name, kind, normal, source, link, code, count, places } = heading;
  const place = ({ aid, usage }: Heading['places'][number]): Html =>
    html`<li>${outward(addresses.page(aid.unit), aid.title || aid.unit)}${usage.created.length > 0 && ', as creator'}</li>`;
  return html`<h3 dir="auto">${name}</h3>
    ${facts({ Kind: KIND_WORDS[kind], 'Normal form': normal, Vocabulary: source, Identifier: link ? identifier(link) : code })}
    <p>Used ${counted(count, 'time')} in ${counted(places.length, 'finding aid')}:</p>
    <ul>${places.slice(0, LISTED).map(place)}${places.length > LISTED && html`<li>and ${places.length - LISTED} more</li>`}</ul>`;
}

/** A Wikidata item, as far as the sheet tells of it. */
export function itemCard({ item, label, description }: Choice): Html {
  return html`<h3>${outward(`https://www.wikidata.org/wiki/${item}`, label)}</h3>${facts({ Item: item, Description: description })}`;
}

/** What speaks for and against a choice. */
export function evidence({ pro, contra }: Choice): Content {
  const side = (title: string, className: string, sentences: string[]): Html => html`<div class="${className}">
    <h4>${title}</h4>
    ${sentences.length > 0 ? html`<ul>${sentences.map((each) => html`<li>${each}</li>`)}</ul>` : html`<p>Nothing</p>`}
  </div>`;
  return (
    pro.length + contra.length > 0 &&
    html`<div class="evidence">${side('For', 'pro', pro)}${side('Against', 'contra', contra)}</div>`
  );
}

/** A link that leaves the review open behind it. */
function outward(address: string, text: string): Html {
  return html`<a href="${address}" target="_blank" rel="noreferrer" dir="auto">${text}</a>`;
}

function facts(values: Record<string, Content>): Html {
  const given = Object.entries(values).filter(([, value]) => !isEmpty(value));
  return html`<dl>${given.map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

function some(texts: string[]): Content {
  const more = texts.length > LISTED && `and ${texts.length - LISTED} more`;
  return joined([...texts.slice(0, LISTED).map((text) => html`<bdi>${text}</bdi>`), more], ' · ');
}

function identifier(iri: string): string {
  const entry = authorityOf(iri);
  return entry ? `${entry.name} ${entry.id}` : iri;
}
