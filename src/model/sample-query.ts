/** A query that finds something in any store with agents, for help texts. */
export const SAMPLE_QUERY = 'SELECT ?agent ?name { ?agent a rico:Agent ; rdfs:label ?name } LIMIT 10';
