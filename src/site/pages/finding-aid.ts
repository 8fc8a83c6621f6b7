import type { StoredEntry } from '../../store/tables/entry-index.js';
import { Html, html } from '../markup/html.js';
import { row } from '../parts/contents.js';
import { Description } from '../reading/description.js';
import { type Subject, unitBeside } from '../reading/subject.js';
import { frame } from './frame.js';
import { unitPage } from './unit.js';

/** No text of a record can give this, since text is escaped. */
const PLACE = '<!-- parts -->';
const AT_ONCE = 100;

/** A unit with all that is below it, as one document to print. It comes in pieces, and is never in memory whole. */
export function* wholeFindingAid(subject: Subject): Generator<string> {
  const { site, description, entry } = subject;
  const page = unitPage(subject, new URLSearchParams(), new Html(PLACE));
  const head = [page.head, html`<meta name="robots" content="noindex">`];
  // A browser prints nothing of what is folded away.
  const [opening = '', closing = ''] = frame(site, { ...page, head, className: 'whole' })
    .markup.replaceAll('<details>', '<details open>')
    .split(PLACE);
  yield opening;
  if (entry) yield* parts(subject, [...description.above(entry), entry]);
  yield closing;
}

function* parts(subject: Subject, line: StoredEntry[]): Generator<string> {
  const { site } = subject;
  const parent = line.at(-1) as StoredEntry;
  yield '<ol class="tree">';
  for (let rank = 0; rank < parent.parts; rank += AT_ONCE) {
    const description = new Description(site.store, parent.graph);
    for (const unit of site.store.entries.children(parent.iri, rank, AT_ONCE)) {
      const markup = html`<li>${row(unitBeside({ site, description }, unit), line, true)}`.markup;
      yield markup.replaceAll('<details>', '<details open>');
      if (unit.parts > 0 && !line.some(({ iri }) => iri === unit.iri)) yield* parts(subject, [...line, unit]);
      yield '</li>\n';
    }
  }
  yield '</ol>';
}
