import type * as RDF from '@rdfjs/types';
import type { ConvertOptions } from '../convert/convert-options.js';
import { eachRecord } from '../convert/each-record.js';
import { type ExplainedElement, task } from '../convert/explain/explain-task.js';
import { settingsOf } from '../convert/worker-settings.js';
import { filesOf, type Inputs } from './inputs.js';
import { type ProblemOptions, tell } from './tell-problems.js';

/** What became of one element of a record. */
export interface Explanation extends ExplainedElement<RDF.Quad> {
  file: string;
  /** The identifier of its record. */
  record: string;
}

export interface ExplainOptions extends ConvertOptions, ProblemOptions {
  /**
   * Only the elements that start on this line or, if none does, the last before it. An element that is inside a value
   * comes with the one that holds that value.
   */
  line?: number;
}

/** Tells, for each element in the order of the file, which rule took it and which statements it gave. */
export async function* explain(inputs: Inputs, options: ExplainOptions = {}): AsyncGenerator<Explanation> {
  const { toQuad } = await import('../rdf/rdfjs.js');
  const { line } = options;
  const explanation = (file: string, record: string, element: ExplainedElement): Explanation => {
    const statements = element.statements.map((each) => ({ ...each, statement: toQuad(each.statement) }));
    return { file, record, ...element, statements };
  };
  // The line is in the last record of a file that starts no later.
  const atLine = new Map<string, Explanation[]>();
  for await (const event of eachRecord(filesOf(inputs, options.limits), task, settingsOf(options), 1)) {
    tell(options, event.kind === 'problem' ? [event.problem] : event.warnings);
    if (event.kind === 'problem') continue;
    const { file, id, elements } = event;
    const found = (line === undefined ? elements : around(line, elements)).map((each) => explanation(file, id, each));
    const earlier = atLine.get(file) ?? [];
    if (line === undefined) yield* found;
    else if (found.length > 0) atLine.set(file, earlier.at(-1)?.line === line ? [...earlier, ...found] : found);
  }
  for (const found of atLine.values()) yield* found;
}

function around(line: number, elements: ExplainedElement[]): ExplainedElement[] {
  const last = elements.findLastIndex((each) => each.line <= line);
  const first = elements[last]?.line === line ? elements.findIndex((each) => each.line === line) : last;
  const found = elements.slice(first, last + 1);
  const [{ fate, path } = { fate: '', path: '' }] = found;
  const holds = (each: ExplainedElement): boolean => each.fate === 'read' && path.startsWith(`${each.path}/`);
  const holder = fate === 'inside' ? elements.slice(0, first).findLast(holds) : undefined;
  return holder ? [holder, ...found] : found;
}
