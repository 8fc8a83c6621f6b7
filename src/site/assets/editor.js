// Starts YASGUI on this site's endpoint, with nothing in it that would call another host.
const settings = JSON.parse(document.getElementById('editor-settings').textContent);
const { Yasgui } = window;
const { Yasqe } = Yasgui;

Yasqe.forkAutocompleter('prefixes', {
  name: 'our-prefixes',
  persistenceId: null,
  get: () => Object.entries(settings.prefixes).map(([prefix, iri]) => `${prefix}: <${iri}>`),
});
Yasqe.defaults.autocompleters = ['variables', 'our-prefixes'];
Yasqe.defaults.value = settings.firstQuery;

// Results start in the simple view, which shows values whole and without their datatypes.
const tabDefaults = Yasgui.Tab.getDefaults;
Yasgui.Tab.getDefaults = (owner) => {
  const defaults = tabDefaults(owner);
  defaults.yasr.settings.pluginsConfig = { table: { compact: true, isEllipsed: false } };
  return defaults;
};

const container = document.getElementById('editor');
const yasgui = new Yasgui(container, {
  requestConfig: { endpoint: new URL(settings.endpoint, window.location.href).href },
  persistenceId: `eac-rdf ${settings.endpoint}`,
  autofocus: false,
});

// The endpoint says so when an answer is empty and the query names a term that does not exist.
const hint = document.getElementById('query-hint');
const { fetch } = window;
window.fetch = async (...request) => {
  hint.textContent = '';
  const response = await fetch(...request);
  hint.textContent = response.headers.get('query-hint')?.replaceAll(' | ', '\n') ?? '';
  return response;
};

if (settings.example) {
  const { name, text } = settings.example;
  const id = `example-${name}`;
  const tab = yasgui.getTab(id) ?? yasgui.addTab(true, { ...Yasgui.Tab.getDefaults(yasgui), id, name });
  yasgui.selectTabId(id);
  tab.setQuery(text);
  // A failed query is shown in the result pane.
  tab.query().catch(() => {});
}

/** Gives YASGUI's controls the names and roles that a screen reader needs. It makes them anew for each tab and result. */
function labelControls() {
  const all = (selector) => container.querySelectorAll(selector);
  for (const field of all('.yasqe textarea')) field.setAttribute('aria-label', 'SPARQL query');
  for (const field of all('.yasr textarea')) field.setAttribute('aria-label', 'Response');
  for (const field of all('.tableSizer')) field.setAttribute('aria-label', 'Rows on a page');
  for (const box of all('.CodeMirror-scroll, .yasr_results')) box.setAttribute('tabindex', '0');
  for (const button of all('.tabsList .addTab')) button.setAttribute('role', 'tab');
}
labelControls();

// Where the site is not at the base of its IRIs, a link in a result has to lead to where it is.
for (const type of ['mouseover', 'focusin', 'click']) {
  container.addEventListener(type, ({ target }) => {
    const link = target.closest('a[href]');
    if (link?.href.startsWith(settings.base)) link.href = settings.home + link.href.slice(settings.base.length);
  });
}
new MutationObserver(labelControls).observe(container, { childList: true, subtree: true });
