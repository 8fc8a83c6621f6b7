// Reads the element and attribute declarations of a DTD that lies in one file.
import { readFileSync } from 'node:fs';
import { parseParticle } from '../../dist/mapping/content-models/particle.js';
import { writeParticle } from './particle.js';

const DECLARATION = /<!\[\s*%([\w.]+);\s*\[|\]\]>|<!(\w+)((?:'[^']*'|"[^"]*"|[^>'"])*)>/g;
const ATTRIBUTE = /([\w:]+)\s+(\([^)]*\)|\w+)\s+(#IMPLIED|#REQUIRED|(#FIXED\s+)?(?:'([^']*)'|"([^"]*)"))/g;

/** `sections` are switched on. Elements that only `deprecatedSections` declare are listed, but have no place. */
export function readDtd(file, { roots, sections, deprecatedSections }) {
  const text = readFileSync(file, 'latin1').replace(/<!--[\s\S]*?-->/g, '');
  const elements = declarations(text, sections);
  for (const [name, element] of Object.entries(declarations(text, [...sections, ...deprecatedSections]))) {
    elements[name] ??= { ...element, deprecated: true };
  }
  return { namespace: '', roots, elements };
}

function declarations(text, sections) {
  const entities = new Map(sections.map((name) => [name, 'INCLUDE']));
  const expand = (body) => body.replace(/%([\w.-]+);/g, (_, name) => ` ${entities.get(name) ?? ''} `).trim();
  const elements = {};
  const included = [];
  for (const [whole, section, kind, body] of text.matchAll(DECLARATION)) {
    if (section) included.push(entities.get(section) === 'INCLUDE');
    else if (whole === ']]>') included.pop();
    else if (included.includes(false)) continue;
    else if (kind === 'ENTITY') {
      const [, name, , value] = /^\s*%\s+(\S+)\s+(['"])([\s\S]*)\2/.exec(body) ?? [];
      if (name && !entities.has(name)) entities.set(name, expand(value));
    } else if (kind === 'ELEMENT' || kind === 'ATTLIST') {
      const [, name, rest] = /^(\S+)\s*([\s\S]*)/.exec(expand(body));
      elements[name] = { ...elements[name], ...(kind === 'ELEMENT' ? content(rest) : attributes(rest)) };
    }
  }
  return elements;
}

function content(model) {
  const children = writeParticle(parseParticle(model.replace(/#PCDATA\s*\|?|^EMPTY$/, '')));
  return { children: children || undefined, text: model.includes('#PCDATA') ? 'string' : undefined };
}

function attributes(list) {
  const declared = [...list.matchAll(ATTRIBUTE)].map(([, name, kind, use, fixed, single, double]) => {
    const values = fixed ? [single ?? double] : kind.startsWith('(') && kind.match(/[^\s|()]+/g);
    const type = values ? { base: 'token', values } : kind.replace('CDATA', 'string');
    return { name, type, required: use === '#REQUIRED' };
  });
  return { attributes: declared };
}
