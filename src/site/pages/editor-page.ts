import { FIRST_QUERY } from '../../model/questions.js';
import { PREFIXES } from '../../rdf/vocabulary.js';
import { assetLink, type Site } from '../context.js';
import { type Content, embeddedJson, html } from '../markup/html.js';
import { excerpt } from '../markup/text-excerpt.js';
import { tab } from '../parts/sections.js';
import { type Asked, answerable, ask } from '../question-forms.js';
import type { Page } from './frame.js';

/** The form that fills a question in. */
function questionForm({ addresses, words }: Site, { name, field, choice, choices }: Asked): Content {
  const options = choices
    ?.toSorted((a, b) => a.label.localeCompare(b.label))
    .map(
      ({ value, label }) =>
        html`<option value="${value}"${value === choice && html` selected`}>${excerpt(label || value, 90)}</option>`,
    );
  return (
    field &&
    html`<form class="filters question" action="${addresses.route('sparql')}">
      <input type="hidden" name="example" value="${name}">
      <label>${words.say(field)} ${options ? html`<select name="choice">${options}</select>` : html`<input type="number" name="choice" value="${choice}">`}</label>
      <button class="button primary">${words.say('Ask')}</button>
    </form>`
  );
}

/** YASGUI on our endpoint. Without scripts, a plain form takes its place. */
export function editorPage(site: Site, parameters: URLSearchParams): Page {
  const { addresses, words, store } = site;
  const questions = answerable(store);
  const question = questions.find(({ name }) => name === parameters.get('example'));
  const asked = question && ask(store, question, parameters.get('choice'));
  const endpoint = addresses.route('sparql');
  const example = asked && { name: asked.name, text: asked.text };
  const { base, home } = addresses;
  const settings = { endpoint, prefixes: PREFIXES, firstQuery: FIRST_QUERY, example, base, home };
  return {
    title: words.say('Query'),
    head: html`<link rel="stylesheet" href="${assetLink(site, 'yasgui.min.css')}">
      <link rel="stylesheet" href="${assetLink(site, 'editor.css')}">
      <script type="application/json" id="editor-settings">${embeddedJson(settings)}</script>
      <script defer src="${assetLink(site, 'yasgui.min.js')}"></script>
      <script type="module" src="${assetLink(site, 'editor.js')}"></script>`,
    body: html`<h1>${words.say('Query')}</h1>
      <p>${words.say('Choose a question to see its SPARQL and its answer, or write your own. Ctrl+Enter runs the query.')}</p>
      <nav class="tabs examples" aria-label="${words.say('Questions to ask')}">
        ${questions.map((each) => tab(addresses.route('sparql', { example: each.name }), words.say(each.title), each === question))}
      </nav>
      ${asked && questionForm(site, asked)}
      <div id="editor" lang="en"></div>
      <p id="query-hint" class="notice" role="status" lang="en"></p>
      <noscript><form method="post" action="${endpoint}">
        <textarea name="query" rows="16" aria-label="${words.say('SPARQL query')}">${asked?.text ?? FIRST_QUERY}</textarea>
        <button class="button primary">${words.say('Run')}</button>
      </form></noscript>`,
  };
}
