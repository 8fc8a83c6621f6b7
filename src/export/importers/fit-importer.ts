import { loadModel } from '../../mapping/content-models/content-model.js';
import { InputError, type Problem } from '../../problem.js';
import { grouped } from '../../values/counts.js';
import type { XmlDocument } from '../../xml/tree.js';
import { conform } from '../conform/conform.js';
import type { Importer, Shape } from './importer.js';
import { StepRunner } from './run-steps.js';

/** Gives a record the shape that an importer takes, in place. Throws an {@link InputError} that names each value it lacks. */
export function fitImporter(
  { id, dialect, profile, document }: { id: string; dialect: string; profile?: string; document: XmlDocument },
  importer: Importer,
  supply?: Record<string, string>,
): Problem[] {
  const {
    namespace = loadModel(dialect).namespace,
    prefixes = {},
    steps,
    needs = [],
  } = importer.dialects[dialect] as Shape;
  const { root } = document;
  [root.namespace, document.prefixes] = [namespace, prefixes];
  const runner = new StepRunner(root, dialect, importer, supply);
  const makeValid = (): Problem[] => conform(root, runner.top.model, { dialect, supply });
  const due = steps.filter((step) => (step.profile ?? profile) === profile);
  const problems = [...makeValid(), ...due.flatMap((step) => runner.run(step)), ...makeValid()];

  const lacks = needs.flatMap((need) => {
    const { length } = [...runner.selector.sites(need)];
    return length === 0 ? [] : [{ ...need, what: length > 1 ? `${need.what}, ${grouped(length)} times` : need.what }];
  });
  if (lacks.length === 0) return problems;
  const flags = [...new Set(lacks.flatMap(({ supply: key }) => (key ? `--supply ${key}=…` : [])))].join(' ');
  const advice = flags && `; add that to the record, or give ${flags}`;
  const message = `the record "${id}" is not written, since ${importer.title} needs ${lacks.map(({ what }) => what).join(' and ')}${advice}`;
  throw new InputError({ code: 'missing-value', message });
}
