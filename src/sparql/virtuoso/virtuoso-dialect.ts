import { PREFIXES } from '../../rdf/vocabulary.js';
import type { CheckedQuery } from '../plan.js';
import { type Dialect, outsideDialect } from '../rewriting/dialect.js';
import { ownVariable } from '../rewriting/own-variables.js';
import { visit } from '../syntax.js';
import type { Item } from '../text/groups.js';
import { unsupported } from '../text/mistakes.js';
import { NOTHING } from '../text/spelling.js';
import { HIDDEN_GRAPHS, UNION_GRAPH } from './configuration.js';
import { isRenamed } from './own-datatypes.js';

/** How a query is written for our own Virtuoso, so that it sees the union as its default graph and only records as named. */
export function virtuosoDialect({ graphs }: CheckedQuery, dated: ReadonlySet<string>): Dialect {
  const shown = (iri: string) => `<${HIDDEN_GRAPHS.includes(iri) ? NOTHING : iri}>`;
  const named = graphs === 'all' ? [] : [...new Set(graphs)];
  let count = 0;
  return {
    ...outsideDialect((iri) => dated.has(iri)),
    // By itself it would also give the statements that point at a thing.
    pragmas: 'define sql:describe-mode "SPO" ',
    from: [`FROM <${UNION_GRAPH}>`, ...named.map((iri) => `FROM NAMED ${shown(iri)}`)].join(' '),
    graph({ text, iri }, group) {
      if (!iri)
        return ` { GRAPH ${text} ${group} FILTER(${text} NOT IN (${HIDDEN_GRAPHS.map((each) => `<${each}>`)})) }`;
      if (graphs !== 'all') return ` GRAPH ${shown(iri)} ${group}`;
      // With no FROM NAMED, a variable ranges over all graphs, but an IRI finds none.
      const variable = ownVariable(`Graph${count++}`);
      return ` { GRAPH ${variable} ${group} FILTER(${variable} = ${shown(iri)}) }`;
    },
  };
}

/** Refuses what would reach Virtuoso's own functions. They run SQL, fetch addresses and read files. */
export function refuseExtensions({ query }: CheckedQuery): void {
  const check = (item: Item): void => {
    if (item.kind === 'group') item.items.forEach(check);
    else if (/^(bif|sql):|^http:\/\/www\.openlinksw\.com\//i.test(item.iri ?? ''))
      throw unsupported(`<${item.iri}> is not supported`);
  };
  query.items.forEach(check);
  visit(query.tree, (node) => {
    const name = 'function' in node ? (node.function as { value: string }).value : PREFIXES.xsd;
    if (!name.startsWith(PREFIXES.xsd) || isRenamed(name)) throw unsupported(`the function <${name}> is not supported`);
  });
}
