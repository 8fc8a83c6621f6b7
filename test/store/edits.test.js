import assert from 'node:assert/strict';
import { assertValid, eac2, eac2010 } from '../support/engine.js';
import { component, ead3, ead2002 } from '../support/finding-aids.js';
import { BASE, closeAll } from '../support/store.js';
import { Workbench } from '../support/workbench.js';

const INTERNAL = 'audience="internal"';
const set = (subject, property, value) =>
  `DELETE { ${subject} ${property} ?old } INSERT { ${subject} ${property} ${value} } WHERE { ${subject} ${property} ?old }`;
const move = (unit, from, to) =>
  `DELETE DATA { <resource/${from}> rico:directlyIncludes <resource/${unit}> } ;
   INSERT DATA { <resource/${to}> rico:directlyIncludes <resource/${unit}> }`;
const name = (text, more = '') => `<nameEntry ${more}><part>${text}</part></nameEntry>`;
const life = (range) => `<existDates><dateRange>${range}</dateRange></existDates>`;
const successor = (id, more = '') =>
  `<cpfRelation cpfRelationType="temporal-later" xlink:type="simple" xlink:href="${id}"><relationEntry>Body ${id}</relationEntry>${more}</cpfRelation>`;
const body = (id, relations) => eac2010({ id, type: 'corporateBody', names: name(`Body ${id}`), relations });

const DEEDS = component(
  'Deeds',
  'id="deeds" level="series"',
  `<!-- checked --><scopecontent><p>Of the mill.</p><p ${INTERNAL}>SECRET forgeries.</p></scopecontent>
   <controlaccess><persname>Marl, Ivo</persname></controlaccess>
   ${component('Lease', 'id="lease"')}${component('SECRET will', `id="will" ${INTERNAL}`)}`,
);
const STAFF = component('SECRET staff', `id="staff" ${INTERNAL}`, component('SECRET pay', 'id="pay"'));
const M = ead2002({ id: 'M', components: DEEDS + STAFF + component('Maps', 'id="maps"') });
const N = ead2002({ id: 'N', components: component('Plans', 'id="plans"') });

