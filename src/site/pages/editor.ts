import { PREFIXES } from '../../rdf/vocabulary.js';
import { assetLink } from '../assets.js';
import type { Site } from '../context.js';
import { exampleLink, exampleQueries } from '../example-queries.js';
import { embeddedJson, html } from '../markup/html.js';
import { tab } from '../parts/lists.js';
import type { Page } from './frame.js';

const FIRST_QUERY = `PREFIX rico: <${PREFIXES.rico}>
PREFIX rdfs: <${PREFIXES.rdfs}>

SELECT ?agent ?name WHERE {
  ?record rico:describesOrDescribed ?agent .
  ?agent a rico:Agent ; rdfs:label ?name .
}
LIMIT 100
`;

/** YASGUI on our endpoint. Without scripts, a plain form takes its place. */
export function editorPage({ addresses }: Site, parameters: URLSearchParams): Page {
  const examples = exampleQueries();
  const example = examples.find(({ name }) => name === parameters.get('example'));
  const endpoint = addresses.route('sparql');
  const settings = { endpoint, prefixes: PREFIXES, firstQuery: FIRST_QUERY, example };
  return {
    title: 'Query',
    head: html`<link rel="stylesheet" href="${assetLink(addresses, 'yasgui.min.css')}">
      <link rel="stylesheet" href="${assetLink(addresses, 'editor.css')}">
      <script type="application/json" id="editor-settings">${embeddedJson(settings)}</script>
      <script defer src="${assetLink(addresses, 'yasgui.min.js')}"></script>
      <script type="module" src="${assetLink(addresses, 'editor.js')}"></script>`,
    body: html`<h1>Query</h1>
      <p>Ask the catalogue anything in SPARQL, or start from an example. Ctrl+Enter runs the query.</p>
      <nav class="tabs examples" aria-label="Example queries">
        ${examples.map((each) => tab(exampleLink(addresses, each), each.title, each === example))}
      </nav>
      <div id="editor"></div>
      <noscript><form method="post" action="${endpoint}">
        <textarea name="query" rows="16" aria-label="SPARQL query">${example?.text ?? FIRST_QUERY}</textarea>
        <button>Run</button>
      </form></noscript>`,
  };
}
