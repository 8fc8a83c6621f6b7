import { type Block, graphOf, type Packed } from '../../store/packing/packed.js';
import type { Quad } from '../../store/tables/node-index.js';
import { append } from '../../values/lists.js';
import { lineOf, type Overlay } from '../pending-changes.js';
import type { Change } from './messages.js';

type Statement = Omit<Quad, 'graph'>;

/** A heading may stand in thousands of records, and the first few nearly always show that it stays. */
const FIRST_LOOK = 64;

/**
 * The statements that come and go when some graphs pass from what they were `before` to what they are `after`.
 * A statement leaves the default graph only when no other graph holds it too.
 */
export function describeChange(iris: string[], before: (iri: string) => Packed | undefined, after: Overlay): Change {
  const change: Change = { graphs: [], dropped: '', size: 0 };
  const lost = new Map<string, Statement[]>();
  for (const iri of iris) {
    const [old, packed] = [before(iri), after.packed(iri)];
    const added = blocksOnlyIn(packed, old);
    const removed = statementsOf(blocksOnlyIn(old, packed));
    if (removed.size > 0) for (const line of statementsOf(added).keys()) removed.delete(line);
    for (const statement of removed.values()) append(lost, statement.subject, statement);
    change.graphs.push({ iri, packed, added, removed: [...removed.keys()].join('') });
    change.size += (packed?.statements ?? 0) - (old?.statements ?? 0) + removed.size;
  }
  for (const [subject, statements] of lost) {
    const predicates = [...new Set(statements.map(({ predicate }) => predicate))];
    const lines = new Set(statements.map(lineOf));
    for (const limit of [FIRST_LOOK, Infinity]) {
      const held = after.match({ subject, predicates, limit });
      for (const quad of held) lines.delete(lineOf(quad));
      if (held.length < limit || lines.size === 0) break;
    }
    change.dropped += [...lines].join('');
  }
  return change;
}

/** The blocks of one version of a graph that another does not have. */
export function blocksOnlyIn(one: Packed | undefined, other: Packed | undefined): Block[] {
  const shared = new Set(other?.blocks.map(({ digest }) => digest));
  return one?.blocks.filter(({ digest }) => !shared.has(digest)) ?? [];
}

function statementsOf(blocks: Block[]): Map<string, Statement> {
  const statements = new Map<string, Statement>();
  for (const resource of graphOf({ blocks }).resources()) {
    for (const [predicate, object] of resource.statements()) {
      const statement = { subject: resource.iri, predicate, object };
      statements.set(lineOf(statement), statement);
    }
  }
  return statements;
}
