import { means } from '../../support/cases.js';
import { eac2010 } from '../../support/engine.js';
import { component, ead2002 } from '../../support/finding-aids.js';

describe('inference', () => {
  const aid = ead2002({
    did: '<origination><persname>Marl, Ivo</persname></origination><dao xlink:href="https://example.org/1.jpg"/><container type="box">1</container>',
    notes: '<acqinfo><p>A gift</p></acqinfo><controlaccess><function>Dredging</function></controlaccess>',
    components: component('A', 'id="a"') + component('B', 'id="b"'),
  });
  const following = {
    'resource:F1 rico:hasOrHadPart ?x . ?x rico:isOrWasPartOf resource:F1; rico:isRelatedTo resource:F1': 2,
    '?x rico:directlyFollowsInSequence ?y': 1,
    'resource:F1 rico:history ?x': 1,
    'resource:F1 rico:documents/rico:hasActivityType/rdfs:label ?x': 1,
    'resource:F1 rico:hasOrganicProvenance/rico:hasOrHadAgentName/rico:textualValue ?x': 1,
    '?x rico:hasOrHadDerivedInstantiation [ rdfs:seeAlso ?address; rico:isOrWasDerivedFromInstantiation ?x ]': 1,
  };
  means('gives broader properties and inverses, and those that our own terms specialise', aid, following, {
    infer: true,
  });
  means('is off unless asked for', aid, Object.fromEntries(Object.keys(following).map((pattern) => [pattern, 0])));
  means(
    'leaves out a broader property whose domain does not fit',
    aid,
    { '?x rico:rankInSequence ?n': 2, '?x rico:rankInSequence ?n; rico:textualValue ?n': 0 },
    { infer: true },
  );
  means(
    'gives broader classes, and a relation for a legal status',
    eac2010({
      type: 'corporateBody',
      description: '<legalStatus><term>Trust</term><dateRange><fromDate>1900</fromDate></dateRange></legalStatus>',
    }),
    {
      'agent:R1 a rico:Group; rico:thingIsTargetOfRelation [ a rico:TypeRelation; rico:beginningDate "1900"^^xsd:gYear ]': true,
    },
    { infer: true },
  );
});
