import { createHash } from 'node:crypto';
import { HISTORY } from '../../model/agent-properties.js';
import type { Entry } from '../../model/entries.js';
import { Html, html } from '../../site/markup/html.js';
import { phrase } from '../../site/markup/text.js';
import { excerpt } from '../../site/markup/text-excerpt.js';
import type { Store } from '../../store/store.js';
import { valuesOf } from './properties.js';
import { summaryOf } from './types.js';

const STYLE = 'body{margin:.6em;font:13px/1.4 system-ui,sans-serif}h1{margin:0;font-size:1.15em}p{margin:.3em 0}';
const OTHER_NAMES = 3;

/** A preview is shown in a frame on any site, so it may have its one style sheet and nothing else. */
export const PREVIEW_POLICY = `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'`;

/** The small page that OpenRefine shows for a candidate. */
export function preview(entry: Entry | undefined, store: Store): string {
  const body = entry ? about(entry, store) : html`<h1>No agent has this id.</h1>`;
  return html`<!doctype html>
    <html lang="en">
    <head><meta charset="utf-8"><title>${entry?.label.text ?? 'Not found'}</title><style>${new Html(STYLE)}</style></head>
    <body>${body}</body>
    </html>`.markup;
}

function about(entry: Entry, store: Store): Html {
  const [history] = valuesOf(store, HISTORY, entry.iri);
  const others = entry.names.slice(1, 1 + OTHER_NAMES).map((name) => name.text);
  return html`<h1>${phrase(entry.label)}</h1>
    <p>${summaryOf(entry)}</p>
    ${others.length > 0 && html`<p>Also: ${excerpt(others.join('; '), 120)}</p>`}
    ${history && html`<p dir="auto">${excerpt(history, 280)}</p>`}`;
}
