import { type ContentModel, type ElementModel, loadModel } from '../content-models/content-model.js';
import type { GroupSource, MappingSource } from './mapping-source.js';

// Some elements may stand alone or in a plural wrapper. What an overlay says of one form holds for the other too.

/** By element, its wrapper, where a group has the same rule for `wrapper/element` and for `element`. */
function optionalWrappers({ paths }: GroupSource): Map<string, string> {
  const wrappers = new Map<string, string>();
  for (const path in paths) {
    const [, wrapper, element = ''] = /^(\w+)\/(\w+)$/.exec(path) ?? [];
    const link = paths[element]?.[0]?.link;
    if (wrapper && link && link[0] === paths[path]?.[0]?.link?.[0]) wrappers.set(element, wrapper);
  }
  return wrappers;
}

/**
 * An overlay's paths, each with its other form unless the overlay has that too. Export writes the form that was
 * given, where the dialect allows it.
 */
export function inBothForms(paths: GroupSource['paths'], under: GroupSource, dialect: string): GroupSource['paths'] {
  const wrappers = optionalWrappers(under);
  const wrapperOf = (step = ''): string | undefined => wrappers.get(nameIn(step));
  const both = { ...paths };
  for (const [path, rules] of wrappers.size > 0 ? Object.entries(paths) : []) {
    const [first = '', ...rest] = path.split('/');
    const wrapper = wrapperOf(first);
    const readOnly = rules.flatMap((rule) => (rule.write === 'only' ? [] : { ...rule, write: false }));
    if (wrapper) {
      const mayStandAlone = parentsOf(wrapper, loadModel(dialect)).some((parent) => parent.child(nameIn(first)));
      both[`${wrapper}/${path}`] ??= mayStandAlone ? readOnly : rules;
    } else if (wrapperOf(rest[0]) === first) both[rest.join('/')] ??= readOnly;
  }
  return both;
}

function nameIn(step: string): string {
  return /^(\w+)(?:\[|$)/.exec(step)?.[1] ?? '';
}

function parentsOf(name: string, model: ContentModel): ElementModel[] {
  return model.elements().filter((parent) => parent.child(name));
}

/** The names of some parents, with the wrapper that their child may stand in, or the parent that it may stand in alone. */
export function parentsInBothForms(
  parents: string[],
  children: string[],
  { groups = {} }: MappingSource,
  model: ContentModel,
): string[] {
  const wrappers = Object.values(groups).flatMap((group) => [...optionalWrappers(group)]);
  const pairs = wrappers
    .filter(([element]) => children.includes(element))
    .flatMap(([, wrapper]) => parentsOf(wrapper, model).map(({ name }) => [name, wrapper]));
  return [...new Set([...parents, ...pairs.filter((pair) => pair.some((name) => parents.includes(name))).flat()])];
}
