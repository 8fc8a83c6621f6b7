// For a long run: STEPS=10000 SEED=1 npx mocha --no-config -t 0 test/store/sequences.test.js
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Destination } from '../../dist/exchange/destination.js';
import { lexical } from '../../dist/rdf/graph.js';
import { expand, shorten } from '../../dist/rdf/vocabulary.js';
import { writeGraph } from '../../dist/rdf/write-rdf.js';
import { nTriplesTerm } from '../../dist/rdf/writers/term-syntax.js';
import { objectionToLoad } from '../../dist/store/loading/objections.js';
import { entryRows } from '../../dist/store/packing/entry-rows.js';
import { VIEW_BITS } from '../../dist/store/stored-record.js';
import { folderWith } from '../support/cli.js';
import { assertValid, convertXml, MAPPINGS } from '../support/engine.js';
import { AGENTS, FINDING_AIDS, RandomRecords } from '../support/random-archive.js';
import { BASE, closeAll } from '../support/store.js';
import { packed, Workbench } from '../support/workbench.js';

const STEPS = Number(process.env.STEPS ?? 150);
const SEED = Number(process.env.SEED ?? 1);
const STEPS_A_SEQUENCE = 25;
const OTHER_DIALECT = { ead2002: 'ead3', ead3: 'ead2002', eac2: 'eac2010', eac2010: 'eac2' };
const [INCLUDES, NAME, LAYOUT] = ['rico:directlyIncludes', 'rico:hasOrHadAgentName', 'eac:layout'].map((name) =>
  expand(name),
);

const wordsIn = (text) => new Set(text?.match(/(?:pub|sec)\d+x/g));
const without = (words, ...others) => [...words].filter((word) => !others.some((each) => each.has(word)));
const triple = (...terms) => terms.map(nTriplesTerm).join(' ');
const dialectOf = (xml) =>
  /<ead /.test(xml) ? (/<eadheader/.test(xml) ? 'ead2002' : 'ead3') : /<eac /.test(xml) ? 'eac2' : 'eac2010';

/** One store, and the steps that can be taken with it. A step gives the words that it deletes and those that it adds. */
class Sequence {
  folder = folderWith();
  log = [];
  /** The states that `undo` goes back to. */
  past = [];
  records = new Map();

  /** With an even seed, even these small records are patched as large ones are. */
  constructor(seed) {
    this.bench = new Workbench(seed % 2 === 0 ? { patchFrom: 0 } : {});
    this.random = new RandomRecords(seed);
  }

  /** Each record's XML and public outputs. Only those that have changed are written and checked again. */
  state() {
    const { bench, records } = this;
    return new Map(
      bench.ids().map((id) => {
        const { version } = bench.stores.whole.facts(`${BASE}record/${id}`);
        if (records.get(id)?.version === version) return [id, records.get(id)];
        const [xml, statements] = [bench.xml(id), bench.text('public', id)];
        const record = { version, xml, shown: statements + (bench.xml(id, 'public') ?? '') };
        assertValid(xml);
        const converted = wordsIn(writeGraph(convertXml(xml, { includeInternal: false }).graph, 'nt'));
        const beyond = (text, words) => text.split('\n').filter((line) => without(wordsIn(line), words).length > 0);
        assert.deepEqual(beyond(statements, converted), []);
        assert.deepEqual(without(converted, wordsIn(statements)), []);
        assert.deepEqual(beyond(bench.text('whole', id), wordsIn(xml)), []);
        this.assertIndexed(id);
        records.set(id, record);
        return [id, record];
      }),
    );
  }

  /** An update renews only some entries of the catalogue, which must leave all as a load would. */
  assertIndexed(id) {
    const iri = `${BASE}record/${id}`;
    for (const [view, bit] of Object.entries(VIEW_BITS)) {
      const sql = 'SELECT digest FROM entries JOIN graphs g ON g.id = graph WHERE iri = ? AND views & ?';
      const graph = this.bench.graph(id, view);
      const wanted = graph ? entryRows(graph, iri).map(({ digest }) => digest) : [];
      assert.deepEqual(this.bench.stores.whole.folder.db.column(sql, iri, bit).sort(), wanted.sort());
    }
  }

