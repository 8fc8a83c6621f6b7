/** The tables of store format 2. `views` is everywhere a sum of `VIEW_BITS`. */
export const SCHEMA = `
CREATE TABLE meta (key TEXT PRIMARY KEY, value) WITHOUT ROWID;

-- What the store holds. A graph that was removed keeps its row, with no version.
CREATE TABLE graphs (
  id INTEGER PRIMARY KEY, iri TEXT NOT NULL UNIQUE, version INTEGER, revision INTEGER NOT NULL DEFAULT 0, file TEXT,
  is_record INTEGER NOT NULL DEFAULT 0, has_internal INTEGER NOT NULL DEFAULT 0,
  whole INTEGER NOT NULL DEFAULT 0, public INTEGER NOT NULL DEFAULT 0);
CREATE INDEX graphs_by_revision ON graphs (revision);
CREATE TABLE versions (
  id INTEGER PRIMARY KEY AUTOINCREMENT, graph INTEGER NOT NULL, loaded INTEGER, facts TEXT NOT NULL, blocks TEXT NOT NULL);
CREATE INDEX versions_by_graph ON versions (graph);
CREATE TABLE blocks (id INTEGER PRIMARY KEY AUTOINCREMENT, graph INTEGER NOT NULL, digest TEXT NOT NULL, bytes BLOB NOT NULL);
CREATE INDEX blocks_by_graph ON blocks (graph, digest);

-- How it came to be so.
CREATE TABLE changes (
  id INTEGER PRIMARY KEY AUTOINCREMENT, time TEXT NOT NULL, kind TEXT NOT NULL, text TEXT NOT NULL, undone TEXT);
CREATE TABLE changed (change INTEGER, graph INTEGER, before INTEGER, PRIMARY KEY (change, graph)) WITHOUT ROWID;
CREATE INDEX changed_by_graph ON changed (graph);
CREATE TABLE sources (file TEXT PRIMARY KEY, reading TEXT NOT NULL);

-- Indexes of the current versions.
CREATE TABLE nodes (
  key INTEGER, role INTEGER, graph INTEGER, block INTEGER, views INTEGER NOT NULL,
  PRIMARY KEY (key, role, graph, block)) WITHOUT ROWID;
CREATE TABLE owners (node TEXT, graph INTEGER, PRIMARY KEY (node, graph)) WITHOUT ROWID;
CREATE TABLE addresses (key TEXT NOT NULL, iri TEXT NOT NULL, entity TEXT, graph INTEGER NOT NULL);
CREATE INDEX addresses_by_key ON addresses (key, entity);
CREATE INDEX addresses_by_graph ON addresses (graph);
CREATE TABLE redirects (old TEXT, graph INTEGER, new TEXT NOT NULL, PRIMARY KEY (old, graph)) WITHOUT ROWID;
CREATE TABLE entries (
  id INTEGER PRIMARY KEY, graph INTEGER NOT NULL, views INTEGER NOT NULL, digest TEXT NOT NULL,
  key INTEGER NOT NULL, type TEXT NOT NULL, initial TEXT NOT NULL, sort TEXT, parent INTEGER, rank INTEGER,
  year_from INTEGER, year_to INTEGER, facets INTEGER NOT NULL, entry TEXT NOT NULL);
CREATE INDEX entries_by_graph ON entries (graph);
CREATE INDEX entries_by_key ON entries (key);
CREATE INDEX entries_by_parent ON entries (parent, rank) WHERE parent IS NOT NULL;
CREATE INDEX entries_by_name ON entries (sort, key, type, initial, views, year_from, year_to) WHERE sort IS NOT NULL;
CREATE INDEX entries_by_facets ON entries (facets, views, year_from, year_to);
-- Its column codes lists the code of each term of a set again, so that counting reads one row for a set.
CREATE TABLE facet_sets (id INTEGER PRIMARY KEY, digest TEXT NOT NULL UNIQUE, codes TEXT NOT NULL);
CREATE TABLE facets (facets INTEGER, term INTEGER, own INTEGER NOT NULL, PRIMARY KEY (facets, term)) WITHOUT ROWID;
CREATE INDEX facets_by_term ON facets (term, own);
CREATE TABLE terms (
  id INTEGER PRIMARY KEY, value TEXT NOT NULL, facet TEXT NOT NULL, label TEXT NOT NULL, sort TEXT NOT NULL,
  code INTEGER NOT NULL, UNIQUE (value, facet, label));
CREATE INDEX terms_by_code ON terms (code);
CREATE INDEX terms_by_name ON terms (facet, sort);
CREATE TABLE counts (
  type TEXT, initial TEXT, views INTEGER, count INTEGER NOT NULL, PRIMARY KEY (type, initial, views)) WITHOUT ROWID;
CREATE VIRTUAL TABLE texts USING fts5 (names, notes, content = '', contentless_delete = 1, tokenize = 'ascii');
CREATE VIRTUAL TABLE text_words USING fts5vocab (texts, row);
CREATE TABLE names (word TEXT, entry INTEGER, PRIMARY KEY (word, entry)) WITHOUT ROWID;
CREATE INDEX names_by_entry ON names (entry);
CREATE TABLE words (word TEXT PRIMARY KEY, backwards TEXT NOT NULL) WITHOUT ROWID;
CREATE INDEX words_backwards ON words (backwards);
`;
