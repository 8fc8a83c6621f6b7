/** A record may name an agent by another address, such as its VIAF number. To a researcher it is the same agent. */
import { addressKey, KNOWN_AS } from '../model/public-addresses.js';
import type { Store } from '../store/store.js';

/** For those of some IRIs by which exactly one described entity is known, that entity. */
export function entitiesAt({ entries: { db }, nodes }: Store, iris: string[]): Map<string, string> {
  const sql = `SELECT j.value ->> 0 AS iri, a.iri AS known, entity, g.iri AS graph
    FROM json_each(?) j CROSS JOIN addresses a ON a.key = j.value ->> 1 CROSS JOIN graphs g ON g.id = a.graph
    WHERE entity IS NOT NULL AND NOT EXISTS (SELECT 1 FROM owners WHERE node = j.value ->> 0)`;
  const keys = JSON.stringify(iris.map((iri) => [iri, addressKey(iri)]));
  const claims = db
    .all<{ iri: string; known: string; entity: string; graph: string }>(sql, keys)
    // The claim itself may be internal.
    .filter(
      ({ entity, known, graph }) =>
        nodes.match({ subject: entity, object: known, predicates: KNOWN_AS, graph, limit: 1 }).length,
    );
  const unrivalled = claims.filter((claim) =>
    claims.every(({ iri, entity }) => iri !== claim.iri || entity === claim.entity),
  );
  return new Map(unrivalled.map(({ iri, entity }) => [iri, entity]));
}

/** Every IRI by which records name the thing that has this one, its own first. */
export function aliasesOf(store: Store, iri: string): string[] {
  const entity = entitiesAt(store, [iri]).get(iri) ?? iri;
  const sql = `SELECT DISTINCT l.iri FROM owners o CROSS JOIN addresses c ON c.graph = o.graph AND c.entity = o.node
    CROSS JOIN addresses l ON l.key = c.key WHERE o.node = ?`;
  const addresses = entitiesAt(store, store.entries.db.column(sql, entity));
  return [entity, ...[...addresses].flatMap(([address, owner]) => (owner === entity ? address : []))];
}