  async step(name) {
    const before = this.state();
    const { revision } = this.bench.stores.whole;
    this.view = this.random.pick(['public', 'whole']);
    let effect = {};
    try {
      effect = (await this[name](before)) ?? {};
    } catch (error) {
      if (!['refused-edit', 'internal-content', 'would-overwrite'].includes(error.problem?.code)) throw error;
      assert.equal(this.bench.stores.whole.revision, revision);
      this.log.push(`  refused: ${error.message}`);
      return 'refused';
    }
    const after = this.state();
    const all = (state, key) => wordsIn([...state.values()].map((record) => record[key]).join(' '));
    const [words, shown] = [all(after, 'xml'), all(after, 'shown')];
    assert.deepEqual(
      [...shown].filter((word) => word.startsWith('sec')),
      [],
      'marked words are public',
    );
    if (name === 'undo') return 'done';
    const hidden = new Set(without(all(before, 'xml'), all(before, 'shown')));
    assert.deepEqual(
      [...shown].filter((word) => hidden.has(word)),
      [],
      'words that were withheld are public',
    );
    assert.deepEqual(without(all(before, 'xml'), words, wordsIn(effect.deletes)), [], 'words are lost');
    assert.deepEqual(without(wordsIn(effect.adds), words), [], 'an edit was ignored');
    if (this.bench.stores.whole.revision !== revision) this.past.push(before);
    return 'done';
  }

  update(text) {
    this.log.push(`${this.view}: ${text}`);
    return this.bench.update(text, this.view);
  }

  /** A statement of the view, with its record's graph. */
  statement(test, ids = this.bench.ids()) {
    const graph = this.bench.graph(this.random.pick(ids), this.view);
    const all = [...(graph?.resources() ?? [])].flatMap((each) =>
      [...each.statements()].map((rest) => [each.iri, ...rest]),
    );
    return this.random.pick(all.filter(([, property, object]) => property !== LAYOUT && test(property, object))) ?? [];
  }

