// Builds, for each rule of a dialect, a small valid record in which the rule applies.
import { conform } from '../../dist/export/conform/conform.js';
import { isEmpty } from '../../dist/mapping/rules/element-text.js';
import { holds, OWN_TEXT, satisfy, setValueAt, valueAt } from '../../dist/mapping/rules/place.js';
import { childElements, createElement, setAttribute } from '../../dist/xml/tree.js';
import { writeXml } from '../../dist/xml/write-xml.js';
import { sampleValue } from './sample-values.js';
import { nameOf, paths, ruleForText, rulesFor, rulesForAttribute } from './walk.js';

const FILLER = ['Dock', '1901', 'GB-9', 'RG9jaw=='];

/**
 * One sample for each rule and each name that it reads, at the place nearest the root. A sample has a `name`, the
 * rule's `source`, its `path`, and either `value` (a value rule) or `node` (a node rule). `build()` gives the record.
 */
export function samples(mapping) {
  const found = new Map();
  const add = (key, sample) => {
    // A hint from a second place depends on the words there, and has tests of its own.
    if (sample.source.hint && sample.source.from) return;
    const id = `${sample.source.where} ${key} ${sample.value?.property ?? sample.node.link}`;
    if (!found.has(id)) found.set(id, { ...sample, build: () => build(sample, mapping) });
  };
  for (const path of paths(mapping)) {
    const { model, rule } = path.at(-1);
    if (path.some(isForInvalid)) continue;
    const name = nameOf(path);
    const { source, node } = rule;
    const value = rule.value ?? rule.joins;
    const text = ruleForText(rule);
    if (node && path.length > 1 && !value) add(model.name, { name, source, path, node });
    if (value) add(model.name, { name, source, path, value });
    for (const each of [text, ...rule.rules.textHints].filter((each) => each && each !== value)) {
      if (model.allowsText || each.codec.content)
        add(`${model.name}/text()`, { name: `${name}/text()`, source: each.source, path, value: each });
    }
    for (const [attribute, type] of model.attributes) {
      // An entity's name is valid only under the DOCTYPE that declares it.
      if (type.base === 'ENTITY') continue;
      // An attribute that holds everywhere is tried on a node, on a value and on a wrapper.
      const kind = node ? 'node' : value ? 'value' : 'wrapper';
      // A hint may be only for words that the schema does not allow.
      const hasValue = (each) => !each.hint || sampleValue(attribute, type, each, mapping) !== undefined;
      for (const each of rulesForAttribute(attribute, rule, mapping).filter(hasValue))
        add(`${attribute} ${kind}`, { name: `${name}/@${attribute}`, source: each.source, path, value: each });
    }
  }
  return [...found.values()];
}

/** Whether a rule is for an element with text or an attribute where none may be, or that lacks all the children of which it needs one. */
function isForInvalid({ model, rule }) {
  if (!model.allowsText && rule.conditions.some(({ test, place }) => test === 'exists' && place === OWN_TEXT))
    return true;
  const lacks = ({ steps: [names], attribute }) =>
    names && attribute && !names.some((name) => model.child(name)?.attribute(attribute));
  if (rule.value && lacks(rule.value.at)) return true;
  const absent = rule.conditions.flatMap(({ test, place }) => (test === 'absent' ? (place.steps[0] ?? []) : []));
  return (
    absent.length > 0 &&
    !model.accepts([]) &&
    !model.accepts([...model.children.keys()].filter((name) => !absent.includes(name)).slice(0, 1))
  );
}

/** The conditions of the rules that would take an element before its own does. */
function rivalConditions(path, depth, mapping) {
  const { model, rule } = path[depth];
  const rules = depth > 0 ? rulesFor(model.name, path[depth - 1].rule, mapping) : [];
  return rules
    .filter((each) => each.conditions.length === 1 && rule.conditions.length === 0)
    .flatMap((each) => each.conditions);
}

/** Gives an element a child for the lack of which another rule would take it. */
function keepFromRivals(element, model, conditions, mapping) {
  for (const condition of conditions) {
    const name =
      condition.test === 'absent' &&
      holds(element, condition) &&
      condition.place.steps[0]?.find((each) => model.child(each));
    if (name) element.children.push(createElement(mapping.namespace, name, [FILLER[0]]));
  }
}

