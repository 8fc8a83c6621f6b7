import type { Choice, Dossier, Pile } from '../../reconcile/desk/pile.js';
import { type Content, type Html, html } from '../../site/markup/html.js';
import { agentCard, evidence, headingCard, itemCard } from './cards.js';
import { progress, type View } from './piles-page.js';

const STANDINGS = {
  open: '',
  accepted: 'This row has been linked.',
  rejected: 'This row has been rejected. You can still accept a candidate.',
  absent: 'The store does not have this agent or heading, so there is nothing to decide.',
};
const OTHER = { wikidata: 'Another item, such as Q42', records: 'The identifier of another record' };

/** The row at `index` of a pile, beside its candidates. With no such row, the end of the pile. */
export async function dossierPage(view: View, name: string, pile: Pile, index: number): Promise<Html> {
  const { addresses, snapshot, formKey, complaint } = view;
  const row = pile.rows[index];
  const address = (parameters = {}): string => addresses.route(`review/${name}`, parameters);
  const form = (content: Content): Html =>
    html`<form method="post" action="${address()}">${formKey}<input type="hidden" name="agent" value="${row?.agent}">${content}</form>`;
  const undo =
    view.desk.canUndo && form(html`<button name="action" value="undo" aria-keyshortcuts="U">Undo ${key('U')}</button>`);
  const top = html`<p class="meta"><a href="${addresses.route('review')}">Review</a>${row && ` · row ${index + 1} of ${pile.rows.length}`}</p>
    <h1>${pile.title}</h1>
    ${progress(view, pile)}
    ${complaint && html`<p class="notice" role="alert">${complaint}</p>`}`;
  if (!row) {
    const isDone = !pile.rows.some((each) => snapshot.standing(each) === 'open');
    return html`${top}
      <p class="lead">${isDone ? 'Nothing is left to decide.' : 'This is the end of the sheet.'}</p>
      <div class="actions">${!isDone && html`<a href="${address()}" aria-keyshortcuts="S">Go to the skipped rows ${key('S')}</a>`}${undo}</div>`;
  }

  const dossier = snapshot.dossier(row, pile.kind);
  const { standing, choices } = dossier;
  const canAccept = standing === 'open' || standing === 'rejected';
  const candidate = async (choice: Choice, i: number): Promise<Html> => html`<article class="card">
    ${choice.agent ? await agentCard(view, choice.agent) : itemCard(choice)}
    ${evidence(choice)}
    ${canAccept && form(html`<button class="accept" name="item" value="${choice.item}" aria-keyshortcuts="${i === 0 ? 'A 1' : i + 1}">Accept ${key(i === 0 ? 'A' : `${i + 1}`)}</button>`)}
  </article>`;
  return html`${top}
    <div class="actions">
      ${standing === 'open' && row.item !== undefined && form(html`<button name="action" value="reject" aria-keyshortcuts="R">${choices.length > 1 ? 'Reject all' : 'Reject'} ${key('R')}</button>`)}
      <a href="${address({ after: index + 1 })}" aria-keyshortcuts="S">Skip ${key('S')}</a>
      ${index > 0 && html`<a href="${address({ row: index })}" aria-keyshortcuts="B">Back ${key('B')}</a>`}
      ${undo}
    </div>
    ${notesOn(dossier).map((note) => html`<p class="notice">${note}</p>`)}
    <div class="pair">
      <section><h2>${dossier.heading ? 'The heading' : 'Our record'}</h2><article class="card">${await ours(view, dossier)}</article></section>
      <section>
        <h2>${choices.length > 1 ? `${choices.length} candidates` : 'Candidate'}</h2>
        ${await Promise.all(choices.map(candidate))}
        ${canAccept && form(html`<input name="item" aria-label="${OTHER[pile.kind]}" placeholder="${OTHER[pile.kind]}" required> <button>Link to that</button>`)}
      </section>
    </div>`;
}

async function ours(view: View, { agent, heading, row }: Dossier): Promise<Html> {
  if (agent) return agentCard(view, agent);
  return heading ? headingCard(view, heading) : html`<h3 dir="auto">${row.name || row.agent}</h3>`;
}

function notesOn({ standing, notes, heading }: Dossier): string[] {
  const keeps = standing === 'open' && (heading?.link ?? heading?.code);
  const kept = keeps
    ? 'This heading keeps the identifier that it has. A link that you accept is kept in the store, and not in the XML.'
    : '';
  return [STANDINGS[standing], ...notes.map((note) => `${note}.`), kept].filter(Boolean);
}

function key(name: string): Html {
  return html`<kbd aria-hidden="true">${name}</kbd>`;
}
