// Runs the search of a static site. The build bundles this file with what it imports.
import { searchInFiles } from '../static/browser-search.js';

async function fetchJson(name) {
  // The files belong together, so none may come from the cache once the site has been written again.
  const response = await fetch(name, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${name} answered ${response.status}`);
  return response.json();
}

try {
  const { title, markup } = await searchInFiles(new URLSearchParams(window.location.search), fetchJson);
  document.title = document.title.replace(/^.*? · /, () => `${title} · `);
  document.getElementById('content').innerHTML = markup;
} catch (error) {
  document.getElementById('no-answer').hidden = false;
  throw error;
}
