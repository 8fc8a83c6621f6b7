import { type State, shortestWay } from '../mapping/content-models/automaton.js';
import { inOrder, namesOf, partSurplus } from '../mapping/content-models/child-order.js';
import type { ElementModel } from '../mapping/content-models/content-model.js';
import type { XmlElement } from '../xml/tree.js';
import type { Findings } from './findings.js';
import { eitherTag, tag } from './message-words.js';

/** Says what is too many, out of order or missing among children that each have a place in their parent. */
export function checkSequence(
  parent: XmlElement,
  children: XmlElement[],
  model: ElementModel,
  findings: Findings,
): void {
  if (model.accepts(namesOf(children))) return;
  const before = findings.problems.length;
  const here = tag(parent.name);
  const { kept, surplus } = partSurplus(inOrder(children, model), model);
  const firsts = new Map(kept.toReversed().map((child) => [child.name, child]));
  const canFollow = (a: string, b: string): boolean => model.lenient.run([a, b]) !== undefined;

  for (const child of surplus) {
    const { name } = child;
    const rival = [...firsts.values()].find((other) => !canFollow(other.name, name) && !canFollow(name, other.name));
    const fault =
      rival && rival.name !== name
        ? `cannot have both ${tag(rival.name)} and ${tag(name)}`
        : `can have only one ${tag(name)}`;
    findings.error(child, 'surplus-element', `${here} ${fault}${rival ? `; the other is on line ${rival.line}` : ''}`);
  }

  const counted = new Set(kept);
  let previous: XmlElement | undefined;
  for (const child of children.filter((each) => counted.has(each))) {
    if (previous && !canFollow(previous.name, child.name)) {
      const message = `${tag(child.name)} must come before ${tag(previous.name)} (line ${previous.line}) in ${here}`;
      findings.error(child, 'wrong-order', message);
    }
    previous = child;
  }

  checkGaps(parent, kept, model, findings);
  if (findings.problems.length === before) checkGaps(parent, children, model, findings);
}

function checkGaps(parent: XmlElement, children: XmlElement[], model: ElementModel, findings: Findings): void {
  const here = tag(parent.name);
  let state = model.strict;
  for (const [index, next] of [...children, undefined].entries()) {
    const goal = (each: State): boolean => (next ? each.step(next.name) !== undefined : each.final);
    const way = goal(state) ? { names: [] } : shortestWay(state, goal);
    if (!way) {
      findings.error(next ?? parent, 'wrong-order', `${tag(next?.name ?? '')} cannot stand at this point in ${here}`);
      continue;
    }
    let previous = children[index - 1]?.name;
    for (const [step, name] of way.names.entries()) {
      const rest = way.names.slice(step + 1);
      const serves = (each: string): boolean => {
        const end = state.run([each, ...rest]);
        return end !== undefined && goal(end);
      };
      const names = state.expected().filter(serves);
      const second = previous && names.includes(previous) ? 'a second ' : '';
      const place = next
        ? `, before ${tag(next.name)}`
        : children.length && !second
          ? `, after ${tag(previous ?? '')}`
          : '';
      findings.error(parent, 'missing-element', `${here} lacks ${second}${eitherTag(names)}${place}`);
      state = state.step(name) as State;
      previous = name;
    }
    if (next) state = state.step(next.name) as State;
  }
}
