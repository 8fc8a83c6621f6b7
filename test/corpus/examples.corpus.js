import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const EXAMPLES = fileURLToPath(new URL('../../examples/', import.meta.url));
const SCHEMAS = fileURLToPath(new URL('../../../shared/standards/schemas/', import.meta.url));
const SCHEMA_OF = {
  'urn:isbn:1-931666-33-4': 'cpf.xsd',
  'https://archivists.org/ns/eac/v2': 'eac.xsd',
  'urn:isbn:1-931666-22-9': 'ead.xsd',
  'http://ead3.archivists.org/schema/': 'ead3.xsd',
};

describe('the examples', () => {
  for (const name of readdirSync(EXAMPLES, { recursive: true }).filter((each) => each.endsWith('.xml'))) {
    it(`${name} is valid against the official schema`, () => {
      const [, namespace] = readFileSync(EXAMPLES + name, 'utf8').match(/xmlns="([^"]+)"/);
      const { status, stderr, error } = spawnSync(
        'xmllint',
        ['--nonet', '--noout', '--schema', SCHEMAS + SCHEMA_OF[namespace], EXAMPLES + name],
        {
          encoding: 'utf8',
          env: { ...process.env, XML_CATALOG_FILES: `${SCHEMAS}catalog.xml` },
        },
      );
      assert.equal(status, 0, error?.message ?? stderr);
    });
  }
});
