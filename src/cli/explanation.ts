import type * as RDF from '@rdfjs/types';
import { type Explanation, explain } from '../library/explain.js';
import { describeTerm } from '../rdf/describe-statement.js';
import { termOf } from '../rdf/readers/reader.js';
import { counted } from '../values/counts.js';
import { CommandInputs } from './command-inputs.js';
import { openOutput } from './output.js';
import { Summary } from './summary.js';
import { printable } from './terminal.js';
import { convertOptions, type XmlFlags } from './xml-flags.js';

const FATES = {
  inside: 'is part of the value of an element around it',
  empty: 'is empty, and gives no statement',
  withheld: 'is internal, and withheld with all that it holds; --include-internal includes it',
  unread: 'is read by no rule; only the layout keeps it',
};

/** Does the work of `explain`. */
export async function printExplanation(path: string, flags: XmlFlags & { line?: number }): Promise<void> {
  const options = convertOptions(flags);
  const inputs = new CommandInputs([path], options.limits);
  inputs.protectFrom(flags.report);
  const [output, summary] = [openOutput(), new Summary(flags)];
  const totals = { elements: 0, unread: 0, statements: 0 };
  const onProblem = summary.problem.bind(summary);
  for await (const each of explain(inputs.xmlFiles(), { ...options, line: flags.line, onProblem })) {
    await output.write(`${linesOf(each, options.base).map(printable).join('\n')}\n`);
    totals.elements++;
    totals.statements += each.statements.length;
    if (each.fate === 'unread') totals.unread++;
  }
  if (totals.elements === 0 && flags.line && summary.errors === 0)
    onProblem({
      severity: 'error',
      code: 'no-element',
      file: path,
      line: flags.line,
      message: 'no record has begun by this line',
    });
  if (totals.unread > 0) summary.note(`No rule reads ${counted(totals.unread, 'element')}.`);
  summary.finish(`${counted(totals.elements, 'element')} gave ${counted(totals.statements, 'statement')}`, totals);
}

function linesOf({ file, line, path, fate, rule, statements, warnings }: Explanation, base: string): string[] {
  const term = (each: RDF.Term): string => describeTerm(termOf(each)).replace(`<${base}`, '<');
  const groups = [
    rule?.group && `in group ${rule.group}`,
    rule?.inside.length && `groups inside: ${rule.inside.join(', ')}`,
  ];
  const taken = [`is taken by ${rule?.place}`, ...groups].filter(Boolean).join('; ');
  return [
    `${file}:${line}: <${path.slice(path.lastIndexOf('/') + 1)}> ${fate === 'read' ? taken : FATES[fate]}`,
    ...statements.map(({ statement: { subject, predicate, object }, rule: own, derived }) => {
      const by = own !== undefined && own !== rule?.place ? ` by ${own}` : '';
      const remark = derived || by ? `  #${derived ? ' derived' : ''}${by}` : '';
      return `    ${[subject, predicate, object].map(term).join(' ')} .${remark}`;
    }),
    ...warnings.map((warning) => `    warning: ${warning}`),
  ];
}
