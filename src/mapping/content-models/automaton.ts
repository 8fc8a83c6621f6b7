import type { Particle } from './particle.js';

/** One mention of a child in a content model, with the mentions that can come straight after it. */
export interface Place {
  readonly index: number;
  readonly name: string;
  readonly next: Set<Place>;
  /** Whether the content can end here. */
  last: boolean;
}

/** The places of a content model (Glushkov's construction). The first is the start, before any child. */
export function placesOf(particle: Particle, nameOf: (key: string) => string): [Place, ...Place[]] {
  const places: [Place, ...Place[]] = [{ index: 0, name: '', next: new Set(), last: false }];
  const link = (from: Place[], to: Place[]) => {
    for (const place of from) for (const target of to) place.next.add(target);
  };

  function visit(part: Particle): { first: Place[]; last: Place[]; optional: boolean } {
    let first: Place[] = [];
    let last: Place[] = [];
    let optional = false;
    if ('name' in part) {
      first = last = [{ index: places.length, name: nameOf(part.name), next: new Set(), last: false }];
      places.push(...first);
    } else if (part.separator === ' | ') {
      const items = part.items.map(visit);
      first = items.flatMap((item) => item.first);
      last = items.flatMap((item) => item.last);
      optional = items.some((item) => item.optional);
    } else {
      optional = true;
      for (const item of part.items.map(visit)) {
        link(last, item.first);
        if (optional) first = [...first, ...item.first];
        last = item.optional ? [...last, ...item.last] : item.last;
        optional &&= item.optional;
      }
    }
    if (part.occurs === '*' || part.occurs === '+') link(last, first);
    return { first, last, optional: optional || part.occurs === '*' || part.occurs === '?' };
  }

  const whole = visit(particle);
  link([places[0]], whole.first);
  places[0].last = whole.optional;
  for (const place of whole.last) place.last = true;
  return places;
}

/** The places that can come anywhere after these. */
export function placesAfter(places: readonly Place[]): Set<Place> {
  const found = new Set(places.flatMap((place) => [...place.next]));
  for (const place of found) for (const next of place.next) found.add(next);
  return found;
}

/**
 * Where reading has got to after some children. States are made when first reached.
 * A lenient one lets required children be missing: it takes any children that could be completed to valid content.
 */
export class State {
  /** Whether the content can end here. */
  readonly final: boolean;
  private readonly steps = new Map<string, State | null>();

  constructor(
    readonly places: readonly Place[],
    private readonly lenient: boolean,
    private readonly states = new Map<string, State>(),
  ) {
    this.final = lenient || places.some((place) => place.last);
  }

  /** The state after one more child, or undefined when that child cannot come now. */
  step(name: string): State | undefined {
    const known = this.steps.get(name);
    if (known !== undefined) return known ?? undefined;
    const places = this.ahead().filter((place) => place.name === name);
    const key = places.map((place) => place.index).join();
    if (key && !this.states.has(key)) this.states.set(key, new State(places, this.lenient, this.states));
    const state = this.states.get(key);
    // Names come from records, so refusals are remembered only up to a point.
    if (state || this.steps.size < 256) this.steps.set(name, state ?? null);
    return state;
  }

  /** The state after all these children. */
  run(names: readonly string[]): State | undefined {
    let state: State | undefined = this;
    for (let i = 0; state && i < names.length; i++) state = state.step(names[i] as string);
    return state;
  }

  /** The names of the children that can come now, in the order of the model. */
  expected(): string[] {
    return [...new Set(this.ahead().map((place) => place.name))];
  }

  private ahead(): Place[] {
    const places = this.lenient ? placesAfter(this.places) : new Set(this.places.flatMap((place) => [...place.next]));
    return [...places].sort((a, b) => a.index - b.index);
  }
}

/** The last index at which `name` can join `names` so that the automaton accepts them all. */
export function lastInsertion(start: State, names: readonly string[], name: string): number | undefined {
  const before: (State | undefined)[] = [start];
  for (const [i, each] of names.entries()) before.push(before[i]?.step(each));
  // A state that has failed at an index fails there again, which keeps the search linear.
  const failed: (State | undefined)[] = [];
  for (let index = names.length; index >= 0; index--) {
    let state = before[index]?.step(name);
    let at = index;
    for (; state && at < names.length && failed[at] !== state; at++) {
      failed[at] = state;
      state = state.step(names[at] as string);
    }
    if (at === names.length && state?.final) return index;
  }
  return undefined;
}

/** The fewest children that lead from a state to a goal. Among equals, a lower `preference` wins. */
export function shortestWay(
  start: State,
  goal: (state: State) => boolean,
  preference: (name: string) => number = () => 0,
): { names: string[]; state: State } | undefined {
  const ways = new Map<State, string[]>([[start, []]]);
  for (const [state, names] of ways) {
    for (const name of state.expected().sort((a, b) => preference(a) - preference(b))) {
      const next = state.step(name) as State;
      if (goal(next)) return { names: [...names, name], state: next };
      if (!ways.has(next)) ways.set(next, [...names, name]);
    }
  }
  return undefined;
}
