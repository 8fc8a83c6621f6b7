import { type Desk, openMatches } from '../../reconcile/desk/desk.js';
import type { Pile } from '../../reconcile/desk/pile.js';
import type { Snapshot } from '../../reconcile/desk/snapshot.js';
import { type Content, type Html, html } from '../../site/markup/html.js';
import type { Addresses } from '../../site/page-addresses.js';
import { counted } from '../../values/counts.js';

/** What the pages of the review are made from. */
export interface View {
  addresses: Addresses;
  desk: Desk;
  snapshot: Snapshot;
  formKey: Html;
  /** Why the last request changed nothing. */
  complaint?: string;
}

/** The name of the pile that needs no sheet: the store's own headings. */
export const NAMES = 'names';

const TARGETS = { wikidata: 'Links to Wikidata', records: 'Links to your authority records' };

/** The sheets that are open, and the way to open another. */
export function pilesPage(view: View): Html {
  const { addresses, desk, formKey } = view;
  const entry = ([name, pile]: [string, Pile]): Html => html`<li>
    <a href="${addresses.route(`review/${name}`)}">${pile.title}</a>
    <span class="meta">${TARGETS[pile.kind]}</span>
    ${progress(view, pile)}
    ${acceptMatches(view, name, pile)}
  </li>`;
  return html`<h1>Review</h1>
    <p class="lead">Decide which of the proposed links are right. Each decision is saved in the store at once.</p>
    <ul class="entries">${[...desk.piles].map(entry)}</ul>
    <form id="open-sheet" action="${addresses.route('review')}">
      <h2>Open a sheet</h2>
      ${formKey}
      <label>A CSV file that <code>reconcile</code> or <code>link</code> wrote <input type="file" accept=".csv,.tsv,text/csv"></label>
      <p role="alert"></p>
      <noscript>Opening a sheet needs JavaScript.</noscript>
    </form>`;
}

/** How much of a pile has been decided. */
export function progress({ snapshot }: View, { rows }: Pile): Html {
  const counts = { open: 0, accepted: 0, rejected: 0, absent: 0 };
  for (const row of rows) counts[snapshot.standing(row)]++;
  const { open, accepted, rejected, absent } = counts;
  const [done, all] = [accepted + rejected, accepted + rejected + open];
  return html`<div class="progress">
    <progress value="${done}" max="${all || 1}" aria-label="Decided"></progress>
    <span>${done} of ${all} decided: ${accepted} accepted, ${rejected} rejected${absent > 0 && `; ${absent} more not in the store`}</span>
  </div>`;
}

function acceptMatches({ addresses, snapshot, formKey }: View, name: string, pile: Pile): Content {
  const { length } = openMatches(pile, snapshot);
  return (
    length > 0 &&
    html`<form method="post" action="${addresses.route(`review/${name}`)}">
      ${formKey}
      <button name="action" value="accept-matches">Accept the ${counted(length, 'clear match', 'clear matches')} unseen</button>
    </form>`
  );
}
