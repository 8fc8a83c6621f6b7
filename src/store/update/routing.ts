import { looseGraph, nearest } from '../../model/iris.js';
import { DESCRIBES } from '../../model/record-terms.js';
import type { Statement } from './statement.js';
import type { Transaction } from './transaction.js';

/** The graphs that each subject of the inserted statements belongs to. */
export function routeSubjects(statements: Statement[], transaction: Transaction): Map<string, string[]> {
  const subjects = new Set(statements.map(({ subject }) => subject));
  const routes = new Map<string, string[]>();
  const unrouted = () => [...subjects].filter((subject) => !routes.has(subject));
  const route = (subject: string, graphs: string[] | undefined) => {
    if (graphs?.length) routes.set(subject, [...new Set([...(routes.get(subject) ?? []), ...graphs])]);
  };
  const owners = transaction.newOwners();
  const ownerOf = (iri: string) => nearest(iri, (each) => transaction.storedOwnerOf(each) ?? owners.get(each));
  for (const { subject, predicate, object } of statements) {
    if (predicate !== DESCRIBES || typeof object !== 'string' || ownerOf(subject)) continue;
    owners.set(subject, subject);
    if (!owners.has(object)) owners.set(object, subject);
  }

  // A record, what it describes and their own nodes belong to that record, whoever else mentions them.
  for (const subject of subjects)
    route(
      subject,
      [ownerOf(subject)].filter((owner) => owner !== undefined),
    );

  // Another known node, such as a relation, belongs to every record that has statements about it.
  for (const subject of unrouted()) route(subject, transaction.graphsAbout(subject));

  // A new node belongs where it is linked from: in this update, else in the store. Failing that, where it links to.
  const links = statements.filter((each): each is Statement & { object: string } => typeof each.object === 'string');
  const spread = () => {
    const open = new Set(unrouted());
    for (let grown = true; grown; ) {
      grown = false;
      for (const { subject, object } of links) {
        const known = routes.get(object)?.length;
        if (open.has(object)) route(object, routes.get(subject));
        grown ||= routes.get(object)?.length !== known;
      }
    }
  };
  spread();
  const linked = new Set(links.map(({ object }) => object));
  const roots = unrouted().filter((subject) => !linked.has(subject));
  for (const [subject, graphs] of transaction.graphsLinkingTo(roots)) route(subject, graphs);
  const adrift = new Set(roots.filter((subject) => !routes.has(subject)));
  for (const { subject, object } of links) {
    const owner = adrift.has(subject) ? ownerOf(object) : undefined;
    if (owner) route(subject, [owner]);
  }
  spread();
  for (const subject of unrouted()) route(subject, [looseGraph(transaction.base)]);
  return routes;
}
