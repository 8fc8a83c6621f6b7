import assert from 'node:assert/strict';
import { assertSameXml, assertValid, Records } from '../../support/engine.js';
import { component, ead3, ead2002 } from '../../support/finding-aids.js';

/** Converts a finding aid, after making sure that it comes back as it was typed. */
function read(xml) {
  const records = new Records(xml);
  const { xml: written, unplaced } = records.export();
  assertSameXml(written.F1, xml);
  assert.deepEqual(unplaced, {});
  return records;
}

const TITLES_IN_ORDER =
  'resource:F1 rico:directlyIncludes [ rico:rankInSequence ?n ; rico:title ?t ] BIND(CONCAT(STR(?n), ?t) AS ?x)';

describe('The units of a finding aid', () => {
  for (const [name, ead] of Object.entries({ 'EAD 2002': ead2002, EAD3: ead3 })) {
    describe(`in ${name}`, () => {
      it('are described by a record that is a finding aid', () => {
        const records = read(ead());
        assert.ok(
          records.ask(`record:F1 a rico:Record ; rico:identifier "F1" ; rico:title "A guide" ;
            rico:hasDocumentaryFormType ricform:FindingAid ; rico:describesOrDescribed resource:F1 .
            resource:F1 a rico:RecordSet, schema:Collection, schema:ArchiveComponent ; rico:title "Port records" ;
            rico:hasRecordSetType ricset:Fonds`),
        );
      });

      it('keep their order and their level, whatever the level is', () => {
        const components = [
          component('A', 'level="recordgrp"'),
          component('B', 'level="otherlevel" otherlevel="bundle"'),
          component('C'),
          component('D', 'level="file"'),
        ].join('');
        const records = read(ead({ components }));
        assert.deepEqual(records.values(TITLES_IN_ORDER), ['1A', '2B', '3C', '4D']);
        assert.deepEqual(records.values('?unit rico:hasRecordSetType/rdfs:label ?x'), ['Record group', 'bundle']);
        assert.deepEqual(records.values('?unit rico:hasRecordSetType ricset:File ; rico:title ?x'), ['D']);
      });

      it('are records when they are items with nothing below them, and else record sets', () => {
        const components = component('Album', 'level="item"', component('Print', 'level="item"', '', 'c02'), 'c01');
        const records = read(ead({ components }));
        assert.deepEqual(records.values('?unit a rico:Record ; rico:isDirectlyIncludedIn [] ; rico:title ?x'), [
          'Print',
        ]);
        assert.deepEqual(records.values('?unit a rico:RecordSet ; rico:title ?x'), ['Album', 'Port records']);
      });

      it('are named by their id, at any depth', () => {
        const records = read(ead({ components: component('A', 'id="a"', component('B', 'id="b"')) }));
        assert.deepEqual(records.values('[] rico:directlyIncludes ?x'), ['resource/F1/a', 'resource/F1/b']);
      });

      it('keep their IRI with no id when a sibling is added before them', () => {
        const iri = (components) => read(ead({ components })).values('?x rico:title "B"');
        const before = iri(component('A', '', component('B')));
        assert.match(before[0], /^resource\/F1\/\w+$/);
        assert.deepEqual(iri(component('New') + component('A', '', component('Newer') + component('B'))), before);
      });

      it('stay apart when they are alike, empty, or have one id', () => {
        const components = `${component('A').repeat(3)}<c/><c/>${component('B', 'id="b"')}${component('C', 'id="b"')}`;
        assert.equal(read(ead({ components })).values('resource:F1 rico:directlyIncludes ?x').length, 7);
      });

      it('have a plain note where the note has only a heading and paragraphs', () => {
        const records = read(ead({ notes: '<scopecontent><head>Scope</head><p>One.</p><p>Two.</p></scopecontent>' }));
        assert.deepEqual(records.values('resource:F1 rico:scopeAndContent ?x'), ['One.\n\nTwo.']);
        assert.deepEqual(records.values('resource:F1 eac:hasAnnotation/eac:heading ?x'), ['Scope']);
      });

      it('have a note in HTML where it has markup', () => {
        const notes = '<odd><p>See <emph render="bold">this</emph>:</p><list><item>one</item></list></odd>';
        assert.deepEqual(read(ead({ notes })).values('resource:F1 rico:generalDescription ?x'), [
          '<div><p>See <strong data-render="bold">this</strong>:</p><ul><li>one</li></ul></div>^^rdf:HTML',
        ]);
      });

      it('get no statement and no node from an empty element', () => {
        const records = read(ead({ did: '<unitdate/><origination label="creator"/>', notes: '<scopecontent/>' }));
        assert.deepEqual(
          records.values('?x ?p ?o FILTER(?o = "" || CONTAINS(STR(?x), "#") && STRSTARTS(STR(?x), STR(resource:)))'),
          ['resource/F1#instantiation', 'resource/F1#instantiation'],
        );
      });

      it('keep the whole of a text with markup, in order and with its spaces', () => {
        const records = read(ead({ did: '<physloc>Shelf <emph>B</emph>, room 2</physloc>' }));
        assert.deepEqual(records.values('resource:F1 eac:physicalLocation ?x'), ['Shelf B, room 2']);
      });

      it('say languages and accruals as RiC-O does for their class', () => {
        const did = '<langmaterial><language langcode="fre">French</language></langmaterial>';
        const notes = '<accruals><p>None.</p></accruals>';
        assert.ok(
          read(ead({ did, notes })).ask(
            'resource:F1 rico:accruals [] ; rico:hasOrHadSomeMembersWithLanguage/rico:identifier "fr"',
          ),
        );
        assert.ok(
          read(ead({ did, notes, level: 'item' })).ask(
            'resource:F1 eac:accruals [] ; rico:hasOrHadLanguage/rico:identifier "fr"',
          ),
        );
      });
    });
  }

  it('have every container, nested or not, as an instantiation', () => {
    const did = '<container id="b" type="box">4</container><container parent="b" type="folder">4</container>';
    const pattern =
      'resource:F1 rico:hasOrHadAnalogueInstantiation [ a rico:Instantiation ; eac:localType ?x ; rico:identifier "4" ]';
    assert.deepEqual(read(ead2002({ did })).values(pattern), ['box', 'folder']);
  });

  it('have every digital object, alone or in a group, as an instantiation', () => {
    const links = ['a', 'b', 'c'].map((name) => `https://example.org/${name}`);
    const [a, b, c] = links;
    const old = ead2002({
      did: `<daogrp><daoloc xlink:href="${a}"/><daoloc xlink:href="${b}"/></daogrp>`,
      notes: `<scopecontent><p>Plans.</p><dao xlink:href="${c}"/></scopecontent>`,
    });
    const dao = (link) => `<dao daotype="derived" href="${link}"/>`;
    for (const xml of [old, ead3({ did: `<daoset>${dao(a)}${dao(b)}</daoset>${dao(c)}` })])
      assert.deepEqual(read(xml).values('resource:F1 rico:hasOrHadInstantiation/rdfs:seeAlso ?x'), links);
  });

  it('have their extent in words, however it was written', () => {
    const counted = `<physdescstructured coverage="whole" physdescstructuredtype="carrier">
      <quantity>3</quantity><unittype>boxes</unittype></physdescstructured>`;
    for (const xml of [
      ead2002({ did: '<physdesc>3 boxes</physdesc>' }),
      ead2002({ did: '<physdesc><extent>3 boxes</extent><dimensions>A4</dimensions></physdesc>' }),
      ead3({ did: counted }),
    ])
      assert.deepEqual(read(xml).values('resource:F1 rico:recordResourceExtent ?x'), ['3 boxes']);
  });

  it('give the same statements with no namespace', () => {
    const xml = ead2002({ did: '<dao xlink:href="https://example.org/a"/>', components: component('A') });
    const bare = xml.replace(/ xmlns(:xlink)?="[^"]+"/g, '').replace('xlink:', '');
    const all = '?s ?p ?o FILTER(?p != eac:layout) BIND(CONCAT(STR(?s), STR(?p), STR(?o)) AS ?x)';
    assert.deepEqual(read(bare).values(all), read(xml).values(all));
  });

  it('are read from the deprecated elements of EAD 2002', () => {
    const records = read(
      ead2002({
        notes: `<admininfo><acqinfo><p>Gift.</p></acqinfo></admininfo><add><fileplan><p>By year.</p></fileplan></add>
          <organization><p>Two series.</p></organization>`,
        components:
          '<tspec><colspec colname="1"/></tspec><c><drow><dentry><unittitle>A</unittitle></dentry></drow></c>',
      }),
    );
    assert.deepEqual(records.warnings, []);
    assert.ok(
      records.ask(`resource:F1 eac:acquisition "Gift." ; rico:classification "By year." ; rico:structure "Two series." ;
        rico:directlyIncludes/rico:title "A"`),
    );
  });

  it('are one record set in a group of finding aids', () => {
    const header = (id) =>
      `<eadheader><eadid>${id}</eadid><filedesc><titlestmt><titleproper>Guide ${id}</titleproper></titlestmt></filedesc></eadheader>`;
    const member = (id) =>
      `<ead>${header(id)}<archdesc level="fonds"><did><unittitle>${id}</unittitle></did></archdesc></ead>`;
    const xml = `<eadgrp>${header('F1')}<archdescgrp level="collection"><did><unittitle>All</unittitle></did>
      <dscgrp>${member('A')}${member('B')}</dscgrp></archdescgrp></eadgrp>`;
    assert.deepEqual(read(xml).values(TITLES_IN_ORDER), ['1A', '2B']);
    const alone = new Records(xml, { layout: false }).export().xml.F1;
    assertValid(alone);
    for (const text of ['Guide A', 'Guide B', '<unittitle>B<']) assert.ok(alone.includes(text), alone);
  });
});

