import { nearMiss } from '../../values/near-miss.js';
import type { ElementModel } from '../content-models/content-model.js';
import type { GroupSource, Located, RuleSource } from '../files/mapping-source.js';
import type { Mapping } from '../mapping.js';
import { EVERYWHERE } from '../rules/compile.js';
import { parsePath, type Step } from '../rules/path.js';
import { located } from '../rules/prefixed-names.js';

/** A name in a path, with `@` before that of an attribute, and the elements that the path looks for it in. */
export interface NameInUse {
  where: string;
  name: string;
  parents: Set<ElementModel>;
}

/** Finds, for each name in the paths of some dialects, the elements in which their schemas would have to allow it. */
export class NamesInUse {
  private readonly found = new Map<string, NameInUse>();
  /** All those of the dialects. */
  readonly elements: ElementModel[] = [];
  private seen = new Map<GroupSource, Set<ElementModel>>();
  private groups: Record<string, GroupSource> = {};

  /** Walks a dialect's rules and its content model side by side. `isWanted` picks the rules whose names are noted. */
  constructor(
    dialects: Mapping[],
    private readonly isWanted: (rule: Located) => boolean,
  ) {
    for (const { model, source } of dialects) {
      const variants = [...new Set([model, model.variant('')])];
      const elements = variants.flatMap((variant) => variant.elements());
      this.elements.push(...elements);
      [this.groups, this.seen] = [source.groups ?? {}, new Map()];
      const roots = elements.filter(({ name }) => source.roots?.includes(name));
      if (source.record) this.rule(source.record, roots);
      this.group(this.groups[EVERYWHERE], elements);
    }
  }

  /** Notes a path that may start at any element. */
  anywhere(path: string, place: Located): void {
    const steps = located(place, () => parsePath(path));
    const [first, ...rest] = steps;
    if (first?.kind !== 'element') return void this.steps(steps, this.elements, place);
    for (const name of first.names) this.note(name, this.elements, place);
    const named = this.elements.filter(({ name }) => first.names.includes(name));
    this.steps([{ ...first, kind: 'text' }, ...rest], named, place);
  }

  /** The names that none of the schemas allows where they are looked for. */
  strays(): NameInUse[] {
    return [...this.found.values()].filter(({ name, parents }) => !namesIn(parents).has(name));
  }

  /** What was most likely meant: the name further down, a name like it, or the name in other parents. */
  suggest({ name, parents }: NameInUse): string | undefined {
    const isAttribute = (each: string): boolean => each.startsWith('@');
    const like = (among: Iterable<ElementModel>): string | undefined => {
      const names = [...namesIn(among)].filter((each) => isAttribute(each) === isAttribute(name));
      const near = nearMiss(name.replace('@', ''), new Set(names.map((each) => each.replace('@', ''))));
      return near && (isAttribute(name) ? `@${near}` : near);
    };
    const children = [...parents].flatMap((parent) => [...parent.children.values()]);
    const below = (wanted: string | undefined): string | undefined => {
      const holder = children.find((child) => wanted !== undefined && namesIn([child]).has(wanted));
      return holder && `${holder.name}/${wanted}`;
    };
    const meant = like(parents) ?? below(name) ?? below(like(children));
    if (meant) return `did you mean ${meant}?`;
    const other = namesIn(this.elements).has(name) ? name : like(this.elements);
    const holders = this.elements.filter((each) => other !== undefined && namesIn([each]).has(other));
    return other && `${other} belongs in ${listed(holders)}.`;
  }

  private group(group: GroupSource | undefined, parents: ElementModel[]): void {
    if (!group) return;
    const seen = this.seen.get(group) ?? new Set();
    const fresh = parents.filter((parent) => !seen.has(parent) && seen.add(parent));
    this.seen.set(group, seen);
    if (fresh.length === 0) return;
    for (const name of group.use) this.group(this.groups[name], fresh);
    for (const [path, rules] of Object.entries(group.paths)) {
      const steps = located(group, () => parsePath(path));
      for (const rule of rules) this.rule(rule, this.steps(steps, fresh, rule));
      if (rules.length === 0) this.steps(steps, fresh, { where: group.lines?.[path] ?? group.where });
    }
  }

  private rule(rule: RuleSource, elements: ElementModel[]): void {
    const places = this.isWanted(rule) ? [rule.at ?? [], rule.from ?? [], rule.with ?? []].flat() : [];
    for (const place of places) this.steps(parsePath(place), elements, rule);
    this.group(rule.rules, elements);
    this.group(rule.annotation, elements);
  }

  /** Gives the elements that a path ends at or, for an attribute or text, in. */
  private steps(steps: Step[], start: ElementModel[], place: Located): ElementModel[] {
    let elements = start;
    for (const { kind, names, conditions } of steps) {
      if (kind !== 'text')
        for (const name of names) this.note(kind === 'attribute' ? `@${name}` : name, elements, place);
      if (kind === 'element')
        elements = [...new Set(elements.flatMap((parent) => names.flatMap((name) => parent.child(name) ?? [])))];
      if (this.isWanted(place)) for (const each of conditions) this.steps(parsePath(each.place.text), elements, place);
    }
    return elements;
  }

  private note(name: string, elements: ElementModel[], place: Located): void {
    // An element that wraps other vocabularies may hold anything, and so may another namespace.
    const parents = elements.filter((each) => name.startsWith('@') || !each.wrapsForeign);
    if (parents.length === 0 || name.startsWith('@{') || !this.isWanted(place)) return;
    const key = `${place.where} ${name}`;
    const use = this.found.get(key) ?? { where: place.where, name, parents: new Set() };
    for (const parent of parents) use.parents.add(parent);
    this.found.set(key, use);
  }
}

function namesIn(parents: Iterable<ElementModel>): Set<string> {
  return new Set(
    [...parents].flatMap(({ children, attributes }) => [
      ...children.keys(),
      ...[...attributes.keys()].map((name) => `@${name}`),
    ]),
  );
}

/** Some elements by name, as a message shows them. */
export function listed(elements: Iterable<ElementModel>): string {
  const names = [...new Set([...elements].map(({ name }) => `<${name}>`))];
  return names.length > 4 ? `${names.slice(0, 3).join(', ')} and ${names.length - 3} others` : names.join(' or ');
}
