import type { RuleSource } from '../../mapping/files/mapping-source.js';
import type { ElementRule } from '../../mapping/rules/rule-set.js';
import { Graph, type Resource, type Statement } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import type { XmlElement } from '../../xml/tree.js';

/** A statement, with the element and the rule that were at work when it was made. */
export interface TracedStatement {
  statement: Statement;
  element: XmlElement;
  rule: RuleSource;
}

/** A graph that notes which rule takes each element, and what the rules state while they read the record. */
export class Trace extends Graph {
  readonly rules = new Map<XmlElement, ElementRule>();
  readonly stated: TracedStatement[] = [];
  private readonly open: { element: XmlElement; rule: RuleSource; start: number }[] = [];

  override resource(iri: string): Resource {
    const isNew = this.get(iri) === undefined;
    const resource = super.resource(iri);
    if (!isNew) return resource;
    const append = resource.append.bind(resource);
    resource.append = (predicate, object) => {
      const at = this.open.at(-1);
      if (at) this.stated.push({ statement: [iri, predicate, object], element: at.element, rule: at.rule });
      append(predicate, object);
    };
    return resource;
  }

  enter(element: XmlElement, rule: ElementRule): void {
    this.rules.set(element, rule);
    this.open.push({ element, rule: rule.source, start: this.stated.length });
  }

  /** Notes the rule for one value of the element, or its own rule again. */
  use(rule: RuleSource): void {
    const at = this.open.at(-1);
    if (at) at.rule = rule;
  }

  /** A node is made with the first thing said about it, maybe by an element far inside. Its own element takes it back. */
  leave(node: Resource | undefined): void {
    const at = this.open.pop();
    const rule = at && this.rules.get(at.element);
    if (!rule || !node) return;
    const { types = [], states = [], order } = rule.node ?? {};
    for (const each of this.stated.slice(at.start)) {
      const [subject, predicate, object] = each.statement;
      const isFixed =
        predicate === TYPE
          ? !rule.node || types.some((type) => type === object)
          : predicate === order || states.some(([property]) => property === predicate);
      if (subject === node.iri ? isFixed : object === node.iri) [each.element, each.rule] = [at.element, rule.source];
    }
  }
}
