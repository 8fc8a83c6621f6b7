// Walks a dialect's content model and its rules side by side, as the converter would meet them in any valid record.
import { OWN_TEXT } from '../../dist/mapping/rules/place.js';

/** The rules that can take a child of this name, in the order of the sets that are asked. The plainest come first. */
export function rulesFor(name, rule, mapping) {
  const found = [];
  for (const set of [rule.rules, rule.annotation, mapping.everywhere]) {
    found.push(...set.elements.filter(({ names, write }) => names.includes(name) && write !== 'only'));
    if (found.some(({ conditions }) => conditions.length === 0)) break;
  }
  return found.sort((a, b) => a.conditions.length - b.conditions.length);
}

/** The value rules for an attribute of an element. */
export function rulesForAttribute(name, rule, mapping) {
  const others = rule.annotation.attributes.get(name) ?? mapping.everywhere.attributes.get(name) ?? [];
  return [...(rule.rules.attributes.get(name) ?? []), ...(rule.rules.keeps(name) ? [] : others)];
}

/** The value rule that holds an element's text or markup, if one does. */
export function ruleForText(rule) {
  return rule.value?.at === OWN_TEXT && !rule.node ? rule.value : (rule.rules.text ?? rule.annotation.text);
}

/**
 * Every element with every rule that it can have, nearest the root first. Each is given as its path from the root,
 * a list of `{ model, rule }`. `namespace` picks the variant of the content model.
 */
export function* paths(mapping, namespace = mapping.namespace, rootName = mapping.record.names[0]) {
  const root = mapping.model.root(rootName, namespace);
  const queue = [[{ model: root, rule: mapping.record }]];
  const seen = new Map();
  for (const path of queue) {
    yield path;
    const parent = path.at(-1);
    for (const [name, model] of parent.model.children) {
      if (!seen.has(model)) seen.set(model, new Set());
      for (const rule of rulesFor(name, parent.rule, mapping)) {
        if (!seen.get(model).has(rule)) queue.push([...path, { model, rule }]);
        seen.get(model).add(rule);
      }
    }
  }
}

/** A path as a mapping file would write it, from below the root. */
export function nameOf(path) {
  return path
    .slice(1)
    .map(({ model, rule }) => model.name + rule.step.replace(/^[^[]*/, ''))
    .join('/');
}

/** What the content model allows and no rule reads, as `parent/child`, `element/@attribute` or `element/text()`. */
export function unmapped(mapping, namespace, rootName) {
  const missing = new Set();
  const marks = new Set();
  const mark = (parent, model) => {
    if (mapping.markup.names.includes(model.name)) marks.add(model);
    else missing.add(`${parent.name}/${model.name}`);
  };
  for (const path of paths(mapping, namespace, rootName)) {
    const { model, rule } = path.at(-1);
    const text = ruleForText(rule);
    // An outer rule may read a place in this element, as its value or as the condition that chose it.
    const isRead = (attribute) =>
      path.some(({ rule: outer }, depth) =>
        [...(outer.value?.from ?? []), ...outer.conditions.map(({ place }) => place)].some(
          (place) =>
            place.attribute === attribute &&
            depth + place.steps.length === path.length - 1 &&
            (place.steps.at(-1)?.includes(model.name) ?? true),
        ),
      );
    for (const name of model.attributes.keys()) {
      const kept = rulesForAttribute(name, rule, mapping).some(({ hint }) => !hint);
      if (!kept && !mapping.form.has(name) && !isRead(name)) missing.add(`${model.name}/@${name}`);
    }
    if (model.allowsText && !text && !isRead(undefined)) missing.add(`${model.name}/text()`);
    if (text?.codec.content === 'xml') continue;
    for (const child of model.children.values()) {
      if (rulesFor(child.name, rule, mapping).some(({ conditions }) => conditions.length === 0)) continue;
      if (text) mark(model, child);
      else missing.add(`${model.name}/${child.name}`);
    }
  }
  for (const model of marks) {
    for (const child of model.children.values()) mark(model, child);
    for (const name of model.attributes.keys()) {
      if (!mapping.form.has(name) && !mapping.markup.htmlAttribute(name)) missing.add(`${model.name}/@${name}`);
    }
  }
  return [...missing].sort();
}
