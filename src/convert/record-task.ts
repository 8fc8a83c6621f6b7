import { createHash } from 'node:crypto';
import type { Mappings } from '../mapping/load-mappings.js';
import type { Mapping } from '../mapping/mapping.js';
import { InputError, type Problem, problemOf } from '../problem.js';
import { collectSooner } from '../threads/memory.js';
import type { Task } from '../threads/task.js';
import { parseRecord } from '../xml/parse.js';
import type { RecordSource } from '../xml/record-source.js';
import type { XmlDocument } from '../xml/tree.js';
import { convertRecord, identifyRecord } from './engine/convert-record.js';
import type { Delivery } from './engine/instalments.js';
import { idFromFileName, isInShard } from './identifiers.js';
import { type Job, sourceOf, VERY_LONG } from './job.js';
import { mappingsOf, type Settings } from './worker-settings.js';

/** From this many characters on, a record outlives the nursery and makes the heap grow. */
const LONG = 1_000_000;

/** What is known of a record once it has been worked on. */
export interface RecordFacts {
  id: string;
  dialect: string;
  /** A hash of the record's XML, whatever its encoding and line ends. */
  digest: string;
  /** The characters of that XML. */
  length: number;
  warnings: Problem[];
  /** A profile that seems to fit the record, when none was chosen. */
  suggestedProfile?: string;
}

export type Outcome<Result> =
  { kind: 'done'; facts: RecordFacts; result: Result } | { kind: 'failed'; problem: Problem } | { kind: 'other-shard' };

export type RecordTask<Setup extends Settings, Result> = Task<Setup, Job, Outcome<Result>>;

/** A record that has been parsed and identified. */
export class ParsedRecord {
  readonly id: string;
  readonly mapping: Mapping;
  readonly digest: string;
  readonly warnings: Problem[];
  /** The characters of its XML. */
  readonly length: number;
  private readonly source: RecordSource;
  private unused: XmlDocument | undefined;

  constructor(
    job: { source: RecordSource; id?: string },
    private readonly settings: Settings,
    mappings: Mappings,
  ) {
    this.length = job.source.text.length;
    const folding = settings.folding && this.length > VERY_LONG ? mappings.componentNames() : undefined;
    const { document, warnings } = parseRecord(job.source, settings.limits, folding);
    const { name, namespace, line, column } = document.root;
    const mapping = mappings.dialectOf(document.root);
    if (!mapping) {
      const message = `<${name}> in ${namespace || 'no namespace'} is not a record of any known dialect`;
      throw new InputError({ code: 'unknown-dialect', message, line, column });
    }
    const own = identifyRecord(document, mapping);
    this.id = job.id ?? own ?? idFromFileName(job.source.file);
    if (own === undefined) {
      const message = `the record has no identifier; "${this.id}", from the name of its file, is used`;
      warnings.push({ severity: 'warning', code: 'no-identifier', message, line, column });
    }
    this.source = job.source;
    this.mapping = mapping;
    this.warnings = warnings;
    this.digest = digestOf(job.source, namespace);
    this.unused = document;
  }

  /** The record as a tree that is the caller's to change. */
  document(): XmlDocument {
    const document = this.unused ?? parseRecord(this.source, this.settings.limits).document;
    this.unused = undefined;
    return document;
  }

  /** Converts the record by the run's settings, or by these changes to them. */
  convert(changes: Partial<Settings> = {}, delivery?: Delivery): ReturnType<typeof convertRecord> {
    const { base, layout, includeInternal, vocabularies, infer } = { ...this.settings, ...changes };
    return convertRecord(this.document(), this.mapping, {
      base,
      id: this.id,
      layout,
      includeInternal,
      vocabularies,
      infer,
      delivery,
    });
  }
}

/** Makes a task of something that is done to each parsed record. Whatever goes wrong with a record costs only that one. */
export function recordTask<Setup extends Settings, Result>(
  url: string,
  prepare: (setup: Setup, mappings: Mappings) => Promise<(record: ParsedRecord) => Result | Promise<Result>>,
  bytesOf: (result: Result) => Uint8Array[] = () => [],
): RecordTask<Setup, Result> {
  return {
    url,
    bytesOf: (outcome) => (outcome.kind === 'done' ? bytesOf(outcome.result) : []),
    async prepare(setup) {
      const mappings = mappingsOf(setup);
      const work = await prepare(setup, mappings);
      return async (job) => {
        if (!('source' in job)) return { kind: 'failed', problem: job };
        const source = await sourceOf(job);
        const { file, line, text } = source;
        if (text.length > LONG) collectSooner(text.length > VERY_LONG ? 12 : 50);
        try {
          const record = new ParsedRecord({ source, id: job.id }, setup, mappings);
          if (setup.shard && !isInShard(record.id, setup.shard)) return { kind: 'other-shard' };
          const result = await work(record);
          const warnings = record.warnings.map((warning) => ({ ...warning, file: warning.file ?? file }));
          const suggestedProfile = setup.profile ? undefined : mappings.suggestProfile(text);
          const { id, digest, mapping } = record;
          return {
            kind: 'done',
            facts: { id, dialect: mapping.name, digest, length: text.length, warnings, suggestedProfile },
            result,
          };
        } catch (error) {
          return { kind: 'failed', problem: problemOf(error, { file, line }) };
        }
      };
    },
  };
}

function digestOf({ text, base, doctype }: RecordSource, namespace: string): string {
  const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  return createHash('sha256')
    .update(JSON.stringify([namespace, base, doctype?.replace(/\r\n?/g, '\n')]))
    .update(lines.trim())
    .digest('base64url');
}
