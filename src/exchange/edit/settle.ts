import { refusal } from '../../export/engine/new-values.js';
import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import type { Mapping } from '../../mapping/mapping.js';
import { CONFORMS_TO, DESCRIBES } from '../../model/record-terms.js';
import { HAS_STATEMENT } from '../../model/relation-nodes.js';
import { describeStatement, describeTerm } from '../../rdf/describe-statement.js';
import { type Graph, lexical, type Statement, type Term } from '../../rdf/graph.js';
import { type Edit, editsOf, replaceValue } from '../../rdf/revised-graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import type { Side } from './adopt.js';
import { changesOf } from './carry.js';
import { checkNewIds } from './element-ids.js';
import { focusOf } from './focus.js';
import { followReading } from './follow-reading.js';
import { nodeLinks } from './node-links.js';
import { removeOrphans, removeUnmentioned } from './orphans.js';
import { Parts } from './parts.js';
import { Excerpt } from './record-excerpt.js';
import { refresh } from './refresh-derived.js';
import { renewLayouts } from './renew-layouts.js';
import { Rereading } from './rereading.js';
import { sameWords } from './same-words.js';
import { addedRelations, stateRelations, withNames } from './state-relations.js';

/**
 * Brings the rest of a record into line with edits of its primary statements: takes out the nodes that nothing holds any
 * more, and renews what is derived or is read from the same element. Gives its parts, or throws an `InputError` at an edit that the XML would not show.
 */
export function settle(
  { graph, iri, mapping }: Side,
  mappings: Mappings,
  described: ReadonlyMap<string, Statement[]>,
): Parts {
  graph.sweep();
  const edits = graph.edits();
  const before = new Parts(graph.before, iri, mapping);
  const after = before.after(graph, edits);
  checkLinks(edits, before, after, mapping);
  removeOrphans(graph, before, after, mapping);
  checkNewIds(edits, after, mapping);
  const excerpt = new Excerpt([before, after], focusOf(edits, before, after, mapping), mapping);
  const [old, edited] = [excerpt.of(before), excerpt.of(after)];

  let settled = refresh(old, edited, mappings);
  if (settled.get(settled.get(iri)?.first(DESCRIBES))) {
    const relations = addedRelations(edits, mapping);
    const oldReading = readIfPossible(old, iri, mappings);
    const reading = new Rereading(withNames(settled, relations, described), iri, mappings);
    checkShown(edits, settled, reading, oldReading, mapping);
    const draft = edited.copy();
    const isFollowed = oldReading && followReading(draft, old, oldReading.whole(), reading.whole(), after, mapping);
    if (stateRelations(draft, relations, reading.whole(), mapping) || isFollowed)
      settled = refresh(old, draft, mappings);
    renewLayouts(settled, reading.whole(), after, excerpt.focus, mapping);
  }

  removeUnmentioned(settled, old, after);
  for (const subject of new Set([...edited.resources(), ...settled.resources()].map((each) => each.iri))) {
    const isOwn = after.of.has(subject) || !settled.get(subject);
    for (const change of editsOf(subject, edited.get(subject), settled.get(subject)).flatMap(changesOf)) {
      const stays = !isOwn && change.old !== undefined && excerpt.isNamedElsewhere(change.old);
      replaceValue(graph.resource(subject), change.property, stays ? undefined : change.old, change.value);
    }
  }
  graph.sweep();
  return before.after(graph, graph.edits());
}

/** A record that an earlier release let a bad value into can still be mended. */
function readIfPossible(graph: Graph, iri: string, mappings: Mappings): Rereading | undefined {
  try {
    return graph.get(iri)?.first(CONFORMS_TO) ? new Rereading(graph, iri, mappings) : undefined;
  } catch (error) {
    if ((error as Error).name !== 'InputError') throw error;
    return undefined;
  }
}

/** A unit stands in one place, and that is not inside itself. */
function checkLinks(edits: Edit[], before: Parts, after: Parts, mapping: Mapping): void {
  const { units } = nodeLinks(mapping);
  for (const { subject, property, added } of edits.filter((edit) => units.has(edit.property))) {
    for (const unit of added.filter((each) => typeof each === 'string')) {
      const refuse = (reason: string) => refusal([subject, property, unit], reason);
      const holder = before.graph.get(before.above.get(unit));
      const former = after.graph.get(holder?.iri === before.record ? holder.first(DESCRIBES) : holder?.iri);
      if (!after.graph.get(unit)?.first(TYPE) && !after.graph.get(unit)?.first(LAYOUT) && !after.of.has(unit))
        throw refuse(
          'nothing is said about that unit; to move one, delete its old link and add the new one in one update',
        );
      if (after.graph.get(after.record)?.has(DESCRIBES, unit) || (before.of.has(subject) && !after.of.has(subject)))
        throw refuse('the unit would stand inside itself, or inside one that is deleted');
      if (former && former.iri !== subject && former.has(property, unit) && after.of.has(former.iri))
        throw refuse(`the unit stands in ${describeTerm(former.iri)}; delete that link in the same update`);
    }
  }
}

/** No edit is reported as done and then ignored. */
function checkShown(edits: Edit[], settled: Graph, now: Rereading, old: Rereading | undefined, mapping: Mapping): void {
  const { orders, echoes } = nodeLinks(mapping);
  const lacksRoom = (property: string): boolean => (now.noRoom.get(property) ?? 0) > (old?.noRoom.get(property) ?? 0);
  for (const { subject, property, removed, added } of edits) {
    if (typeof added[0] === 'string' && mapping.relations.get(property) && lacksRoom(HAS_STATEMENT)) {
      const label = describeTerm([...mapping.targets.values()][0]?.label ?? '');
      throw refusal(
        [subject, property, added[0]],
        `${mapping.title} needs a name for the other end; give it a ${label} in the same update`,
      );
    }
    if (added[0] !== undefined && lacksRoom(property)) {
      const reason = `${mapping.title} has no room there for this value, or for more than one; to replace a value, delete the old one in the same update`;
      throw refusal([subject, property, added[0]], reason);
    }
    if (property === LAYOUT || property === TYPE || orders.has(property) || echoes.has(property)) continue;
    const said = now.whole().get(subject)?.all(property) ?? [];
    const isStated = (term: Term): boolean =>
      settled
        .get(subject)
        ?.all(property)
        .some((each) => sameWords(each, term)) ?? true;
    const back = removed.find(
      (term) => typeof term !== 'string' && said.some((each) => sameWords(each, term)) && !isStated(term),
    );
    if (back !== undefined) {
      const statements = [...(settled.get(subject)?.statements() ?? [])];
      const source = statements.find(([each, object]) => each !== LAYOUT && lexical(object).includes(lexical(back)));
      const remedy = source ? `edit ${describeStatement([subject, ...source])}` : 'delete the link to that node';
      throw refusal([subject, property, back], `the XML would still say it; ${remedy} instead`, 'deleted');
    }
  }
}
