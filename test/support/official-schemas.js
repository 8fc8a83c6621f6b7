import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listInputs } from '../../dist/input/list-inputs.js';
import { readRecords } from '../../dist/input/read-records.js';
import { loadModel } from '../../dist/mapping/content-models/content-model.js';
import { DEFAULT_LIMITS } from '../../dist/xml/input-limits.js';
import { parseRecord } from '../../dist/xml/parse.js';
import { writeXml } from '../../dist/xml/write-xml.js';
import { folderWith } from './cli.js';

export const SCHEMAS = resolve('../shared/standards/schemas');
export const XSD = { eac2010: 'cpf.xsd', eac2: 'eac.xsd', ead2002: 'ead.xsd', ead3: 'ead3.xsd' };

/** Each well-formed record of the corpus in a dialect, or of a folder, as `{ file, document }`. */
export async function corpusRecords(dialect, folder = `../shared/corpus/${dialect}`) {
  const records = [];
  for await (const file of listInputs([folder])) {
    if (!file.chunks) continue;
    for await (const source of readRecords(file, {
      roots: ['eac-cpf', 'eac', 'ead', 'eadgrp'],
      limits: DEFAULT_LIMITS,
    })) {
      try {
        // A DTD refuses a namespace declaration even when nothing uses it.
        if ('text' in source)
          records.push({ file: source.file, document: { ...parseRecord(source).document, prefixes: {} } });
      } catch (error) {
        if (error.name !== 'InputError') throw error;
      }
    }
  }
  return records;
}

/**
 * What xmllint finds wrong with each document: a list of messages, empty for a valid one.
 * EAD 2002 with no namespace is held to the DTD, with its section for groups of finding aids switched on.
 */
export function xmllint(dialect, documents) {
  const { isElementOnly } = loadModel(dialect);
  const folder = folderWith(
    Object.fromEntries(documents.map((document, i) => [`${i}.xml`, writeXml(document, { isElementOnly })])),
  );
  const files = readdirSync(folder);
  const byDtd = (file) => dialect === 'ead2002' && documents[Number.parseInt(file, 10)].root.namespace === '';
  const dtd = readFileSync(join(SCHEMAS, 'ead.dtd'), 'latin1').replace(/(% eadgrp\s+)'IGNORE'/, "$1'INCLUDE'");
  writeFileSync(join(folder, 'ead.dtd'), dtd, 'latin1');
  const faults = documents.map(() => []);
  for (const [flags, batch] of [
    [['--schema', join(SCHEMAS, XSD[dialect])], files.filter((file) => !byDtd(file))],
    [['--dtdvalid', 'ead.dtd'], files.filter(byDtd)],
  ]) {
    if (!batch.length) continue;
    const env = { ...process.env, XML_CATALOG_FILES: join(SCHEMAS, 'catalog.xml') };
    const options = { cwd: folder, env, encoding: 'utf8', maxBuffer: 1 << 28 };
    const { stderr, error, status } = spawnSync('xmllint', ['--nonet', '--noout', ...flags, ...batch], options);
    if (error || ![0, 1, 3].includes(status)) throw error ?? new Error(stderr);
    for (const [, index, message] of stderr.matchAll(/^(\d+)\.xml:\d+: (.*error.*)$/gm)) faults[index].push(message);
  }
  return faults;
}

/** A seeded source of whole numbers below a bound. */
export function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Each element below `parent` as `{ element, parent }`. */
export function descendants(parent, found = []) {
  for (const element of parent.children) {
    if (element.kind !== 'element') continue;
    found.push({ element, parent });
    descendants(element, found);
  }
  return found;
}
