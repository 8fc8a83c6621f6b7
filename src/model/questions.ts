/** Common questions in SPARQL. Each asks by the same links as the facet that tells whether it has an answer. */
import { PREFIXES, rico, shorten } from '../rdf/vocabulary.js';
import { FACET_LINKS, type Facet } from './facets.js';

export interface Question {
  name: string;
  title: string;
  /** It has an answer if the store has a value of this facet, a statement with this object, or an agent with dates. */
  needs: { facet: Facet } | { object: string } | 'dated agent';
  /** What the asker chooses: one of the facet's headings, or a year. */
  field?: string;
  /** `choice` is a term in SPARQL's syntax. */
  query: (choice: string) => string;
}

const anyOf = (...links: string[][]) => links.flat().map(shorten).join('|');
const PROLOGUE = `PREFIX rico: <${PREFIXES.rico}>\nPREFIX rdfs: <${PREFIXES.rdfs}>\n\n`;

const naming = (links: string) => (choice: string) =>
  `${PROLOGUE}SELECT (SAMPLE(?label) AS ?title) (MIN(?beginning) AS ?from) (MAX(?end) AS ?to) ?found WHERE {
  ?found ${links} ${choice} .
  OPTIONAL { ?found rdfs:label ?label }
  OPTIONAL { ?found rico:beginningDate ?beginning }
  OPTIONAL { ?found rico:endDate ?end }
}
GROUP BY ?found
ORDER BY ?title
LIMIT 1000
`;

const pairs = (relation: string, earlier: string, later: string) => () =>
  `${PROLOGUE}SELECT (SAMPLE(?a) AS ?${earlier}) (SAMPLE(?b) AS ?${later}) ?source ?target WHERE {
  ?relation a rico:${relation} ;
    rico:relationHasSource|rico:relationConnects ?source ;
    rico:relationHasTarget|rico:relationConnects ?target .
  FILTER(?source != ?target)
  OPTIONAL { ?source rdfs:label ?a }
  OPTIONAL { ?target rdfs:label ?b }
}
GROUP BY ?source ?target
ORDER BY ?${earlier}
LIMIT 1000
`;

/** What the editor opens with. */
export const FIRST_QUERY = `${PROLOGUE}SELECT ?name ?described WHERE {
  ?record rico:describesOrDescribed ?described .
  ?described rdfs:label ?name .
}
LIMIT 100
`;

export const QUESTIONS: readonly Question[] = [
  {
    name: 'about-a-subject',
    title: 'What is there about a subject?',
    needs: { facet: 'subject' },
    field: 'Subject',
    query: naming(anyOf(FACET_LINKS.subject)),
  },
  {
    name: 'about-a-place',
    title: 'What is there about a place?',
    needs: { facet: 'place' },
    field: 'Place',
    query: naming(anyOf(FACET_LINKS.subject, FACET_LINKS.place)),
  },
  {
    name: 'created-by-a-body-or-its-predecessors',
    title: 'What did a creator and its predecessors make?',
    needs: { facet: 'creator' },
    field: 'Creator',
    query: (choice) => `${PROLOGUE}SELECT (SAMPLE(?label) AS ?title) (SAMPLE(?name) AS ?creator) ?archives WHERE {
  ${choice} rico:isSuccessorOf* ?forerunner .
  ?archives ${anyOf(FACET_LINKS.creator)} ?forerunner .
  OPTIONAL { ?archives rdfs:label ?label }
  OPTIONAL { ?forerunner rdfs:label ?name }
}
GROUP BY ?archives
ORDER BY ?title
LIMIT 1000
`,
  },
  {
    name: 'online',
    title: 'What can be seen online?',
    needs: { facet: 'online' },
    query: () => `${PROLOGUE}SELECT ?title ?address ?unit WHERE {
  ?unit rico:hasOrHadDigitalInstantiation ?copy .
  OPTIONAL { ?unit rdfs:label ?title }
  OPTIONAL { ?copy rdfs:seeAlso|rico:hasDirectComponent/rdfs:seeAlso ?address }
}
LIMIT 1000
`,
  },
  {
    name: 'bodies-active-in-a-year',
    title: 'Who lived, and which bodies existed, in a year?',
    needs: 'dated agent',
    field: 'Year',
    query: (year) => `${PROLOGUE}SELECT DISTINCT ?name ?beginning ?end ?agent WHERE {
  VALUES ?kind { rico:Person rico:Family rico:CorporateBody }
  ?agent a ?kind ; rico:beginningDate|rico:birthDate ?beginning .
  OPTIONAL { ?agent rdfs:label ?name }
  OPTIONAL { ?agent rico:endDate|rico:deathDate ?end }
  FILTER(YEAR(?beginning) <= ${year} && (!BOUND(?end) || YEAR(?end) >= ${year}))
}
ORDER BY STR(?name)
LIMIT 1000
`,
  },
  {
    name: 'who-succeeded-whom',
    title: 'Who succeeded whom?',
    needs: { object: rico('AgentTemporalRelation') },
    query: pairs('AgentTemporalRelation', 'predecessor', 'successor'),
  },
  {
    name: 'family-tree',
    title: 'Who descends from whom?',
    needs: { object: rico('ChildRelation') },
    query: pairs('ChildRelation', 'parent', 'child'),
  },
];
