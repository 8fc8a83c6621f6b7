import { type State, shortestWay } from '../../mapping/content-models/automaton.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Mending, Site } from './mending.js';

/**
 * Adds the fewest children that make an ordered sequence valid. `original` is the element that this one repeats, if any:
 * a required child is copied from it before one is supplied.
 */
export function addRequired(children: XmlElement[], site: Site, mending: Mending, original?: XmlElement): XmlElement[] {
  const complete: XmlElement[] = [];
  const inOriginal = (name: string) =>
    original?.children.find(
      (child): child is XmlElement => typeof child === 'object' && 'name' in child && child.name === name,
    );
  const preference = (name: string) => (inOriginal(name) ? 0 : mending.supplies.values.has(name) ? 1 : 2);
  let state = site.model.strict;

  const reach = (goal: (state: State) => boolean): boolean => {
    const way = goal(state) ? { names: [], state } : shortestWay(state, goal, preference);
    for (const name of way?.names ?? []) {
      const pattern = inOriginal(name);
      const child = pattern ? structuredClone(pattern) : mending.create(name);
      if (!pattern) mending.supplied.add(child);
      complete.push(child);
    }
    state = way?.state ?? state;
    return way !== undefined;
  };

  for (const child of children) {
    if (reach((each) => each.step(child.name) !== undefined)) {
      state = state.step(child.name) as State;
      complete.push(child);
    } else mending.move(site, child);
  }
  reach((each) => each.final);
  return complete;
}
