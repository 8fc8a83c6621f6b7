import { conform } from '../../dist/export/conform/conform.js';
import { setValueAt } from '../../dist/mapping/rules/place.js';
import { createElement, setAttribute } from '../../dist/xml/tree.js';

/**
 * For each element that can be marked internal, in each of its parents, a small valid record that has it. `build()`
 * gives `{ document, element }`. Every text and free attribute in the element is a word of its own, such as `zq7x`.
 */
export function everyElement(mapping, { perElement = 2 } = {}) {
  const queue = [[mapping.model.root(mapping.record.names[0], mapping.namespace)]];
  const parents = new Map();
  for (const path of queue) {
    // The parents of an element that count are those nearest the root.
    if (parents.get(path.at(-1)) && parents.get(path.at(-1))[0] !== path.at(-2)) continue;
    for (const child of path.at(-1).children.values()) {
      const known = parents.get(child) ?? [];
      parents.set(child, [...known, path.at(-1)]);
      if (known.length < perElement) queue.push([...path, child]);
    }
  }
  return queue
    .filter((path) => path.length > 1 && path.at(-1).attribute('audience'))
    .map((path) => ({ name: path.map(({ name }) => name).join('/'), build: () => build(path, mapping) }));
}

function build(path, mapping) {
  let count = 0;
  const word = () => `zq${++count}x`;
  const make = (model, depth) => {
    const element = createElement(mapping.namespace, model.name);
    const free = [...model.attributes.values()].filter((each) => each.isFree && !mapping.form.has(each.name));
    for (const { name } of depth > 1 ? free : []) setAttribute(element, name, word());
    if (model.text?.isFree) element.children.push(word());
    else if (depth > -2) {
      const children = [...model.children.values()];
      const plainest = children.filter(({ text }) => text?.isFree);
      for (const child of depth > 1 ? children : (plainest.length > 0 ? plainest : children).slice(0, 2))
        element.children.push(make(child, depth - 1));
    }
    return element;
  };
  const element = make(path.at(-1), 2);
  const root = path
    .slice(0, -1)
    .reduceRight((inner, { name }) => createElement(mapping.namespace, name, [inner]), element);
  if (!mapping.identifier.steps.at(-1).includes(element.name)) setValueAt(root, mapping.identifier, 'R1');
  conform(root, path[0], { dialect: mapping.name });
  return { document: { before: [], root, after: [], prefixes: {} }, element };
}