  /** All that the whole graph says of a node, and of the nodes and units that hang from it. */
  beneath(iri) {
    const graph = this.bench
      .ids()
      .map((id) => this.bench.graph(id))
      .find((each) => each.get(iri));
    const nodes = new Set([iri]);
    for (const node of nodes)
      for (const [property, object] of graph.get(node)?.statements() ?? [])
        if (
          property === INCLUDES ||
          (typeof object === 'string' && object.startsWith(node) && /[#.]/.test(object[node.length] ?? ''))
        )
          nodes.add(object);
    return [...nodes].flatMap((node) => graph.get(node)?.objects.map(lexical) ?? []).join(' ');
  }

  load(before) {
    const id = this.random.pick([...FINDING_AIDS, ...AGENTS]);
    const xml = this.random.record(id);
    this.log.push(`load --force ${xml}`);
    this.bench.put(xml);
    return { deletes: before.get(id)?.xml, adds: xml };
  }

  /** A public copy is refused, unless it lacks nothing. */
  async loadPublicCopy() {
    const id = this.random.pick(this.bench.ids());
    const xml = this.bench.xml(id, 'public');
    const { whole: store } = this.bench.stores;
    this.log.push(`load the public copy of ${id}`);
    if (xml && !(await objectionToLoad(store, store.facts(`${BASE}record/${id}`), packed(xml, id))))
      this.bench.put(xml, id);
  }

  async reword() {
    const [subject, property, old] = this.statement((_, object) => wordsIn(object.text).size > 0);
    if (!subject || shorten(property) === 'rdf:object') return undefined;
    const word = this.random.pick([...wordsIn(old.text)]);
    const adds = this.random.word(word.startsWith('sec'));
    const value = { ...old, text: old.text.replace(word, adds) };
    await this.update(
      `DELETE DATA { ${triple(subject, property, old)} } ; INSERT DATA { ${triple(subject, property, value)} }`,
    );
    return { deletes: word, adds };
  }

  async redate() {
    const [subject, property, old] = this.statement((each) => /#(beginning|birth)Date$/.test(each));
    const date = `"${1500 + this.random.below(100)}"^^xsd:gYear`;
    if (subject)
      await this.update(
        `DELETE DATA { ${triple(subject, property, old)} } ; INSERT DATA { ${triple(subject, property)} ${date} }`,
      );
  }

  async add() {
    const [, link, unit] = this.statement((property) => property === INCLUDES || /describesOr/.test(property));
    const adds = this.random.word();
    const note = unit?.includes('/agent/')
      ? `rico:hasOrHadAgentName [ a rico:AgentName ; rico:textualValue "${adds}" ]`
      : `rico:scopeAndContent "${adds}"`;
    if (link) await this.update(`INSERT DATA { <${unit}> ${note} }`);
    return link && { adds };
  }

  async remove() {
    const [subject, property, object] = this.statement(
      (each) => each === INCLUDES || each === NAME || /scopeAnd|#history|RelationStatement$/.test(each),
    );
    if (!subject) return undefined;
    let deletes = typeof object === 'string' ? this.beneath(object) : object.text;
    // The words of a title are those of the names in it too.
    if (/RelationStatement$/.test(property)) deletes += this.bench.values(subject.slice(BASE.length), 'rico:title');
    await this.update(`DELETE DATA { ${triple(subject, property, object)} }`);
    return { deletes };
  }

  async mark() {
    const [, , node] = this.statement((property) => property === INCLUDES || property === NAME);
    if (!node) return;
    await this.update(`INSERT DATA { <${node}> eac:audience "internal" }`);
    assert.ok(!this.bench.ids().some((id) => this.bench.graph(id, 'public')?.get(node)), 'a marked node is public');
  }

  async move() {
    const [from, , unit] = this.statement((property) => property === INCLUDES);
    const [parent, , child] = this.statement((property) => property === INCLUDES);
    if (!unit || !parent) return;
    const to = this.random.pick([parent, child]);
    await this.update(
      `DELETE DATA { ${triple(from, INCLUDES, unit)} } ; INSERT DATA { ${triple(to, INCLUDES, unit)} }`,
    );
    assert.ok(
      this.bench.stores.whole.redirect(unit) ?? this.bench.stores.whole.nodes.graphs({ subject: unit })[0],
      'its address is gone',
    );
  }

  async merge() {
    const agents = this.bench.ids().filter((id) => AGENTS.includes(id));
    const [from, to] = [this.random.pick(agents), this.random.pick(agents)];
    const links = `VALUES ?p { rico:hasOrHadAgentName eac:hasRelationStatement rico:history } <agent/${from}> ?p ?o`;
    if (from === to || !this.bench.graph(from, this.view)?.get(`${BASE}agent/${from}`)?.first(NAME)) return undefined;
    await this.update(`INSERT { <agent/${to}> ?p ?o } WHERE { ${links} } ; DROP GRAPH <record/${from}>`);
    assert.equal(this.bench.redirect(`agent/${from}`), `${BASE}agent/${to}`);
    return undefined;
  }

  migrate(before) {
    const id = this.random.pick(this.bench.ids());
    const { xml, shown } = before.get(id);
    const to = OTHER_DIALECT[dialectOf(xml)];
    this.log.push(`migrate ${id} to ${to}`);
    this.bench.put(this.bench.xml(id, 'whole', { to }), id);
    // Migration writes no comments, and leaves internal content out of a dialect that cannot mark it.
    return { deletes: `${xml.match(/<!--.*?-->/g)} ${to === 'eac2010' ? without(wordsIn(xml), wordsIn(shown)) : ''}` };
  }

  /** A public export never takes internal content out of the folder. */
  async export() {
    const id = this.random.pick(this.bench.ids());
    const write = (view, force) =>
      new Destination(this.folder, MAPPINGS, force).write({ id, xml: this.bench.xml(id, view) });
    this.log.push(`export ${id}`);
    const { file } = await write('whole', true);
    const words = wordsIn(readFileSync(file, 'utf8'));
    if (this.bench.graph(id, 'public')) await write('public', false);
    assert.deepEqual(wordsIn(readFileSync(file, 'utf8')), words);
  }

  async undo() {
    if (this.past.length < 2) return;
    this.log.push('undo');
    await this.bench.stores.whole.undo();
    const xmlOf = (state) => [...state].map(([id, { xml, shown }]) => [id, xml, shown]);
    assert.deepEqual(xmlOf(this.state()), xmlOf(this.past.pop()));
  }
}

const NAMES =
  'load loadPublicCopy reword reword reword redate add remove mark move move merge migrate export undo'.split(' ');

describe('Random sequences of changes', () => {
  const tally = new Map();
  afterEach(closeAll);

  for (let seed = SEED; seed < SEED + STEPS / STEPS_A_SEQUENCE; seed++) {
    it(`leak nothing, lose nothing and stay valid, with the seed ${seed}`, async () => {
      const sequence = new Sequence(seed * 7919);
      try {
        for (let i = 0; i < 5; i++) await sequence.step('load');
        for (let i = 0; i < STEPS_A_SEQUENCE; i++) {
          const name = sequence.random.pick(NAMES);
          const key = `${name} ${await sequence.step(name)}`;
          tally.set(key, (tally.get(key) ?? 0) + 1);
        }
      } catch (error) {
        throw new Error(`after ${sequence.log.slice(-1)}\n${error.message}`, { cause: error });
      }
    });
  }

  it('are not all refused', () => {
    if (process.env.STEPS) console.log([...tally].sort().join('; '));
    for (const name of NAMES) assert.ok(tally.has(`${name} done`), name);
  });
});