describe('The date of a unit', () => {
  const year = (value) => `${value}^^xsd:gYear`;
  const month = (value) => `${value}^^xsd:gYearMonth`;
  const day = (value) => `${value}^^xsd:date`;
  const span = (records) =>
    ['beginningDate', 'endDate'].flatMap((side) => records.values(`resource:F1 rico:${side} ?x`));
  const dated = (normal, words = 'as written') =>
    read(ead2002({ did: `<unitdate normal="${normal}">${words}</unitdate>` }));

  for (const [normal, expected] of [
    ['20000000/20140000', [year(2000), year(2014)]],
    ['158506/158612', [month('1585-06'), month('1586-12')]],
    ['1914/1914', [year(1914), year(1914)]],
    ['1960;1968', [year(1960), year(1968)]],
    ['17850317', [day('1785-03-17'), day('1785-03-17')]],
    ['1785/03/17', [day('1785-03-17'), day('1785-03-17')]],
    [' 950 ', [year('0950'), year('0950')]],
    ['-0044/0014', [year('-0044'), year('0014')]],
  ]) {
    it(`is read from normal="${normal}"`, () => {
      const records = dated(normal);
      assert.deepEqual(span(records), expected);
      assert.deepEqual(records.warnings, []);
    });
  }

  it('is each date of a list', () => {
    assert.deepEqual(dated('1960;1968').values('resource:F1 rico:date ?x'), [year(1960), year(1968), 'as written']);
  });

  it('is read from the words when there is no normal form', () => {
    assert.deepEqual(span(read(ead3({ did: '<unitdate>1901-1907</unitdate>' }))), [year(1901), year(1907)]);
  });

  for (const normal of ['0000/0000', '0/9999', '1999-02-30', '03/04/1920', '1950/1900']) {
    it(`is not invented from normal="${normal}", of which a warning tells`, () => {
      const records = dated(normal);
      assert.deepEqual(span(records), []);
      assert.deepEqual(records.values('resource:F1 rico:date ?x'), ['as written']);
      assert.deepEqual(
        records.warnings.map(({ message }) => message.includes(normal)),
        [true],
      );
    });
  }

  it('has no end, and no warning, when it runs to the present', () => {
    const records = read(ead2002({ did: '<unitdate>1990-present</unitdate>' }));
    assert.deepEqual([span(records), records.warnings], [[year(1990)], []]);
  });

  for (const [words, qualifier] of [
    ['1920?', 'uncertain'],
    ['1920~', 'approximate'],
    ['ca. 1920', 'approximate'],
  ]) {
    it(`states the uncertainty of "${words}"`, () => {
      const records = read(ead2002({ did: `<unitdate>${words}</unitdate>` }));
      assert.deepEqual(span(records), [year(1920), year(1920)]);
      assert.deepEqual(records.values('resource:F1 rico:hasCreationDate/rico:dateQualifier ?x'), [qualifier]);
    });
  }

  it('is not the date of its bulk', () => {
    const did = '<unitdate>1900-1950</unitdate><unitdate type="bulk">1920-1930</unitdate>';
    assert.deepEqual(span(read(ead2002({ did }))), [year(1900), year(1950)]);
  });

  it('is read inside a title', () => {
    const records = read(ead2002({ title: '<unittitle>Letters, <unitdate>1901-1907</unitdate></unittitle>' }));
    assert.deepEqual(span(records), [year(1901), year(1907)]);
    assert.deepEqual(records.values('resource:F1 rico:title ?x'), ['Letters, 1901-1907']);
  });

  for (const [dates, expected] of [
    ['<datesingle>1901</datesingle>', [1901, 1901]],
    ['<daterange><fromdate>1901</fromdate><todate notafter="1907"/></daterange>', [1901, 1907]],
    [
      '<dateset><datesingle>1901</datesingle><daterange><fromdate>1905</fromdate><todate>1907</todate></daterange></dateset>',
      [1901, 1907],
    ],
  ]) {
    it(`is read from a structured ${/\w+/.exec(dates)}`, () => {
      assert.deepEqual(
        span(read(ead3({ did: `<unitdatestructured>${dates}</unitdatestructured>` }))),
        expected.map(year),
      );
    });
  }
});