/** Gives `{ xml, element, text }`: the record, the rule's element in it, and the value that it was given. */
function build({ path, value }, mapping) {
  const elements = path.map(({ model }) => createElement(mapping.namespace, model.name));
  for (const [depth, element] of elements.entries()) elements[depth - 1]?.children.push(element);
  const [root, element] = [elements[0], elements.at(-1)];
  const { model, rule: own } = path.at(-1);
  const taken = rivalConditions(path, path.length - 1, mapping).flatMap(({ values }) => values);
  const text = value && put(element, model, value, mapping, taken, own.conditions);
  // The one part of a name has no node, and an empty element has none either.
  if (own.joins && value !== own.joins)
    elements.at(-2).children.push(createElement(mapping.namespace, model.name, [FILLER[0]]));
  if (!value && !model.allowsText && model.children.size === 0) setAttribute(element, 'id', 'n1');
  if (!valueAt(root, mapping.identifier)) setValueAt(root, mapping.identifier, 'R1');
  // A reference needs something to refer to.
  const anchor = [...path[0].model.attributes.keys()].find((name) => /^(xml:)?id$/.test(name));
  const refers = /^IDREF/.test(model.attribute(value?.at.attribute ?? '')?.base);
  if (refers || value?.codec.name === 'reference') setAttribute(root, anchor, text);
  for (const [depth, { rule }] of path.entries()) {
    satisfy(elements[depth], rule.conditions);
    keepFromRivals(elements[depth], path[depth].model, rivalConditions(path, depth, mapping), mapping);
    for (const { place, test } of rule.conditions)
      if (test === 'exists' && !valueAt(elements[depth], place)) setValueAt(elements[depth], place, FILLER[0]);
  }
  for (let depth = path.length - 1; depth > 0; depth--)
    complete(elements[depth], path[depth].model, path[depth].rule, mapping);
  conform(root, path[0].model, { dialect: mapping.name, supply: { date: '2020-01-02' } });
  return { xml: writeXml({ before: [], root, after: [], prefixes: {} }, mapping.model), element, text };
}

function put(element, model, rule, mapping, taken, conditions = []) {
  const { at, codec } = rule;
  if (codec.content === 'xml') {
    element.children.push({ ...createElement('urn:example:notes', 'note'), children: ['Pilot'] });
    return 'Pilot';
  }
  const holder = at.steps.reduce((outer, names) => names.map((name) => outer.child(name)).find(Boolean), model);
  const type = at.attribute ? holder.attribute(at.attribute) : holder.text;
  const asked = conditions.find(({ place, test }) => place === at && test === 'contains')?.values[0];
  const text = asked ? `${asked}/1/x2` : sampleValue(at.attribute ?? holder.name, type, rule, mapping, taken);
  if (at === OWN_TEXT && !model.allowsText) element.children.push(markupFor(text, model, mapping));
  else setValueAt(element, at, text);
  return text;
}

/** The least markup that holds a text in an element which allows none of its own. */
function markupFor(text, parent, mapping) {
  const queue = [[parent]];
  for (const models of queue) {
    const children = [...models.at(-1).children.values()].filter(({ name }) => mapping.markup.names.includes(name));
    const paragraph = children.find(
      ({ name }) => name === mapping.markup.ruleFor('p', undefined, parent.name)?.names[0],
    );
    const last = paragraph ?? children.find(({ allowsText }) => allowsText);
    if (!last) queue.push(...children.filter((child) => !models.includes(child)).map((child) => [...models, child]));
    else
      return [...models.slice(1), last].reduceRight(
        (inner, { name }) => ({ ...createElement(mapping.namespace, name), children: [inner] }),
        text,
      );
  }
  return text;
}

/** Gives an element the text, children and attributes that it needs to be valid and to say something. */
function complete(element, model, rule, mapping, position = 0) {
  const text = rule && ruleForText(rule);
  const words = FILLER.find((each) => model.text?.accepts(each)) ?? model.text?.values?.[0];
  const dated = rule?.value?.codec.name.startsWith('date');
  for (const { name, values, accepts } of model.requiredAttributes) {
    if (!element.attributes.some((each) => each.name === name))
      setAttribute(element, name, values?.[0] ?? [...FILLER, 'eng'].find(accepts));
  }
  if (element.children.length === 0 && words) element.children.push(dated ? `${1901 + position}` : words);
  else if (element.children.length === 0 && text?.codec.content) put(element, model, text, mapping);
  const present = childElements(element);
  const names = shortestContent(model, present, isEmpty({ ...element, attributes: [] }, mapping));
  if (!names || names.length === present.length) return;
  element.children = names.map((name, at) => {
    const index = present.findIndex((child) => child.name === name);
    const child = index < 0 ? createElement(mapping.namespace, name) : present.splice(index, 1)[0];
    const own = rule && rulesFor(name, rule, mapping)[0];
    if (index < 0 || child.children.length === 0) complete(child, model.child(name), own, mapping, at + 1);
    return child;
  });
}

/** The names of the shortest valid sequence of children that has all those present, and one at least if `needsOne`. */
function shortestContent(model, present, needsOne) {
  const queue = [[model.strict, [], present.map(({ name }) => name)]];
  const seen = new Map();
  const weight = (name) => (name === model.name ? Infinity : model.child(name).allowsText ? 0 : name.length);
  const plainestFirst = [...model.children.keys()].sort((a, b) => weight(a) - weight(b));
  for (const [state, names, wanted] of queue) {
    if (state.final && wanted.length === 0 && (names.length > 0 || !needsOne)) return names;
    for (const name of plainestFirst) {
      const next = state.step(name);
      const left = wanted.includes(name) ? wanted.toSpliced(wanted.indexOf(name), 1) : wanted;
      if (!next || seen.get(next)?.has(left.join())) continue;
      seen.set(next, (seen.get(next) ?? new Set()).add(left.join()));
      queue.push([next, [...names, name], left]);
    }
  }
  return undefined;
}
