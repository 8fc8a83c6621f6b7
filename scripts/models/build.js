import { join } from 'node:path';
import { readDtd } from './dtd.js';
import { readXsd } from './xsd.js';

/** The text of each file of mappings/models, by its name, from a folder of official schemas. */
export function buildModels(folder) {
  const xsd = (file, root) => readXsd(join(folder, file), root, [join(folder, 'xlink.xsd'), join(folder, 'xml.xsd')]);
  const dtd = readDtd(join(folder, 'ead.dtd'), {
    roots: ['ead', 'eadgrp'],
    sections: ['eadgrp'],
    deprecatedSections: ['deprecate', 'tabular'],
  });
  return new Map([
    ['eac2010.json', format({ title: 'EAC-CPF 2010' }, xsd('cpf.xsd', 'eac-cpf'))],
    ['eac2.json', format({ title: 'EAC-CPF 2.0' }, xsd('eac.xsd', 'eac'))],
    ['ead2002.json', format({ title: 'EAD 2002', withoutNamespace: 'ead2002-dtd' }, xsd('ead.xsd', 'ead'))],
    ['ead2002-dtd.json', format({ title: 'EAD 2002' }, dtd)],
    ['ead3.json', format({ title: 'EAD3' }, xsd('ead3.xsd', 'ead'))],
  ]);
}

/** Lists each attribute's type once, and writes a line for each attribute and each element. */
function format(heading, { namespace, roots, elements }) {
  const types = {};
  const keyOf = ({ name, type, required }) => {
    let key = name;
    for (let n = 2; key in types && JSON.stringify(types[key]) !== JSON.stringify(type); n++) key = `${name}~${n}`;
    types[key] = type;
    return required ? `${key}!` : key;
  };
  const declared = {};
  for (const [key, { attributes = [], ...element }] of sorted(elements)) {
    declared[key] = { ...element, attributes: attributes.map(keyOf).join(' ') || undefined };
  }
  const line = (indent) => (entry) => indent + entry.map((part) => JSON.stringify(part)).join(': ');
  const table = (name, rows) => `  "${name}": {\n${sorted(rows).map(line('    ')).join(',\n')}\n  }`;
  const top = Object.entries({ version: 1, ...heading, namespace, roots }).map(line('  '));
  return `{\n${[...top, table('elements', declared), table('attributes', types)].join(',\n')}\n}\n`;
}

function sorted(object) {
  return Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1));
}
