import assert from 'node:assert/strict';
import { join } from 'node:path';
import { loadSchema } from '../../dist/validate/load-schema.js';
import { checkStructure } from '../../dist/validate/structure.js';
import { corpusRecords, descendants, SCHEMAS, seeded, XSD, xmllint } from '../support/official-schemas.js';

const MUTANTS_OF_A_KIND = 100;
/** Larger records add time and no new case. */
const MOST_ELEMENTS = 2000;

const take = ({ element, parent }) => parent.children.splice(parent.children.indexOf(element), 1);
const put = (element, parent, random) => parent.children.splice(random(parent.children.length + 1), 0, element);

const MUTATIONS = {
  removed: take,
  misspelt: ({ element }, _, random) => {
    const at = random(element.name.length);
    element.name =
      element.name.slice(0, at) + ['', 'e', element.name[at].repeat(2)][random(3)] + element.name.slice(at + 1);
    if (!/^[a-z]/i.test(element.name)) element.name = `x${element.name}`;
  },
  'moved among its siblings': (found, _, random) => put(take(found)[0], found.parent, random),
  'moved elsewhere': (found, root, random) => {
    take(found);
    const rest = [{ element: root }, ...descendants(root)];
    put(found.element, rest[random(rest.length)].element, random);
  },
};

const isRefused = (document, dialect) => checkStructure(document, dialect).some(({ severity }) => severity === 'error');

function assertAgreement(dialect, records, refuses = isRefused) {
  const refusals = xmllint(
    dialect,
    records.map(({ document }) => document),
  );
  const differing = records.flatMap(({ file, document }, i) =>
    refuses(document, dialect) === refusals[i].length > 0
      ? []
      : `${file}: ${refusals[i][0] ?? checkStructure(document, dialect)[0]?.message}`,
  );
  const invalid = refusals.filter((faults) => faults.length).length;
  console.log(
    `      ${dialect}: ${records.length - differing.length} of ${records.length} agree; xmllint refuses ${invalid}`,
  );
  if (differing.length) console.log(differing.join('\n'));
  assert.ok(records.length > 10 && differing.length === 0);
  return records.filter((_, i) => !refusals[i].length);
}

describe('validate, beside xmllint and the official schema', () => {
  for (const dialect of Object.keys(XSD)) {
    it(`agrees on the ${dialect} corpus, and on its valid records with one element moved, removed or misspelt`, async () => {
      const valid = assertAgreement(dialect, await corpusRecords(dialect));
      const small = valid.filter(({ document }) => descendants(document.root).length < MOST_ELEMENTS);
      const random = seeded(Number(process.env.SEED ?? 1));
      const mutants = Object.entries(MUTATIONS).flatMap(([how, mutate]) =>
        Array.from({ length: MUTANTS_OF_A_KIND }, () => {
          const { file, document } = structuredClone(small[random(small.length)]);
          const all = descendants(document.root);
          const found = all[random(all.length)];
          mutate(found, document.root, random);
          return { file: `${file} (${found.element.name} of line ${found.element.line} ${how})`, document };
        }),
      );
      assertAgreement(dialect, mutants);
    });
  }

  it('agrees when it is given the schema, whose imports a catalog resolves', async () => {
    const check = loadSchema(join(SCHEMAS, XSD.eac2010));
    assertAgreement('eac2010', await corpusRecords('eac2010'), ({ root }) => check(root).length > 0);
  });
});
