// Reads the part of XML Schema that the official schemas use, and stops at anything else.
import { readFileSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { writeParticle } from './particle.js';

const PREFIXES = { 'http://www.w3.org/1999/xlink': 'xlink:', 'http://www.w3.org/XML/1998/namespace': 'xml:' };
const PARTICLES = ['sequence', 'choice', 'group', 'element', 'any'];

/** The elements that can stand under `root`. One with several declarations has the keys `name`, `name~2`… */
export function readXsd(file, root, imports) {
  const schema = parse(file);
  const globals = new Map();
  for (const each of [schema, ...imports.map(parse)]) {
    for (const node of each.children) globals.set(`${node.tag} ${node.prefix}${node.name}`, node);
  }
  const find = (tag, name) => globals.get(`${tag} ${/^(xlink|xml):/.test(name) ? name : local(name)}`);
  const elements = {};
  const keys = new Map();

  function declare(node) {
    const type = child(node, 'complexType') ?? (node.type && find('complexType', node.type));
    const known = keys.get(node.name) ?? new Map();
    keys.set(node.name, known);
    const signature = JSON.stringify(type || simpleType(node));
    if (known.has(signature)) return known.get(signature);
    const key = known.size ? `${node.name}~${known.size + 1}` : node.name;
    known.set(signature, key);
    const { particle: content, ...rest } = type ? complexType(type) : { text: simpleType(node), attributes: [] };
    elements[key] = { children: (content && writeParticle(content)) || undefined, ...rest };
    return key;
  }

  function complexType(node) {
    const wrapper = child(node, 'simpleContent') ?? child(node, 'complexContent');
    const body = wrapper ? wrapper.children[0] : node;
    const baseType = body.base && find('complexType', body.base);
    const base = baseType ? complexType(baseType) : { attributes: [] };
    const own = body.children.find(({ tag }) => PARTICLES.includes(tag));
    const items = [body.tag === 'extension' && base.particle, own && particle(own)].filter(Boolean);
    const mixed = (wrapper?.mixed ?? node.mixed) === 'true' ? 'string' : undefined;
    const simple = () => (child(body, 'simpleType') ? simpleType(body) : (base.text ?? namedType(body.base)));
    const declared = [...base.attributes, ...attributes(body)];
    return {
      particle: { separator: ', ', items, occurs: '' },
      text: wrapper?.tag === 'simpleContent' ? simple() : (mixed ?? base.text),
      attributes: declared,
    };
  }

  function particle(node) {
    const occurs = occurrence(node);
    const group = (separator, items) => ({ separator, items, occurs });
    if (node.tag === 'any') return { name: (node.namespace ?? '##any').slice(1), occurs };
    if (node.tag === 'group') return group(', ', find('group', node.ref).children.map(particle));
    if (node.tag !== 'element') return group(node.tag === 'choice' ? ' | ' : ', ', node.children.map(particle));
    if (!node.ref) return { name: declare(node), occurs };
    const members = schema.children.filter((each) => each.substitutionGroup === node.ref);
    const concrete = [find('element', node.ref), ...members].filter((each) => each.abstract !== 'true');
    return group(
      ' | ',
      concrete.map((each) => ({ name: declare(each), occurs: '' })),
    );
  }

  function attributes(parent) {
    return parent.children.flatMap((node) => {
      if (node.tag === 'attributeGroup') return attributes(find('attributeGroup', node.ref));
      if (node.tag === 'anyAttribute') return [{ name: (node.namespace ?? '##any').slice(1), type: 'string' }];
      if (node.tag !== 'attribute') return [];
      const type = node.fixed
        ? { base: 'string', values: [node.fixed] }
        : simpleType(node.ref ? find('attribute', node.ref) : node);
      return [{ name: node.ref ?? node.prefix + node.name, type, required: node.use === 'required' }];
    });
  }

  function namedType(name) {
    const definition = !name.startsWith('xs:') && find('simpleType', name);
    return definition ? defineType(definition) : local(name);
  }

  function simpleType(holder) {
    const inline = child(holder, 'simpleType');
    return inline ? defineType(inline) : namedType(holder.type ?? 'xs:string');
  }

  function defineType({ children: [node] }) {
    if (node.tag === 'union') {
      return { anyOf: [...(node.memberTypes?.split(' ').map(namedType) ?? []), ...node.children.map(defineType)] };
    }
    const base = node.base ? namedType(node.base) : simpleType(node);
    const type = typeof base === 'string' ? { base } : { ...base };
    for (const { tag, value } of node.children) {
      if (tag === 'enumeration') type.values = [...(type.values ?? []), value];
      else if (tag === 'pattern') type.pattern = value;
      else if (tag === 'maxInclusive') type.max = value;
      else if (tag !== 'simpleType') throw new Error(`${file}: the facet ${tag} is not supported`);
    }
    return type;
  }

  declare(find('element', root));
  return { namespace: schema.targetNamespace, roots: [root], elements };
}

function occurrence({ minOccurs = '1', maxOccurs = '1' }) {
  const occurs = { '1 1': '', '0 1': '?', '0 unbounded': '*', '1 unbounded': '+' }[`${minOccurs} ${maxOccurs}`];
  if (occurs === undefined) throw new Error(`occurrence ${minOccurs} to ${maxOccurs} is not supported`);
  return occurs;
}

function parse(file) {
  const stack = [{ children: [] }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const prefix = stack.at(-1).prefix ?? PREFIXES[attributes.targetNamespace] ?? '';
    const node = { ...attributes, tag: local(name), prefix, children: [] };
    if (node.tag !== 'annotation') stack.at(-1).children.push(node);
    stack.push(node);
  });
  parser.on('closetag', () => stack.pop());
  parser.write(readFileSync(file, 'utf8')).close();
  return stack[0].children[0];
}

const local = (name) => name.slice(name.indexOf(':') + 1);
const child = (node, tag) => node.children.find((each) => each.tag === tag);