describe('An update', () => {
  afterEach(closeAll);

  it('gives a new unit the label and the classes that a conversion would', async () => {
    const bench = await Workbench.of(N);
    await bench.update(`INSERT DATA { <resource/N> rico:directlyIncludes <resource/N/new> .
      <resource/N/new> a rico:RecordSet ; rico:title "Charts" }`);
    assert.deepEqual(bench.values('resource/N/new', 'rdfs:label'), ['Charts']);
    assert.deepEqual(
      bench.values('resource/N/new', 'rdf:type').sort(),
      bench.values('resource/N/plans', 'rdf:type').sort(),
    );
  });

  it('does not move a unit to where its id is taken, or away from what it refers to', async () => {
    const pointing = component('Index', 'id="index"', '<odd><p>See <ref target="plans">there</ref>.</p></odd>');
    const bench = await Workbench.of(
      ead2002({ id: 'M', components: component('Maps', 'id="plans"') + pointing }),
      N,
      ead2002({ id: 'O' }),
    );
    await assert.rejects(bench.update(move('M/index', 'M', 'O')), /no element has that id/);
    await assert.rejects(bench.update(move('N/plans', 'N', 'M')), /another element has that id/);
    await bench.update(`${set('<resource/N/plans>', 'eac:elementId', '"charts"')} ; ${move('N/plans', 'N', 'M')}`);
    assert.deepEqual(
      bench
        .xml('M')
        .match(/(?<=<c id=")\w+/g)
        .sort(),
      ['charts', 'index', 'plans'],
    );
    assertValid(bench.xml('M'));
  });

  describe('of a derived statement', () => {
    for (const property of ['rdfs:label', 'schema:name']) {
      it(`carries a new ${property} to the name, and to a unit's title`, async () => {
        const bench = await Workbench.of(eac2010(), N);
        await bench.update(
          `${set('<agent/R1>', property, '"Quill, Ada"')}; ${set('<resource/N/plans>', property, '"Charts"')}`,
        );
        assert.match(bench.xml('R1'), /<part>Quill, Ada</);
        assert.match(bench.xml('N'), /<unittitle>Charts</);
        assert.deepEqual(bench.values('agent/R1', 'rdfs:label'), ['Quill, Ada']);
      });
    }

    it('names the primary statement where there is no one reading, and changes nothing', async () => {
      const bench = await Workbench.of(eac2010());
      const before = bench.xml('R1');
      await assert.rejects(bench.update('INSERT DATA { <agent/R1> rdfs:label "Ida" }'), /edit .*rico:textualValue/);
      await assert.rejects(
        bench.update('DELETE WHERE { <agent/R1> schema:name ?o }'),
        /#name-1> rico:textualValue "Quill, Ida"/,
      );
      assert.equal(bench.xml('R1'), before);
    });

    it('adds, changes and deletes a date of birth', async () => {
      const bench = await Workbench.of(eac2010());
      await bench.update('INSERT DATA { <agent/R1> rico:birthDate "1650"^^xsd:gYear }');
      assert.match(bench.xml('R1'), /<fromDate standardDate="1650">1650</);
      await assert.rejects(bench.update('INSERT DATA { <agent/R1> rico:birthDate "1649"^^xsd:gYear }'), /no room/);
      await bench.update(set('<agent/R1>', 'schema:birthDate', '"1651"^^xsd:gYear'));
      assert.match(bench.xml('R1'), /<fromDate standardDate="1651">1651</);
      await bench.update('DELETE WHERE { <agent/R1> rico:birthDate ?o }');
      assert.doesNotMatch(bench.xml('R1'), /fromDate/);
    });

    it('takes a relation out with its direct property, or gives it another end', async () => {
      const bench = await Workbench.of(body('K1', successor('K2')), body('K2'), body('K3'));
      await bench.update(set('<agent/K1>', 'rico:hasSuccessor', '<agent/K3>'));
      assert.match(bench.xml('K1'), /xlink:href="K3"[^>]*>\s*<relationEntry>Body K3</);
      assert.doesNotMatch(bench.xml('K1'), /K2/);
      await bench.update('DELETE DATA { <agent/K1> rico:hasSuccessor <agent/K3> }');
      assert.doesNotMatch(bench.xml('K1') + bench.text('whole', 'K1'), /K3/);
    });

    it("does not give one body's dates to another", async () => {
      const bench = await Workbench.of(body('K1', successor('K2', '<date>1900</date>')));
      await assert.rejects(
        bench.update(set('<agent/K1>', 'rico:hasSuccessor', '<agent/K3>')),
        /the relation <.*relation\//,
      );
    });

    it("carries a heading's label to the words that name it", async () => {
      const bench = await Workbench.of(M);
      await bench.update(
        'DELETE { ?h rdfs:label ?l } INSERT { ?h rdfs:label "Marl, Ivor" } WHERE { ?h rdfs:label "Marl, Ivo", ?l }',
      );
      assert.match(bench.xml('M'), /<persname>Marl, Ivor</);
      assert.doesNotMatch(bench.text('public'), /Marl, Ivo"/);
    });

    it('moves a unit by its inverse link', async () => {
      const bench = await Workbench.of(M);
      await bench.update(set('<resource/M/lease>', 'rico:isDirectlyIncludedIn', '<resource/M/maps>'));
      assert.match(bench.xml('M'), /Maps.*Lease/s);
    });
  });

  describe('of a date', () => {
    for (const [subject, value] of [
      ['<agent/R1>', '"1999-14-40"^^xsd:date'],
      ['<resource/F1>', '"soon"'],
    ]) {
      it(`refuses ${value}`, async () => {
        const bench = await Workbench.of(
          eac2010({ description: life('<toDate>1990</toDate>') }),
          ead2002({ did: '<unitdate>1990</unitdate>' }),
        );
        await assert.rejects(bench.update(set(subject, 'rico:endDate', value)), /rico:endDate .* it is no date/);
      });
    }

    it('takes the words along each time, in the statements too', async () => {
      const bench = await Workbench.of(
        eac2010({ description: life('<fromDate standardDate="1650-06-01">1 June 1650</fromDate>') }),
        ead2002({ did: '<unitdate normal="1700/1750">1700-1750</unitdate>' }),
      );
      for (const [born, end] of [
        [1651, 1760],
        [1652, 1770],
      ]) {
        await bench.update(set('<agent/R1>', 'rico:beginningDate', `"${born}"^^xsd:gYear`));
        await bench.update(set('<resource/F1>', 'rico:endDate', `"${end}"^^xsd:gYear`));
        assert.ok(bench.xml('R1').includes(`<fromDate standardDate="${born}">${born}</fromDate>`), bench.xml('R1'));
        assert.ok(bench.xml('F1').includes(`<unitdate normal="1700/${end}">1700-${end}</unitdate>`), bench.xml('F1'));
        assert.equal(/.*(1650|1750).*/.exec(bench.text('public'))?.[0], undefined);
      }
    });

    it('reads new words anew', async () => {
      const bench = await Workbench.of(ead2002({ did: '<unitdate>1700-1750</unitdate>' }));
      await bench.update(set('<resource/F1>', 'rico:date', '"1800-1850"'));
      assert.match(bench.xml('F1'), /<unitdate>1800-1850</);
      assert.deepEqual(bench.values('resource/F1', 'rico:endDate'), ['1850']);
    });
  });

  it('refuses a value that the schema does not allow, and one that XML cannot hold', async () => {
    const bench = await Workbench.of(N);
    await assert.rejects(
      bench.update(set('<resource/N>', 'eac:level', '"heap"')),
      /level of <archdesc>; use one of .*fonds/,
    );
    await assert.rejects(bench.update(set('<resource/N>', 'rico:title', '"a\\u0001b"')), /U\+0001/);
    await assert.rejects(
      bench.update('INSERT DATA { <resource/N> eac:elementId "plans" }'),
      /another element has that id/,
    );
  });

  describe('of a record with internal content', () => {
    const assertWithheld = (bench) => assert.doesNotMatch(bench.text('public'), /SECRET/);

    it('lands under an internal header that declares the language', async () => {
      const header = '<profiledesc><langusage><language langcode="eng">SECRET</language></langusage></profiledesc>';
      const bench = await Workbench.of(ead2002({ header }).replace('<eadheader>', `<eadheader ${INTERNAL}>`));
      await bench.update(set('<resource/F1>', 'rico:title', '"Dock records"'));
      for (const view of ['whole', 'public']) assert.match(bench.xml('F1', view), /<unittitle>Dock records</);
      assertWithheld(bench);
    });

    it('carries a label to the public name, though the preferred one is internal', async () => {
      const bench = await Workbench.of(
        eac2({ names: name('SECRET', `preferredForm="true" ${INTERNAL}`) + name('Quill') }),
      );
      await bench.update(set('<agent/R1>', 'rdfs:label', '"Quill, Ida"'));
      assert.match(bench.xml('R1'), /<part>SECRET<.*<part>Quill, Ida</s);
      assertWithheld(bench);
    });

    it('withholds a unit that is moved under an internal one', async () => {
      const bench = await Workbench.of(M);
      await bench.update(move('M/deeds', 'M', 'M/staff'), 'whole');
      assert.match(bench.xml('M'), /SECRET staff.*Deeds.*Lease/s);
      assert.doesNotMatch(bench.text('public'), /Deeds|Lease|Marl/);
    });

    it('keeps a unit internal that is moved out of an internal one', async () => {
      const bench = await Workbench.of(M);
      await bench.update(move('M/pay', 'M/staff', 'M/maps'), 'whole');
      assert.match(bench.xml('M'), /Maps.*audience="internal".*SECRET pay/s);
      assertWithheld(bench);
    });

    for (const [what, update] of Object.entries({
      link: 'DELETE DATA { <resource/M> rico:directlyIncludes <resource/M/deeds> }',
      statements: 'DELETE WHERE { <resource/M/deeds> ?p ?o }',
    })) {
      it(`deletes a unit and all below it with its ${what}`, async () => {
        const bench = await Workbench.of(M);
        await bench.update(update);
        assert.doesNotMatch(bench.text('whole') + bench.text('public') + bench.xml('M'), /deeds|lease|will|Marl/i);
        assert.match(bench.xml('M'), /SECRET staff.*Maps/s);
      });
    }

    it('refuses to delete a unit that a note refers to', async () => {
      const bench = await Workbench.of(
        M.replace('<dsc>', '<odd><p>See <ref target="maps">the maps</ref>.</p></odd><dsc>'),
      );
      const update = 'DELETE DATA { <resource/M> rico:directlyIncludes <resource/M/maps> }';
      await assert.rejects(
        bench.update(update),
        /"maps" cannot leave the record while .* rico:generalDescription refers/,
      );
    });

    it('refuses to put a unit inside itself, or in two places', async () => {
      const bench = await Workbench.of(M);
      await assert.rejects(bench.update(move('M/deeds', 'M', 'M/lease')), /inside itself/);
      await assert.rejects(
        bench.update('INSERT DATA { <resource/M/maps> rico:directlyIncludes <resource/M/lease> }'),
        /stands in/,
      );
    });

    it('puts public units in a new order around internal ones', async () => {
      const bench = await Workbench.of(M);
      await bench.update(
        `${set('<resource/M/deeds>', 'rico:rankInSequence', '2')}; ${set('<resource/M/maps>', 'rico:rankInSequence', '1')}`,
      );
      assert.match(bench.xml('M'), /Maps.*SECRET staff.*Deeds/s);
      assert.match(bench.xml('M', 'public'), /Maps.*Deeds/s);
    });

    for (const subject of ['<record/R1>', '<agent/R1>']) {
      it(`withholds ${subject} when it is marked, unless the dialect has no mark`, async () => {
        const mark = `INSERT DATA { ${subject} eac:audience "internal" }`;
        await assert.rejects(
          (await Workbench.of(eac2010())).update(mark),
          /EAC-CPF 2010 cannot mark content as internal/,
        );
        const bench = await Workbench.of(eac2());
        await bench.update(mark);
        assert.doesNotMatch(bench.text('public'), /Quill/);
        assert.match(bench.xml('R1'), /audience="internal".*Quill/s);
      });
    }

    it('keeps a paragraph internal when the prose around it is replaced', async () => {
      const bench = await Workbench.of(M);
      const replace = (text) => `DELETE { ?s rico:scopeAndContent ?o } INSERT { ?s rico:scopeAndContent ?new }
        WHERE { ?s rico:scopeAndContent ?o BIND(${text} AS ?new) }`;
      const text = 'REPLACE(STR(?o), "mill", "forge")';
      await assert.rejects(bench.update(replace(text), 'whole'), /keep that datatype/);
      await bench.update(replace(`STRDT(${text}, DATATYPE(?o))`), 'whole');
      assert.match(bench.text('public'), /Of the forge/);
      assertWithheld(bench);
    });

    it('does not mix up a public and an internal note that change at once', async () => {
      const notes = `<odd ${INTERNAL}><p>SECRET debts of the mill.</p></odd><odd><p>Open days at the mill.</p></odd>`;
      const bench = await Workbench.of(ead3({ notes }));
      await bench.update(
        `DELETE WHERE { ?s rico:generalDescription ?o } ;
         INSERT DATA { <resource/F1> rico:generalDescription "Open days at the forge.", "SECRET debts of the forge." }`,
        'whole',
      );
      assert.match(bench.text('public'), /Open days at the forge/);
      assertWithheld(bench);
    });
  });

  describe('that gives one record the nodes of another', () => {
    for (const view of ['public', 'whole']) {
      it(`moves a series whole, as seen in the ${view} view, and redirects its addresses`, async () => {
        const bench = await Workbench.of(M, N);
        await bench.update(move('M/deeds', 'M', 'N'), view);
        const inside = (xml) =>
          /<c id="deeds".*will.*?<\/c>\s*<\/c>/s
            .exec(xml.replace(/level="series" id="deeds"/, 'id="deeds" level="series"'))?.[0]
            .replace(/>\s+</g, '><');
        assertValid(bench.xml('N'));
        assert.match(
          inside(bench.xml('N')),
          /checked.*mill.*audience="internal">SECRET forgeries.*Marl, Ivo.*Lease.*SECRET will/,
        );
        assert.doesNotMatch(bench.xml('M') + bench.text('whole', 'M'), /deeds|lease|Marl/i);
        assert.doesNotMatch(bench.text('public'), /SECRET/);
        assert.equal(bench.redirect('resource/M/lease'), `${BASE}resource/N/lease`);
        assert.equal(bench.redirect('resource/M/will'), undefined);
      });
    }

    it('refuses to move a series to a finding aid of the other version', async () => {
      const bench = await Workbench.of(M, ead3({ id: 'N' }));
      await assert.rejects(bench.update(move('M/deeds', 'M', 'N')), /migrate one of the two first/);
    });

    for (const drop of ['', '; DROP GRAPH <record/P8>']) {
      it(`merges the names of two agents${drop && ' and drops the one'}`, async () => {
        const names = `<nameEntry><part localType="surname">Pym</part><part localType="forename">Abel</part></nameEntry>${name('SECRET alias', INTERNAL)}`;
        const bench = await Workbench.of(eac2({ id: 'P8', names }), eac2({ id: 'P9' }));
        await bench.update(
          `INSERT { <agent/P9> rico:hasOrHadAgentName ?n } WHERE { <agent/P8> rico:hasOrHadAgentName ?n } ${drop}`,
        );
        assertValid(bench.xml('P9'));
        assert.match(bench.xml('P9'), /Quill, Ida.*"surname">Pym<.*Abel/s);
        assert.match(bench.xml(drop ? 'P9' : 'P8'), /audience="internal">\s*<part>SECRET alias/);
        assert.doesNotMatch(bench.text('public'), /SECRET/);
        assert.equal(bench.redirect('agent/P8'), drop ? `${BASE}agent/P9` : undefined);
      });
    }

    for (const view of ['public', 'whole']) {
      it(`keeps the internal texts of a merged agent, as seen in the ${view} view`, async () => {
        const description = `<biogHist><p>A pilot.</p><p ${INTERNAL}>SECRET debts.</p></biogHist><biogHist ${INTERNAL}><p>SECRET trial.</p></biogHist>`;
        const bench = await Workbench.of(eac2({ id: 'P8', description }), eac2({ id: 'P9' }));
        const wanted = 'VALUES ?p { rico:hasOrHadAgentName eac:hasRelationStatement rico:history }';
        await bench.update(
          `INSERT { <agent/P9> ?p ?o } WHERE { <agent/P8> ?p ?o ${wanted} } ; DROP GRAPH <record/P8>`,
          view,
        );
        assert.deepEqual(
          bench
            .xml('P9')
            .match(/A pilot|SECRET \w+/g)
            .sort(),
          ['A pilot', 'SECRET debts', 'SECRET trial'],
        );
        assert.match(bench.text('public'), /A pilot/);
        assert.doesNotMatch(bench.text('public'), /SECRET/);
      });
    }

    it('refuses to take an internal name into a dialect that has no mark', async () => {
      const bench = await Workbench.of(
        eac2({ id: 'P8', names: name('SECRET', INTERNAL) + name('Pym') }),
        eac2010({ id: 'P9' }),
      );
      const update = 'INSERT { <agent/P9> rico:hasOrHadAgentName ?n } WHERE { <agent/P8> rico:hasOrHadAgentName ?n }';
      await assert.rejects(bench.update(update, 'whole'), /cannot mark content as internal/);
    });

    it('moves a relation with its dates and its note', async () => {
      const more = '<date>1900</date><descriptiveNote><p>By Act.</p></descriptiveNote>';
      const bench = await Workbench.of(body('K1', successor('K2', more)), body('K3'));
      await bench.update(
        'INSERT { <agent/K3> eac:hasRelationStatement ?s } WHERE { <agent/K1> eac:hasRelationStatement ?s } ; DROP GRAPH <record/K1>',
      );
      assert.match(bench.xml('K3'), /temporal-later.*Body K2.*1900.*By Act/s);
      assert.deepEqual(bench.values('agent/K3', 'rico:hasSuccessor'), [`${BASE}agent/K2`]);
    });
  });
});
