import type { XmlElement } from '../../xml/tree.js';
import { placesAfter } from './automaton.js';
import type { ElementModel } from './element-model.js';

/** The names of some elements. */
export const namesOf = (elements: readonly XmlElement[]): string[] => elements.map((element) => element.name);

/** Children in the order of the model. Those that may stand in any order keep theirs. */
export function inOrder(children: XmlElement[], model: ElementModel): XmlElement[] {
  if (model.accepts(namesOf(children))) return children;
  const sorted = (ranks: Map<string, number>) =>
    children.toSorted((a, b) => (ranks.get(a.name) ?? 0) - (ranks.get(b.name) ?? 0));
  const { loose, exact } = ranksOf(model);
  const loosely = sorted(loose);
  if (model.accepts(namesOf(loosely))) return loosely;
  // In `(a?, b+)*` either can follow the other, yet an `a` cannot come last.
  const exactly = sorted(exact);
  return model.accepts(namesOf(exactly)) ? exactly : loosely;
}

interface Ranks {
  /** Names that can each follow the other share a rank. */
  loose: Map<string, number>;
  exact: Map<string, number>;
}

const ranked = new WeakMap<ElementModel, Ranks>();

function ranksOf(model: ElementModel): Ranks {
  let ranks = ranked.get(model);
  if (!ranks) {
    const names = [...model.children.keys()];
    const followers = names.map((name) => {
      const places = model.places.filter((place) => place.name === name);
      return new Set([...placesAfter(places)].map((place) => place.name));
    });
    const peer = (name: string, i: number) =>
      names.findIndex((other, j) => i === j || (followers[i]?.has(other) && followers[j]?.has(name)));
    ranks = {
      loose: new Map(names.map((name, i) => [name, peer(name, i)])),
      exact: new Map(names.map((name, i) => [name, i])),
    };
    ranked.set(model, ranks);
  }
  return ranks;
}

/** Parts ordered children into those that the model has room for and the rest. */
export function partSurplus(
  children: XmlElement[],
  model: ElementModel,
): { kept: XmlElement[]; surplus: XmlElement[] } {
  const kept: XmlElement[] = [];
  const surplus: XmlElement[] = [];
  let state = model.lenient;
  for (const child of children) {
    const next = state.step(child.name);
    (next ? kept : surplus).push(child);
    state = next ?? state;
  }
  return { kept, surplus };
}
